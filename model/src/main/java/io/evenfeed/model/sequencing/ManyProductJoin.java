package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;

/**
 * Joins a listed plan to the feed, and keeps as much of the plan's search as it can. The cheapest candidate wins.
 *
 * <ol>
 *   <li>Products of equal count exchange their places, so that the one that is due first comes first. That is free.
 *   <li>In a long period the rare products' units {@linkplain RareUnits move}, and the others keep their order.
 *   <li>The first 16, 128, 1,024 or 8,192 units, or all of them, get a new draft and brief annealing.
 *   <li>A short period gets an {@linkplain ExactJoin exact search} in place of that.
 * </ol>
 *
 * An order is the product at each position. Work is counted in steps, never in time.
 */
final class ManyProductJoin {
    private static final int MAX_UNITS_FOR_EXACT_SEARCH = 12;
    private static final List<Integer> HEADS = List.of(16, 128, 1024, 8192);
    private static final int UNITS_SWEPT_IN_A_HEAD = 100_000;
    private static final int UNITS_SWEPT_IN_ALL = 200_000;
    private static final int MAX_SWEEPS = 400;

    /** Brief annealing cannot rebuild a longer period, so its plan may be shifted by a unit's deviation instead. */
    private static final int MAX_UNITS_WITHIN_ONE_UNIT = 2_000;

    @SuppressWarnings("ArrayRecordComponent") // Candidates are never compared for equality, and an order is large.
    private record Candidate(int[] order, double cost) {}

    private final Sequence alone;
    private final JoinCost cost;
    private final UnitWindows windows;
    private final List<Candidate> candidates = new ArrayList<>();

    private ManyProductJoin(Trace released, Sequence alone, JoinCost cost) {
        this.alone = alone;
        this.cost = cost;
        windows = new UnitWindows(released, cost.units);
    }

    static Sequence of(Trace released, Sequence alone, JoinCost cost) {
        return new ManyProductJoin(released, alone, cost).join();
    }

    private Sequence join() {
        int size = windows.size;
        int[] planned = plannedOrder();
        UnitWindows aims = JoinWindows.of(windows, cost, planned, size);
        add(exchangeEqualProducts(planned, aims));
        if (size <= MAX_UNITS_FOR_EXACT_SEARCH) {
            add(ExactJoin.improve(cheapest(), aims, cost));
        } else {
            if (size > MAX_UNITS_WITHIN_ONE_UNIT) {
                int[] moved = RareUnits.moved(cheapest(), aims);
                if (cost.of(moved) < candidates.get(0).cost() && keepsShares(withHeldUnits(moved))) {
                    add(moved);
                }
            }
            int[] kept = cheapest();
            for (int head : HEADS) {
                if (head < size) {
                    add(withNewHead(kept, JoinWindows.of(windows, cost, kept, head), UNITS_SWEPT_IN_A_HEAD));
                }
            }
            add(withNewHead(planned, aims, UNITS_SWEPT_IN_ALL));
        }
        return cheapestThatKeepsShares(cost.of(planned));
    }

    private Sequence cheapestThatKeepsShares(double toBeat) {
        for (Candidate candidate : candidates) {
            if (candidate.cost() < toBeat) {
                Sequence joined = withHeldUnits(candidate.order());
                if (keepsShares(joined)) {
                    return joined;
                }
            }
        }
        return alone;
    }

    private boolean keepsShares(Sequence joined) {
        int deviation = windows.size > MAX_UNITS_WITHIN_ONE_UNIT ? 2 : 1;
        return Join.keepsShares(windows.released, joined.trace(), alone.trace(), deviation);
    }

    private void add(int[] order) {
        candidates.add(new Candidate(order, cost.of(order)));
        candidates.sort(Comparator.comparingDouble(Candidate::cost));
    }

    private int[] cheapest() {
        return candidates.get(0).order();
    }

    private int[] exchangeEqualProducts(int[] order, UnitWindows aims) {
        int[] firstUnits = JoinWindows.firstUnits(windows.counts);
        Map<List<Integer>, List<Integer>> equalProducts = new HashMap<>();
        boolean[] seen = new boolean[firstUnits.length];
        for (int k : order) {
            if (!seen[k]) {
                seen[k] = true;
                equalProducts
                        .computeIfAbsent(List.of(windows.counts[k], windows.total(k)), counts -> new ArrayList<>())
                        .add(k);
            }
        }
        int[] replacement = new int[firstUnits.length];
        for (List<Integer> asPlanned : equalProducts.values()) {
            List<Integer> asDue = new ArrayList<>(asPlanned);
            asDue.sort(Comparator.comparingDouble(k -> aims.ideal[firstUnits[k]]));
            for (int i = 0; i < asDue.size(); i++) {
                replacement[asPlanned.get(i)] = asDue.get(i);
            }
        }
        return Arrays.stream(order).map(k -> replacement[k]).toArray();
    }

    private static int[] withNewHead(int[] order, UnitWindows head, int unitsSwept) {
        SwapScorer scorer = new SwapScorer(head, Draft.of(head), true);
        int[] units =
                Annealing.run(scorer, Math.min(MAX_SWEEPS, unitsSwept / head.size), 0, Long.MAX_VALUE, done -> {});
        int[] changed = order.clone();
        System.arraycopy(head.productsOf(units), 0, changed, 0, head.size);
        return changed;
    }

    /** The plan's free units, with the products numbered as in the windows. */
    private int[] plannedOrder() {
        int[] numbers = numbersIn(windows.products, alone.products());
        PrimitiveIterator.OfInt indexes = alone.indexesFrom(0);
        int[] order = new int[windows.size];
        Arrays.setAll(order, position -> numbers[indexes.nextInt()]);
        return order;
    }

    private Sequence withHeldUnits(int[] order) {
        int[] numbers = numbersIn(alone.products(), windows.products);
        PrimitiveIterator.OfInt held = alone.indexesFrom(order.length);
        int[] units = new int[alone.length()];
        Arrays.setAll(units, position -> position < order.length ? numbers[order[position]] : held.nextInt());
        return new Listed(alone.products(), units);
    }

    /** The index in {@code list} of each of the products, or -1. */
    private static int[] numbersIn(List<String> list, List<String> products) {
        Map<String, Integer> indexes = new HashMap<>();
        list.forEach(product -> indexes.put(product, indexes.size()));
        return products.stream()
                .mapToInt(product -> indexes.getOrDefault(product, -1))
                .toArray();
    }
}
