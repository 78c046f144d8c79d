package io.evenfeed.model.sequencing;

import java.util.Arrays;

/** Branch and bound over the orders of a few units within their windows, for the least {@link JoinCost}. */
final class ExactJoin {
    private static final int NODES = 50_000;
    private static final int NONE = Integer.MIN_VALUE;

    private final UnitWindows windows;
    private final JoinCost cost;
    private final int[] firstUnit;
    private final int[] placed;
    private final int[] last;
    private final int[] order;
    private int[] best;
    private double least;
    private int nodesLeft = NODES;

    private ExactJoin(int[] start, UnitWindows windows, JoinCost cost) {
        this.windows = windows;
        this.cost = cost;
        firstUnit = JoinWindows.firstUnits(windows.counts);
        placed = new int[firstUnit.length];
        last = new int[firstUnit.length];
        Arrays.setAll(last, k -> cost.isInFeed(k) ? cost.before(k) : NONE);
        order = new int[windows.size];
        best = start;
        least = cost.of(start);
    }

    /** Takes and returns the product at each position. */
    static int[] improve(int[] start, UnitWindows windows, JoinCost cost) {
        ExactJoin search = new ExactJoin(start, windows, cost);
        search.extend(0, 0);
        return search.best;
    }

    private void extend(int position, double closed) {
        if (--nodesLeft < 0 || !canImprove(position, closed)) {
            return;
        }
        if (position == order.length) {
            double total = cost.of(order);
            if (total < least) {
                least = total;
                best = order.clone();
            }
            return;
        }
        for (int k = 0; k < placed.length; k++) {
            if (placed[k] < windows.counts[k] && windows.earliest[firstUnit[k] + placed[k]] <= position) {
                int wasLast = last[k];
                order[position] = k;
                last[k] = position;
                placed[k]++;
                extend(position + 1, closed + (wasLast == NONE ? 0 : cost.ofGap(k, wasLast, position)));
                placed[k]--;
                last[k] = wasLast;
            }
        }
    }

    /** A product that is overdue will cost at least as much as if it came now. */
    private boolean canImprove(int position, double closed) {
        double bound = closed;
        for (int k = 0; k < placed.length; k++) {
            if (placed[k] < windows.counts[k] && windows.latest[firstUnit[k] + placed[k]] < position) {
                return false;
            }
            if (placed[k] < windows.counts[k] && last[k] != NONE && position - last[k] > cost.gap(k)) {
                bound += cost.ofGap(k, last[k], position);
            }
        }
        return bound < least;
    }
}
