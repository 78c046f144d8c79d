package io.evenfeed.model.line.state;

import io.evenfeed.model.rules.plan.Violations;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a plan stands under its period's sequence rules. A new plan has none until the schedule has looked at it.
 *
 * @param behind how many units of other periods came before the plan's open units when they were put in order, or {@link
 *     #ONLY_COUNTED}
 * @param search the one that is wanted, if any
 * @param violations by rule, of the period's units up to the held ones
 * @param marks the first {@link #MOST_MARKS} that can still be shown, with their positions in the period
 */
public record Ruling(
        long behind, @Nullable Search search, Map<String, Integer> violations, List<Violations.Mark> marks) {
    /** The period's open units do not come next, so only its released and announced units were counted. */
    public static final long ONLY_COUNTED = -1;

    public static final int MOST_MARKS = 10_000;

    /** Of the rules that one unit breaks, so many are named. */
    private static final int RULES_NAMED = 3;

    public enum Stage {
        /** The full search, for which a line waits that is not running. */
        FIRST,
        /** A short search, for which a running line waits less than a second. */
        QUICK,
        /** The full search, for the units that the line will not reach before it ends. The line does not wait. */
        LATER
    }

    /**
     * A search of the free units from the position {@code from} on.
     *
     * @param id tells its result from that of any other search
     * @param lead how many open units a later search leaves alone
     * @param waitUntil those units wait for the result until then. Null if they do not wait.
     */
    public record Search(
            Stage stage,
            long id,
            int from,
            int lead,
            @Nullable Instant waitUntil) {}

    public Ruling with(@Nullable Search other) {
        return new Ruling(behind, other, violations, marks);
    }

    public boolean hasViolations() {
        return violations.values().stream().anyMatch(count -> count > 0);
    }

    /** The first few rules whose violations are shown at this position. */
    public List<String> brokenAt(int position) {
        int low = 0;
        int high = marks.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (marks.get(middle).position() < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return marks.subList(low, Math.min(marks.size(), low + RULES_NAMED)).stream()
                .filter(mark -> mark.position() == position)
                .map(Violations.Mark::rule)
                .toList();
    }
}
