package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import java.util.List;

/**
 * Everything that a search's result depends on.
 *
 * @param before the units that come before and do not move, oldest first
 * @param units those to put in order, in the order to start from
 * @param effort the work to spend, as a multiple of the default
 */
public record RuleTask(List<Rule> rules, List<Unit> before, List<Unit> units, GapFrame frame, double effort) {
    /** Up to so many units a search has the same number of moves. Beyond it, the moves grow with the units. */
    public static final int UNITS_OF_A_DAY = 1_300;

    private static final double MOVES_OF_A_DAY = 75_000_000;
    private static final int MOST_UNITS_COUNTED = 20_000;

    /** A small period has fewer places and fewer partners for each: this many moves for each pair of its units. */
    private static final double MOVES_A_PAIR = 7_500;

    /** The most moves at an effort of 1. One that is made, or that takes many windows to score, counts as several. */
    public static double movesFor(int units) {
        double days = Math.max(1, (double) Math.min(units, MOST_UNITS_COUNTED) / UNITS_OF_A_DAY);
        return Math.min(MOVES_A_PAIR * units * units, MOVES_OF_A_DAY * days);
    }

    long moves() {
        return 1 + (long) (effort * movesFor(units.size()));
    }
}
