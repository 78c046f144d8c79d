package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Track;
import java.util.Arrays;

/**
 * An order of units in which two can be swapped, and the swap judged, in a few instructions.
 *
 * <p>Squared gaps behave like springs between a product's units. Moving a unit d places on stretches the gap before it
 * and shortens the one after, which adds 2d(before − after) + 2d² to the sum. So each position keeps just that
 * difference, its pull, and judging a swap reads two neighbouring array cells. Nearly all swaps fail that test; only the
 * rest look at windows and neighbours.
 */
final class Springs {
    private final int size;

    /** By position. One more cell takes the pulls on released units, which cannot move. */
    private final int[] unitAt;

    private final int[] pull;

    /** 0 for the only unit of a product, whose one gap is N wherever it stands; else 1. */
    private final int[] stiffness;

    /** By unit. The unit numbered {@code size} stands for every released one. */
    private final int[] position;

    private final int[] previous;
    private final int[] next;
    private final int[] earliest;
    private final int[] latest;
    private long gain;

    /** A unit that {@code start} has outside its window may stay there. Without {@code windows}, any may go anywhere. */
    Springs(Demand demand, int[] start, boolean windows) {
        size = demand.size;
        unitAt = start.clone();
        pull = new int[size + 1];
        stiffness = new int[size];
        position = new int[size + 1];
        previous = new int[size];
        next = new int[size];
        earliest = new int[size];
        latest = new int[size];
        position[size] = size;
        for (int at = 0; at < size; at++) {
            position[unitAt[at]] = at;
        }
        Arrays.setAll(earliest, unit -> windows ? Math.min(demand.earliest[unit], position[unit]) : 0);
        Arrays.setAll(latest, unit -> windows ? Math.max(demand.latest[unit], position[unit]) : size - 1);
        for (int k = 0, first = 0; k < demand.counts.length; first += demand.counts[k++]) {
            link(demand, k, first, first + demand.counts[k] - 1);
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
     * Goes once along the order and swaps each unit with the one {@code reach} places on, if that adds no more than twice
     * the position's tolerance. Tolerances are read round the array, whose length is a power of two, from {@code offset}.
     */
    void sweep(int reach, byte[] tolerances, int offset) {
        int mask = tolerances.length - 1;
        for (int p = 0, q = reach; q < size; p++, q++) {
            int cost = reach * (pull[p] - pull[q] + reach * (stiffness[p] + stiffness[q]));
            if (cost <= tolerances[(offset + p) & mask] && maySwap(p, q)) {
                swap(p, q);
                gain -= 2L * cost;
            }
        }
    }

    /** Both stay in their windows, and neither passes a unit of its own product. */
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
        int reach = q - p;
        unitAt[p] = b;
        unitAt[q] = a;
        position[a] = q;
        position[b] = p;
        int pullOfA = pull[p];
        pull[p] = pull[q] - 2 * reach;
        pull[q] = pullOfA + 2 * reach;
        int stiffnessOfA = stiffness[p];
        stiffness[p] = stiffness[q];
        stiffness[q] = stiffnessOfA;
        pull[position[previous[a]]] -= reach;
        pull[position[next[a]]] -= reach;
        pull[position[previous[b]]] += reach;
        pull[position[next[b]]] += reach;
    }

    /** A product's units form a ring, or a chain between its last released unit and, round the cycle, its first. */
    private void link(Demand demand, int k, int first, int last) {
        Track track = demand.track(k);
        int whole = demand.wholePeriod();
        int before = track == null ? position[last] - whole : track.last() - demand.released.units();
        int after = track == null ? position[first] + whole : track.first() + size;
        for (int unit = first; unit <= last; unit++) {
            previous[unit] = unit > first ? unit - 1 : track == null ? last : size;
            next[unit] = unit < last ? unit + 1 : track == null ? first : size;
            int at = position[unit];
            pull[at] =
                    2 * at - (unit > first ? position[unit - 1] : before) - (unit < last ? position[unit + 1] : after);
            stiffness[at] = next[unit] == unit ? 0 : 1;
        }
    }
}
