package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import org.jspecify.annotations.Nullable;

/**
 * The search for more than two products takes too long for a step. So such a period first gets a draft, from which
 * nothing is released. When it is the first in the queue, the step asks its caller for the search, and the answer comes
 * back as an input.
 */
final class Drafts {
    /** After an amendment the search waits this long for the next one, unless the period is about to start. */
    private static final long QUIET = 10_000;

    private static final long ABOUT_TO_START = 30_000;

    private Drafts() {}

    /**
     * When to search for the new counts of a period that has released nothing. Never, if amendments come so fast that the
     * line has waited {@link #QUIET} for a search to finish.
     */
    static long searchAt(Period old, Turn turn) {
        boolean starving = old.plan().isDraft()
                && old.name().equals(turn.front())
                && turn.now > Math.max(old.start(), turn.flow.movedAt()) + QUIET;
        return starving ? LineState.NEVER : turn.now + QUIET;
    }

    static void adopt(Searched searched, Turn turn) {
        Period period = nextDraft(turn);
        if (period != null && period.needed().withoutZeros().equals(searched.counts())) {
            turn.put(period.with(Plan.whole(searched.planned(), LineState.NEVER)));
        }
    }

    static @Nullable Counts wanted(Turn turn) {
        Period period = nextDraft(turn);
        if (period == null) {
            return null;
        }
        long at = period.plan().searchAt();
        at = period.name().equals(turn.front()) ? Math.min(at, period.start() - ABOUT_TO_START) : at;
        if (at > turn.now) {
            turn.wakeBy(at);
            return null;
        }
        return period.needed().withoutZeros();
    }

    private static @Nullable Period nextDraft(Turn turn) {
        Place next = turn.shelf(Status.QUEUED).first();
        Period period = next == null ? null : turn.get(next.period());
        return period != null && period.plan().isDraft() ? period : null;
    }
}
