package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import org.jspecify.annotations.Nullable;

/**
 * What a period still knows of its released units by {@code seq}. It has no row for a unit, so it knows the products only
 * of those released since it was last planned, and since another period's units last came between.
 */
public record ReleasedUnits(Period period) {

    public boolean spans(long seq) {
        return seq >= period.progress().firstSeq() && seq <= period.progress().lastSeq();
    }

    /** Whether the unit is one of those whose products are known. */
    public boolean knows(long seq) {
        return known() > 0 && seq >= firstKnownSeq() && spans(seq);
    }

    /** Null if the product of this unit is no longer known. */
    public @Nullable String productOf(long seq) {
        Plan plan = period.plan();
        return seq < firstKnownSeq() ? null : plan.sequence().at(positionOf(seq) - plan.sequenceStart());
    }

    /** The counts of the period's units that are in the set. Null unless it has all those whose products are unknown. */
    public @Nullable Counts countsIn(SeqSet set) {
        long first = firstKnownSeq();
        long last = period.progress().lastSeq();
        if (firstKnownPosition() > 0 && set.completeThrough() < first - 1) {
            return null;
        }
        Plan plan = period.plan();
        Counts counts = plan.counts(firstKnownPosition());
        for (SeqSet.Span span : set.spans()) {
            if (span.to() >= first && span.from() <= last) {
                Counts before = plan.counts(positionOf(Math.max(span.from(), first)));
                counts = counts.plus(
                        plan.counts(positionOf(Math.min(span.to(), last)) + 1).beyond(before));
            }
        }
        return counts.withoutZeros();
    }

    int known() {
        return period.progress().units() - firstKnownPosition();
    }

    int firstKnownPosition() {
        return Math.max(period.progress().unbrokenFrom(), period.plan().sequenceStart());
    }

    long firstKnownSeq() {
        return period.progress().seqAt(firstKnownPosition());
    }

    public int positionOf(long knownSeq) {
        return (int) (period.progress().units() - 1 - (period.progress().lastSeq() - knownSeq));
    }
}
