package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reorders a period's planned units so that they continue the feed before them. The plan that was made for the period
 * alone is always one of the candidates, so a join never raises the {@link JoinCost}.
 */
final class Join {
    private Join() {}

    @SuppressWarnings("ReferenceEquality") // A sequence that is kept stays the same object.
    static Planned of(Trace released, Planned rest, Set<String> held, Map<String, Spacing> spacings) {
        Sequence alone = rest.sequence();
        Trace planned = alone.trace();
        Counts free = planned.counts().only(product -> !held.contains(product));
        JoinCost cost = new JoinCost(free, spacings);
        if (free.variety() < 2 || fitsAlready(released, planned, cost)) {
            return rest;
        }
        Sequence joined = alone instanceof Grammar
                ? TwoProductJoin.of(released, alone, cost)
                : ManyProductJoin.of(released, alone, cost);
        if (joined == alone) {
            return rest;
        }
        long squares = released.then(joined.trace()).squaredGaps();
        return new Planned(
                joined, rest.proven() && squares == released.then(planned).squaredGaps());
    }

    /** Whether the period stays less than {@code units} off every share, or no further off than with its own plan. */
    static boolean keepsShares(Trace released, Trace joined, Trace alone, int units) {
        Fraction deviation = released.then(joined).maxDeviation();
        return deviation.compareTo(Fraction.of(units, 1)) < 0
                || deviation.compareTo(released.then(alone).maxDeviation()) <= 0;
    }

    /**
     * Whether the plan was made for what precedes it. The rest of a period is planned to follow the period's own units,
     * and a whole period is planned to follow a copy of itself.
     */
    private static boolean fitsAlready(Trace released, Trace planned, JoinCost cost) {
        Trace before = released.units() == 0 && cost.isSteady() ? planned : released;
        List<String> products = cost.units.products();
        return IntStream.range(0, products.size()).filter(cost::isInFeed).allMatch(k -> {
            Track track = before.tracks().get(products.get(k));
            return track != null && cost.before(k) == track.last() - before.units();
        });
    }
}
