package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The units that are to be put in order. Each has a window of allowed positions and an ideal position. Units are
 * numbered product after product, and positions count from the first that is not yet released.
 *
 * <p>A product is never a whole unit off its share exactly when its unit j, from 0, stands between ⌊jN/m⌋ and
 * ⌈(j+1)N/m⌉ − 1. Those are the windows while no product is a whole unit off already.
 *
 * <p>A product's debt is how far it is behind its share. After a larger disturbance, all debts are scaled down to at
 * most one unit, and the windows follow a straight line from there to the end. The rest of a debt is then made up
 * evenly and not in a burst.
 */
final class UnitWindows {
    /** The fixed positions of the unit before a product's first and of the unit after its last. */
    record Neighbours(int before, int after) {}

    final List<String> products;
    final Trace released;
    final int[] counts;
    final int size;

    /** By product. It is null for a product whose units only follow each other, round the cycle. */
    final @Nullable Neighbours[] neighbours;

    /** This array and the next three are indexed by unit. */
    final int[] product;

    final int[] earliest;
    final int[] latest;
    final double[] ideal;

    /** Leaves the windows, the ideal positions and the neighbours for the caller to fill in. */
    UnitWindows(Trace released, List<String> products, int[] counts) {
        this.released = released;
        this.products = products;
        this.counts = counts;
        size = Arrays.stream(counts).sum();
        neighbours = new Neighbours[counts.length];
        product = new int[size];
        earliest = new int[size];
        latest = new int[size];
        ideal = new double[size];
    }

    UnitWindows(Trace released, Counts left) {
        this(released, left.withoutZeros().products(), left.withoutZeros().toArray());

        long periodLength = periodLength();
        long[] debts = new long[counts.length];
        long largestDebt = periodLength;
        Map<Integer, Integer> productsByCount = new HashMap<>();
        for (int k = 0; k < counts.length; k++) {
            debts[k] = (long) released.units() * total(k) - (total(k) - counts[k]) * periodLength;
            largestDebt = Math.max(largestDebt, Math.abs(debts[k]));
            productsByCount.merge(total(k), 1, Integer::sum);
        }
        Map<Integer, Integer> placedByCount = new HashMap<>();
        for (int k = 0, unit = 0; k < counts.length; unit += counts[k++]) {
            // Products of equal count take turns.
            double phase =
                    (placedByCount.merge(total(k), 1, Integer::sum) - 0.5) / productsByCount.getOrDefault(total(k), 1);
            setWindows(k, unit, debts[k] * periodLength / largestDebt, phase);
        }
    }

    int periodLength() {
        return released.units() + size;
    }

    /** Returns the positions of product k's released units, or null if it has none. */
    @Nullable
    Track track(int k) {
        return released.tracks().get(products.get(k));
    }

    /** Returns the product of each of these units. */
    int[] productsOf(int[] units) {
        int[] order = new int[units.length];
        for (int position = 0; position < order.length; position++) {
            order[position] = product[units[position]];
        }
        return order;
    }

    /** The debt is in parts of 1/N of a unit, so that the windows are exact. */
    private void setWindows(int k, int firstUnit, long debt, double phase) {
        long periodLength = periodLength();
        long rise = Math.max(1, counts[k] * periodLength - debt);
        Track track = track(k);
        if (track != null) {
            neighbours[k] = new Neighbours(track.last() - released.units(), track.first() + size);
        }
        double gap = track == null
                ? (double) size / counts[k]
                : (double) (periodLength + track.first() - track.last()) / (counts[k] + 1);
        // The ideal position is based on the whole period. If it were based on the rest, each amendment would postpone
        // the product again.
        double first = (track == null ? phase * periodLength / counts[k] - 0.5 : track.last() + gap) - released.units();
        for (int j = 0; j < counts[k]; j++) {
            int unit = firstUnit + j;
            product[unit] = k;
            earliest[unit] = clamp(Math.floorDiv((j * periodLength - debt) * size, rise));
            latest[unit] =
                    Math.max(earliest[unit], clamp(Math.floorDiv(((j + 1) * periodLength - debt) * size - 1, rise)));
            ideal[unit] = Math.max(earliest[unit] - 0.5, Math.min(latest[unit] + 0.5, first + j * gap));
        }
    }

    private int clamp(long position) {
        return (int) Math.max(0, Math.min(size - 1, position));
    }

    /** The count of product k in the whole period. */
    int total(int k) {
        Track track = track(k);
        return counts[k] + (track == null ? 0 : track.count());
    }
}
