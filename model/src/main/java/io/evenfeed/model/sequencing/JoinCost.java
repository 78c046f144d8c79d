package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Scores an order of units as the continuation of a feed. Products are numbered as in {@link #units}.
 *
 * <p>The cost is the sum of (gap − g)², where g is the product's long-run gap. It counts the gap back to the feed, and no
 * gap round the cycle. In a feed that goes on, this differs from the sum of squared gaps only by a constant: a last unit
 * that stands one place earlier leaves one more place to the later gaps, which costs 2g. The cost also counts how late
 * each product's next unit must be, since no two of those can have the same place.
 *
 * <p>If every long-run gap is the period's own, the mix is steady. The cost is then that of the join and of many repeats
 * of the order, so that a good cycle is not given up for a small gain at one join.
 */
final class JoinCost {
    private static final int REPEATS = 50;

    /** What is only expected of the next period counts half. */
    private static final double FORECAST_WEIGHT = 0.5;

    private static final int SHORT_GAP = 12;

    /** A long-run gap that is this close to the period's own, as a part of it, is the same. */
    private static final double SAME_GAP = 1e-9;

    final Counts units;

    private final int[] counts;

    /** The age is 0 for a product that the feed has not had. */
    private final int[] ages;

    private final double[] gaps;
    private final boolean steady;

    JoinCost(Counts units, Map<String, Spacing> spacings) {
        this.units = units;
        counts = units.toArray();
        ages = new int[counts.length];
        gaps = new double[counts.length];
        for (int k = 0; k < counts.length; k++) {
            Spacing spacing = spacings.get(units.products().get(k));
            ages[k] = spacing == null ? 0 : (int) spacing.age();
            gaps[k] = spacing == null ? (double) units.total() / counts[k] : spacing.gap();
        }
        steady = IntStream.range(0, counts.length)
                .allMatch(k -> isInFeed(k) && Math.abs(gaps[k] * counts[k] / units.total() - 1) < SAME_GAP);
    }

    boolean isInFeed(int k) {
        return ages[k] > 0;
    }

    /** The position, below 0, of the last unit in the feed of a product that {@link #isInFeed}. */
    int before(int k) {
        return -ages[k];
    }

    double gap(int k) {
        return gaps[k];
    }

    /** Whether the feed is expected to go on with periods like this one. */
    boolean isSteady() {
        return steady;
    }

    /** The cost of the gap between two units of product k. The earlier one may be in the feed. */
    double ofGap(int k, int from, int to) {
        return (from < 0 ? 1 : weightWithin()) * square(to - from - gaps[k]);
    }

    /** The cost of an order, given as the product at each position. */
    double of(int[] order) {
        int[] first = new int[counts.length];
        int[] last = new int[counts.length];
        Arrays.fill(last, -1);
        double within = 0;
        for (int position = 0; position < order.length; position++) {
            int k = order[position];
            if (last[k] < 0) {
                first[k] = position;
            } else {
                within += square(position - last[k] - gaps[k]);
            }
            last[k] = position;
        }
        return total(first, last, within);
    }

    double of(Trace trace) {
        int[] first = new int[counts.length];
        int[] last = new int[counts.length];
        double within = 0;
        for (int k = 0; k < counts.length; k++) {
            Track track =
                    Objects.requireNonNull(trace.tracks().get(units.products().get(k)));
            first[k] = track.first();
            last[k] = track.last();
            within += track.innerSquares() + gaps[k] * ((counts[k] - 1) * gaps[k] - 2.0 * (last[k] - first[k]));
        }
        return total(first, last, within);
    }

    private double total(int[] first, int[] last, double within) {
        double cost = weightWithin() * within + (steady ? 0 : ofNextUnits(last));
        for (int k = 0; k < counts.length; k++) {
            cost += isInFeed(k) ? ofGap(k, before(k), first[k]) : 0;
            cost += steady ? REPEATS * square(units.total() + first[k] - last[k] - gaps[k]) : ofLeeway(k, last[k]);
        }
        return cost;
    }

    /** The cost of the gaps that follow these last positions, if the next units come in the order in which they are due. */
    private double ofNextUnits(int[] last) {
        double[] due = new double[last.length];
        Arrays.setAll(due, k -> last[k] + gaps[k]);
        Arrays.sort(due);
        double cost = 0;
        double place = units.total() - 1;
        for (double wanted : due) {
            place = Math.max(place + 1, wanted);
            cost += square(place - wanted);
        }
        return FORECAST_WEIGHT * cost;
    }

    /** A short gap that is cut in the middle by the period's end leaves the next period free to have more or fewer units. */
    private double ofLeeway(int k, int last) {
        return gaps[k] > SHORT_GAP ? 0 : FORECAST_WEIGHT * square(units.total() - 0.5 - last - gaps[k] / 2) / counts[k];
    }

    private int weightWithin() {
        return steady ? 1 + REPEATS : 1;
    }

    private static double square(double value) {
        return value * value;
    }
}
