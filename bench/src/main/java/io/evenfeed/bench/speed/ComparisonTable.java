package io.evenfeed.bench.speed;

import static io.evenfeed.bench.rig.Markdown.number;
import static io.evenfeed.bench.rig.Markdown.printsAsZero;

import io.evenfeed.bench.rig.Markdown;
import java.io.PrintWriter;

/** Prints this jar's figures beside the first release's in Markdown, each row as soon as it is known. */
final class ComparisonTable {
    private static final double TOLERANCE = 0.1;

    private final PrintWriter out;
    private int rows;
    private int worseRows;

    ComparisonTable(PrintWriter out) {
        this.out = out;
        out.println("| Measure | This release | First release | Ratio | More than 10% worse |");
        out.println("|---|--:|--:|--:|---|");
    }

    /** Prints a figure for which higher is better. */
    void rate(String measure, double ours, double theirs) {
        print(measure, ours, theirs, "", ours < (1 - TOLERANCE) * theirs);
    }

    /** Prints a figure for which lower is better. */
    void cost(String measure, double ours, double theirs, String unit) {
        print(measure, ours, theirs, unit, !printsAsZero(ours) && ours > (1 + TOLERANCE) * theirs);
    }

    void printSummary() {
        out.println();
        out.println(worseRows + " of " + rows + " rows are more than 10% worse than the first release.");
    }

    private void print(String measure, double ours, double theirs, String unit, boolean worse) {
        rows++;
        worseRows += worse ? 1 : 0;
        String ratio = printsAsZero(theirs) ? "" : number(ours / theirs);
        out.println(Markdown.row(measure, number(ours) + unit, number(theirs) + unit, ratio, worse ? "**yes**" : "no"));
    }
}
