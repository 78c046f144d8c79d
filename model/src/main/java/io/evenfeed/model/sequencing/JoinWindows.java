package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Trace;
import java.util.Arrays;

/** Poses the first units of an order as a problem for {@link Draft} and {@link Annealing}: they are to follow the feed. */
final class JoinWindows {
    private JoinWindows() {}

    /**
     * The windows of the first {@code head} units, with ideal positions that lead from the feed to the units behind them.
     * A unit that the order has outside its window may stay there.
     *
     * @param whole the windows of all the units
     * @param order the product at each position
     */
    static UnitWindows of(UnitWindows whole, JoinCost cost, int[] order, int head) {
        int products = whole.counts.length;
        int[] counts = new int[products];
        int[] after = new int[products];
        for (int position = order.length - 1; position >= 0; position--) {
            if (position < head) {
                counts[order[position]]++;
            } else {
                after[order[position]] = position;
            }
        }
        UnitWindows windows = new UnitWindows(Trace.EMPTY, whole.products, counts);
        int[] next = firstUnits(counts);
        int[] nextInWhole = firstUnits(whole.counts);
        for (int position = 0; position < head; position++) {
            int k = order[position];
            int unit = next[k]++;
            int unitInWhole = nextInWhole[k]++;
            windows.product[unit] = k;
            windows.earliest[unit] = Math.min(position, whole.earliest[unitInWhole]);
            windows.latest[unit] = Math.max(position, Math.min(head - 1, whole.latest[unitInWhole]));
            windows.ideal[unit] = position;
        }
        for (int k = 0; k < products; k++) {
            if (counts[k] == 0) {
                windows.neighbours[k] = new UnitWindows.Neighbours(0, after[k]);
            } else {
                aim(windows, cost, k, next[k] - counts[k], counts[k] < whole.counts[k], after[k]);
            }
        }
        return windows;
    }

    /** The number of each product's first unit. */
    static int[] firstUnits(int[] counts) {
        int[] first = new int[counts.length];
        Arrays.setAll(first, k -> k == 0 ? 0 : first[k - 1] + counts[k - 1]);
        return first;
    }

    /** A product that is new to the feed keeps its first position. One that ends in the head is followed at its gap. */
    private static void aim(UnitWindows windows, JoinCost cost, int k, int first, boolean goesOn, int after) {
        int count = windows.counts[k];
        int before = cost.isInFeed(k) ? cost.before(k) : (int) Math.round(windows.ideal[first] - cost.gap(k));
        IdealEnds.Window ofFirst = window(windows, first);
        IdealEnds.Window ofLast = window(windows, first + count - 1);
        IdealEnds ends = goesOn
                ? IdealEnds.between(before, after, count, ofFirst, ofLast)
                : IdealEnds.following(before, cost.gap(k), count, ofFirst, ofLast);
        for (int j = 0; j < count; j++) {
            int unit = first + j;
            windows.ideal[unit] =
                    Math.max(windows.earliest[unit] - 0.5, Math.min(windows.latest[unit] + 0.5, ends.of(j, count)));
        }
        windows.neighbours[k] =
                new UnitWindows.Neighbours(before, goesOn ? after : (int) Math.round(ends.last() + cost.gap(k)));
    }

    private static IdealEnds.Window window(UnitWindows windows, int unit) {
        return new IdealEnds.Window(windows.earliest[unit], windows.latest[unit]);
    }
}
