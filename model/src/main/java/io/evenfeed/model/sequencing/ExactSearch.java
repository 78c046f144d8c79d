package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over the orders of an undisturbed period, position by position. A branch is cut when it cannot beat
 * the best order even if each product, on its own, spaced its remaining units as evenly as it still can. Products of
 * equal count are interchangeable, so they must first appear in the order of their numbers.
 */
final class ExactSearch {
    private final Demand demand;
    private final boolean windows;
    private final int size;
    private final int[] firstUnit;
    private final int[] twin;
    private final int[] placed;
    private final int[] first;
    private final int[] last;
    private final int[] order;
    private long nodesLeft;
    private long bestSquares;
    private int @Nullable [] best;

    /** Searches, in at most {@code nodes} steps, for an order whose squared gaps add up to less than {@code toBeat}. */
    ExactSearch(Demand demand, boolean windows, long toBeat, long nodes) {
        this.demand = demand;
        this.windows = windows;
        size = demand.size;
        int products = demand.counts.length;
        firstUnit = new int[products];
        twin = new int[products];
        placed = new int[products];
        first = new int[products];
        last = new int[products];
        order = new int[size];
        for (int k = 0; k < products; k++) {
            firstUnit[k] = k == 0 ? 0 : firstUnit[k - 1] + demand.counts[k - 1];
            twin[k] = k - 1;
            while (twin[k] >= 0 && demand.counts[twin[k]] != demand.counts[k]) {
                twin[k]--;
            }
        }
        bestSquares = toBeat;
        nodesLeft = nodes;
        extend(0, 0);
    }

    /** The product at each position, if an order was found that beats the one given. */
    int @Nullable [] better() {
        return best;
    }

    /** Whether every order was ruled out or tried. */
    boolean finished() {
        return nodesLeft >= 0;
    }

    private void extend(int position, long closedSquares) {
        long bound = closedSquares;
        for (int k = 0; k < placed.length; k++) {
            if (windows && placed[k] < demand.counts[k] && demand.latest[firstUnit[k] + placed[k]] < position) {
                return;
            }
            bound += leastToCome(k, position);
        }
        if (bound >= bestSquares || --nodesLeft < 0) {
            return;
        }
        if (position == size) {
            bestSquares = bound;
            best = order.clone();
            return;
        }
        // Without windows every rotation is as good, so the first product may as well begin.
        int choices = windows || position > 0 ? placed.length : 1;
        for (int k = 0; k < choices; k++) {
            if (mayCome(k, position)) {
                int wasLast = last[k];
                long gap = placed[k] == 0 ? 0 : position - wasLast;
                first[k] = placed[k] == 0 ? position : first[k];
                last[k] = position;
                order[position] = k;
                placed[k]++;
                extend(position + 1, closedSquares + gap * gap);
                placed[k]--;
                last[k] = wasLast;
            }
        }
    }

    private boolean mayCome(int k, int position) {
        return placed[k] < demand.counts[k]
                && (twin[k] < 0 || placed[twin[k]] > 0)
                && (!windows || demand.earliest[firstUnit[k] + placed[k]] <= position);
    }

    /** The gaps that are still open, of which the one that spans {@code position} has a known least length. */
    private long leastToCome(int k, int position) {
        boolean begun = placed[k] > 0;
        int gaps = demand.counts[k] - placed[k] + (begun ? 1 : 0);
        int span = begun ? size + first[k] - last[k] : size;
        int open = begun ? position - last[k] : position + 1;
        return gaps > 1 && open > span / gaps
                ? (long) open * open + Bounds.leastSquares(span - open, gaps - 1)
                : Bounds.leastSquares(span, gaps);
    }
}
