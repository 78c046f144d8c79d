package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Joins two products in O(log N). The scarcer product's units lie evenly between its first and its last, so only those
 * two positions are chosen. A few positions are tried for each: those near the ideal, and those at the period's edge,
 * where the other product's gaps count too.
 */
final class TwoProductJoin {
    private static final int PLENTIFUL = Grammar.FIRST;
    private static final int SCARCE = Grammar.SECOND;

    private final Trace released;
    private final JoinCost cost;
    private final int scarceIndex;
    private final List<String> products;
    private final int size;
    private final int count;

    private TwoProductJoin(Trace released, JoinCost cost) {
        this.released = released;
        this.cost = cost;
        int[] counts = cost.units.toArray();
        scarceIndex = counts[0] < counts[1] ? 0 : 1;
        products = List.of(
                cost.units.products().get(1 - scarceIndex),
                cost.units.products().get(scarceIndex));
        size = cost.units.total();
        count = counts[scarceIndex];
    }

    static Sequence of(Trace released, Sequence alone, JoinCost cost) {
        Trace planned = alone.trace();
        Sequence best = alone;
        double least = cost.of(planned);
        for (Grammar candidate : new TwoProductJoin(released, cost).candidates(planned)) {
            Trace trace = candidate.trace();
            double candidateCost = cost.of(trace);
            if (candidateCost < least && Join.keepsShares(released, trace, planned, 1)) {
                best = candidate;
                least = candidateCost;
            }
        }
        return best;
    }

    private List<Grammar> candidates(Trace planned) {
        Track track = Objects.requireNonNull(planned.tracks().get(products.get(1)));
        IdealEnds ideal = cost.isInFeed(scarceIndex)
                ? IdealEnds.following(
                        cost.before(scarceIndex), cost.gap(scarceIndex), count, window(0), window(count - 1))
                : new IdealEnds(track.first(), track.last());
        List<Grammar> candidates = new ArrayList<>();
        for (int first : near(ideal.first(), 1)) {
            for (int last : count == 1 ? new int[] {first} : near(ideal.last(), size - 2)) {
                if (last - first >= count - 1) {
                    // Rounding down keeps an early first unit in its window, and rounding up does so for a late last
                    // one.
                    IntStream.of((count - 1) / 2, 0, Math.max(0, count - 2))
                            .distinct()
                            .forEach(rounding -> candidates.add(spread(first, last, rounding)));
                }
            }
        }
        return candidates;
    }

    private int[] near(double ideal, int atEdge) {
        int nearest = (int) Math.round(ideal);
        return IntStream.of(nearest, nearest - 1, nearest + 1, atEdge)
                .filter(position -> position >= 0 && position < size)
                .distinct()
                .toArray();
    }

    /** The positions at which scarce unit j of the rest keeps the period within a unit of its share. */
    private IdealEnds.Window window(int j) {
        long earlier = released.counts().get(products.get(1));
        long length = (long) released.units() + size;
        return new IdealEnds.Window(
                inRest((earlier + j) * length / (earlier + count)),
                inRest(((earlier + j + 1) * length - 1) / (earlier + count)));
    }

    private int inRest(long positionInPeriod) {
        return (int) Math.max(0, Math.min(size - 1, positionInPeriod - released.units()));
    }

    private Grammar spread(int first, int last, int rounding) {
        Grammar.Builder grammar = new Grammar.Builder();
        int gaps = count - 1;
        int start = grammar.rule(PLENTIFUL, first, SCARCE);
        int middle = grammar.lineWord(last - first - gaps, gaps, rounding, gaps, PLENTIFUL, SCARCE);
        int end = grammar.rule(PLENTIFUL, size - 1 - last, Grammar.NOTHING);
        return grammar.build(products, grammar.rule(start, 1, grammar.rule(middle, 1, end)), 1);
    }
}
