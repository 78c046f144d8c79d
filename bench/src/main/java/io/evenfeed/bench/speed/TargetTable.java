package io.evenfeed.bench.speed;

import static io.evenfeed.bench.rig.Markdown.met;
import static io.evenfeed.bench.rig.Markdown.number;

import io.evenfeed.bench.rig.Markdown;
import java.io.PrintWriter;

/** Prints each figure beside its baseline and its target in Markdown, each row as soon as it is known. */
final class TargetTable {
    private final PrintWriter out;

    TargetTable(PrintWriter out) {
        this.out = out;
        out.println("| Measure | Evenfeed | Baseline | Ratio | Target | Met |");
        out.println("|---|--:|---|--:|---|---|");
    }

    void atLeast(double times, String measure, double ours, String baseline, double theirs, String unit) {
        row(measure, ours, baseline, theirs, unit, "at least " + number(times) + " times", ours >= times * theirs);
    }

    void atMost(double times, String measure, double ours, String baseline, double theirs, String unit) {
        row(measure, ours, baseline, theirs, unit, "at most " + number(times) + " times", ours <= times * theirs);
    }

    void beside(String measure, double ours, String baseline, double theirs, String unit) {
        print(measure, number(ours) + unit, baseline + ": " + number(theirs) + unit, number(ours / theirs), "", "");
    }

    void under(double limit, String measure, double ours, String unit) {
        print(measure, number(ours) + unit, "", "", "under " + number(limit) + unit, met(ours < limit));
    }

    void none(String measure, double ours) {
        print(measure, number(ours), "", "", "none", met(Markdown.printsAsZero(ours)));
    }

    private void row(
            String measure, double ours, String baseline, double theirs, String unit, String target, boolean met) {
        print(
                measure,
                number(ours) + unit,
                baseline + ": " + number(theirs) + unit,
                number(ours / theirs),
                target,
                met(met));
    }

    private void print(String... cells) {
        out.println(Markdown.row(cells));
    }
}
