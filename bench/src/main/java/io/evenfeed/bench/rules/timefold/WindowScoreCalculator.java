package io.evenfeed.bench.rules.timefold;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import io.evenfeed.bench.rules.days.Ratio;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Keeps each window's count in an array. A change touches only the ratios in which the two products differ. */
public final class WindowScoreCalculator implements IncrementalScoreCalculator<Schedule, HardMediumSoftLongScore> {
    private final long[] violations = new long[2];
    private List<Ratio> ratios = List.of();
    private int[][] selectedInWindow = {};
    private Product[] scored = {};
    private BitSet[] positions = {};
    private boolean countsGaps;
    private long squaredGaps;

    @Override
    public void resetWorkingSolution(Schedule schedule) {
        ratios = schedule.ratios;
        countsGaps = schedule.countsGaps;
        scored = schedule.order().toArray(Product[]::new);
        selectedInWindow = new int[ratios.size()][scored.length];
        positions = schedule.products.stream().map(product -> new BitSet()).toArray(BitSet[]::new);
        Arrays.fill(violations, 0);
        squaredGaps = 0;
        for (int position = 0; position < scored.length; position++) {
            changeWindows(position, 0, scored[position].ratios());
            addToGaps(position, scored[position]);
        }
    }

    @Override
    public void beforeVariableChanged(Object entity, String variableName) {
        // The product before the change is in scored.
    }

    @Override
    public void afterVariableChanged(Object entity, String variableName) {
        Slot slot = (Slot) entity;
        Product before = scored[slot.position];
        scored[slot.position] = slot.getProduct();
        changeWindows(slot.position, before.ratios(), slot.getProduct().ratios());
        removeFromGaps(slot.position, before);
        addToGaps(slot.position, slot.getProduct());
    }

    @Override
    public HardMediumSoftLongScore calculateScore() {
        return HardMediumSoftLongScore.of(-violations[0], -violations[1], -squaredGaps);
    }

    private void changeWindows(int position, long before, long after) {
        for (long differing = before ^ after; differing != 0; differing &= differing - 1) {
            int index = Long.numberOfTrailingZeros(differing);
            Ratio ratio = ratios.get(index);
            int[] windows = selectedInWindow[index];
            int step = (after >> index & 1) == 1 ? 1 : -1;
            int lastStart = Math.min(position, scored.length - ratio.in());
            int change = 0;
            for (int start = Math.max(0, position - ratio.in() + 1); start <= lastStart; start++) {
                change += Math.max(windows[start], windows[start] + step) > ratio.atMost() ? step : 0;
                windows[start] += step;
            }
            violations[ratio.priority() - 1] += change;
        }
    }

    private void addToGaps(int position, Product product) {
        if (countsGaps) {
            squaredGaps += squaresAddedAt(position, positions[product.index()]);
            positions[product.index()].set(position);
        }
    }

    private void removeFromGaps(int position, Product product) {
        if (countsGaps) {
            positions[product.index()].clear(position);
            squaredGaps -= squaresAddedAt(position, positions[product.index()]);
        }
    }

    /** A unit splits a gap into a and b, which lowers the squares by 2ab. A product's only unit has the whole cycle. */
    private long squaresAddedAt(int position, BitSet others) {
        long units = scored.length;
        if (others.isEmpty()) {
            return units * units;
        }
        int previous = others.previousSetBit(position);
        int next = others.nextSetBit(position);
        long behind = previous >= 0 ? position - previous : position + units - (others.length() - 1);
        long ahead = next >= 0 ? next - position : others.nextSetBit(0) + units - position;
        return -2 * behind * ahead;
    }

    @Override
    public void beforeEntityAdded(Object entity) {
        throw slotsAreFixed();
    }

    @Override
    public void afterEntityAdded(Object entity) {
        throw slotsAreFixed();
    }

    @Override
    public void beforeEntityRemoved(Object entity) {
        throw slotsAreFixed();
    }

    @Override
    public void afterEntityRemoved(Object entity) {
        throw slotsAreFixed();
    }

    private static UnsupportedOperationException slotsAreFixed() {
        return new UnsupportedOperationException("a schedule's slots are fixed");
    }
}
