package io.evenfeed.model.rules.plan;

import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.sequencing.Sequence;
import java.util.List;

/**
 * A sequence as the {@link RuleSequencer} returns it.
 *
 * @param sequence the product at each position
 * @param order for each position, the index of its unit in the list that was planned
 * @param proven whether no order has fewer violations, priority by priority, or as few with less variance
 */
public record RuledPlan(Sequence sequence, List<Integer> order, Violations violations, boolean proven) {
    public RuledPlan {
        order = List.copyOf(order);
    }

    /** Here {@code optimal} is {@link #proven}. The least variance alone does not make a plan optimal under rules. */
    public Figures figures() {
        Figures even = sequence.trace().figures(false);
        return new Figures(even.variance(), even.lowerBound(), proven, even.maxDeviation());
    }
}
