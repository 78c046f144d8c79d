package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The units that are to be put in order, each with the window of positions it may take and the one it would like.
 * Units are numbered product after product, and positions count from the first that is not yet released.
 *
 * <p>A product is never a whole unit off its share exactly when its unit j, from 0, stands between ⌊jN/m⌋ and
 * ⌈(j+1)N/m⌉ − 1. Those are the windows while no product is a whole unit off already. After a larger disturbance all
 * debts are scaled down to a unit, and the windows follow a straight line from there to the end, so that the rest of a
 * debt is repaid evenly and not in a burst.
 */
final class Demand {
    final List<String> products;
    final Trace released;
    final int[] counts;
    final int size;

    /** By unit. */
    final int[] product;

    final int[] earliest;
    final int[] latest;
    final double[] ideal;

    Demand(Trace released, Counts left) {
        Counts made = left.withoutZeros();
        this.released = released;
        products = made.products();
        counts = made.toArray();
        size = made.total();
        product = new int[size];
        earliest = new int[size];
        latest = new int[size];
        ideal = new double[size];

        long whole = wholePeriod();
        long[] debts = new long[counts.length];
        long deepest = whole;
        Map<Integer, Integer> peers = new HashMap<>();
        for (int k = 0; k < counts.length; k++) {
            debts[k] = (long) released.units() * total(k) - (total(k) - counts[k]) * whole;
            deepest = Math.max(deepest, Math.abs(debts[k]));
            peers.merge(total(k), 1, Integer::sum);
        }
        Map<Integer, Integer> placed = new HashMap<>();
        for (int k = 0, unit = 0; k < counts.length; unit += counts[k++]) {
            // Products of equal count take turns.
            double phase = (placed.merge(total(k), 1, Integer::sum) - 0.5) / peers.getOrDefault(total(k), 1);
            describe(k, unit, debts[k] * whole / deepest, phase);
        }
    }

    int wholePeriod() {
        return released.units() + size;
    }

    /** Where product k's released units stand, if it has any. */
    @Nullable
    Track track(int k) {
        return released.tracks().get(products.get(k));
    }

    /** The products of these units. */
    int[] productsOf(int[] units) {
        int[] order = new int[units.length];
        for (int position = 0; position < order.length; position++) {
            order[position] = product[units[position]];
        }
        return order;
    }

    /** The debt is in parts of 1/N of a unit, so that the windows are exact. */
    private void describe(int k, int firstUnit, long debt, double phase) {
        long whole = wholePeriod();
        long rise = Math.max(1, counts[k] * whole - debt);
        Track track = track(k);
        double gap = track == null
                ? (double) size / counts[k]
                : (double) (whole + track.first() - track.last()) / (counts[k] + 1);
        // A product's wish goes by the whole period, not by the rest: else each amendment would put it off again.
        double first = (track == null ? phase * whole / counts[k] - 0.5 : track.last() + gap) - released.units();
        for (int j = 0; j < counts[k]; j++) {
            int unit = firstUnit + j;
            product[unit] = k;
            earliest[unit] = within(Math.floorDiv((j * whole - debt) * size, rise));
            latest[unit] = Math.max(earliest[unit], within(Math.floorDiv(((j + 1) * whole - debt) * size - 1, rise)));
            ideal[unit] = Math.max(earliest[unit] - 0.5, Math.min(latest[unit] + 0.5, first + j * gap));
        }
    }

    private int within(long position) {
        return (int) Math.max(0, Math.min(size - 1, position));
    }

    private int total(int k) {
        Track track = track(k);
        return counts[k] + (track == null ? 0 : track.count());
    }
}
