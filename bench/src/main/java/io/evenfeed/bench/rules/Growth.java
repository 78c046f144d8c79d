package io.evenfeed.bench.rules;

import static io.evenfeed.bench.rig.Markdown.met;
import static io.evenfeed.bench.rig.Markdown.number;
import static io.evenfeed.bench.rig.Markdown.row;

import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.GeneratedDay;
import io.evenfeed.bench.rules.solvers.EvenfeedSolver;
import java.io.PrintWriter;

/** Times Evenfeed at its default effort on one generated day, and on the same day with ten times the units. */
final class Growth {
    /** Linear growth is 10. Ratios of times differ by up to a fifth between runs. */
    private static final int HIGHEST_RATIO = 12;

    private Growth() {}

    static void measure(PrintWriter out) {
        out.println("| Units | Seconds | Violations per 1,000 units, priority 1 | Priority 2 |");
        out.println("|--:|--:|--:|--:|");
        double small = measure(out, GeneratedDay.of(1));
        double ratio = measure(out, GeneratedDay.of(10)) / small;
        out.println();
        out.println("Ten times the units take " + number(ratio) + " times as long. At most " + HIGHEST_RATIO
                + " times: " + met(ratio <= HIGHEST_RATIO) + ".");
    }

    private static double measure(PrintWriter out, Day day) {
        Result result = Result.of(day, EvenfeedSolver.atEffort(day, 1));
        int units = day.counts().total();
        out.println(row(
                number(units),
                number(result.seconds()),
                number(1_000.0 * result.score().first() / units),
                number(1_000.0 * result.score().second() / units)));
        return result.seconds();
    }
}
