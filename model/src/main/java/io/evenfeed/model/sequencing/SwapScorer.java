package io.evenfeed.model.sequencing;

import java.util.Arrays;

/**
 * An order of units in which a swap of two units is scored and made in a few instructions.
 *
 * <p>Moving a unit d places later lengthens the gap before it and shortens the gap after it. That adds 2d(before −
 * after) + 2d² to the sum of squared gaps. So each position stores only the difference of its two gaps, and scoring a
 * swap reads two nearby array cells. Nearly all swaps are rejected by their score. Only the others are checked against
 * windows and neighbours.
 */
final class SwapScorer {
    private final int size;

    /** This array and the next two are indexed by position. */
    private final int[] unitAt;

    /** The gap before the unit, less the gap after it. An extra last cell absorbs the updates for released units. */
    private final int[] gapDifference;

    /** The weight is 0 for the only unit of a product, whose one gap is N wherever it stands. Otherwise it is 1. */
    private final int[] moveWeight;

    /**
     * This array and the next four are indexed by unit. The unit numbered {@code size} stands for every released unit.
     */
    private final int[] position;

    private final int[] previous;
    private final int[] next;
    private final int[] earliest;
    private final int[] latest;
    private long gain;

    /**
     * A unit that {@code start} has outside its window may stay there. Without {@code keepWindows}, any unit may take
     * any position.
     */
    SwapScorer(UnitWindows windows, int[] start, boolean keepWindows) {
        size = windows.size;
        unitAt = start.clone();
        gapDifference = new int[size + 1];
        moveWeight = new int[size];
        position = new int[size + 1];
        previous = new int[size];
        next = new int[size];
        earliest = new int[size];
        latest = new int[size];
        position[size] = size;
        for (int at = 0; at < size; at++) {
            position[unitAt[at]] = at;
        }
        Arrays.setAll(earliest, unit -> keepWindows ? Math.min(windows.earliest[unit], position[unit]) : 0);
        Arrays.setAll(latest, unit -> keepWindows ? Math.max(windows.latest[unit], position[unit]) : size - 1);
        for (int k = 0, first = 0; k < windows.counts.length; first += windows.counts[k++]) {
            link(windows, k, first, first + windows.counts[k] - 1);
        }
    }

    /** How far the sum of squared gaps has fallen since the start. */
    long gain() {
        return gain;
    }

    int[] units() {
        return unitAt.clone();
    }

    /**
     * Goes once along the order, and swaps each unit with the one {@code distance} places later if that adds no more
     * than twice the position's tolerance. Tolerances are read from {@code offset} on and wrap around. The length of
     * their array must be a power of two.
     */
    void sweep(int distance, byte[] tolerances, int offset) {
        int mask = tolerances.length - 1;
        for (int p = 0, q = distance; q < size; p++, q++) {
            int cost = distance * (gapDifference[p] - gapDifference[q] + distance * (moveWeight[p] + moveWeight[q]));
            if (cost <= tolerances[(offset + p) & mask] && maySwap(p, q)) {
                swap(p, q);
                gain -= 2L * cost;
            }
        }
    }

    /** A swap is allowed if both units stay in their windows and neither passes a unit of its own product. */
    private boolean maySwap(int p, int q) {
        int a = unitAt[p];
        int b = unitAt[q];
        if (q > latest[a] || p < earliest[b]) {
            return false;
        }
        int afterA = position[next[a]];
        int beforeB = position[previous[b]];
        return (afterA > q || afterA <= p) && (beforeB < p || beforeB >= q);
    }

    private void swap(int p, int q) {
        int a = unitAt[p];
        int b = unitAt[q];
        int distance = q - p;
        unitAt[p] = b;
        unitAt[q] = a;
        position[a] = q;
        position[b] = p;
        int gapDifferenceOfA = gapDifference[p];
        gapDifference[p] = gapDifference[q] - 2 * distance;
        gapDifference[q] = gapDifferenceOfA + 2 * distance;
        int moveWeightOfA = moveWeight[p];
        moveWeight[p] = moveWeight[q];
        moveWeight[q] = moveWeightOfA;
        gapDifference[position[previous[a]]] -= distance;
        gapDifference[position[next[a]]] -= distance;
        gapDifference[position[previous[b]]] += distance;
        gapDifference[position[next[b]]] += distance;
    }

    /**
     * Links each unit of a product to the one before and after it, round the cycle. If the product has fixed
     * neighbours, such as released units, its first and last unit are linked to those.
     */
    private void link(UnitWindows windows, int k, int first, int last) {
        UnitWindows.Neighbours fixed = windows.neighbours[k];
        int periodLength = windows.periodLength();
        int before = fixed == null ? position[last] - periodLength : fixed.before();
        int after = fixed == null ? position[first] + periodLength : fixed.after();
        for (int unit = first; unit <= last; unit++) {
            previous[unit] = unit > first ? unit - 1 : fixed == null ? last : size;
            next[unit] = unit < last ? unit + 1 : fixed == null ? first : size;
            int at = position[unit];
            gapDifference[at] =
                    2 * at - (unit > first ? position[unit - 1] : before) - (unit < last ? position[unit + 1] : after);
            moveWeight[at] = next[unit] == unit ? 0 : 1;
        }
    }
}
