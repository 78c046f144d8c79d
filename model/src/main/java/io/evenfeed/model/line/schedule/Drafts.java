package io.evenfeed.model.line.schedule;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.pacing.WaitingTime;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The search for more than two products takes too long for a step. So such a period first gets a draft, from which
 * nothing is released. When it is next in the queue, the step asks its caller for the search, and the result comes back
 * as an input.
 */
public final class Drafts {
    /** After an amendment the search waits this long for the next one, unless the period is about to start. */
    private static final Duration AMENDMENT_DELAY = Duration.ofSeconds(10);

    private static final Duration ABOUT_TO_START = Duration.ofSeconds(30);

    /** Amendments that come faster than a search ends can keep a line waiting for this long. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private Drafts() {}

    /** A result for other counts than the period now has does nothing. */
    public static void adopt(SearchResult result, PendingChanges line) {
        Period period = nextDraft(line);
        if (period != null && period.left().equals(result.counts())) {
            line.periods()
                    .put(Schedule.withPlan(
                            period, new Plan(Plan.History.NONE, result.planned(), Set.of(), null), line));
        }
    }

    /** The counts to search for now, if any. */
    public static @Nullable Counts wantedSearch(PendingChanges line) {
        Period period = nextDraft(line);
        Instant from = period == null ? null : period.plan().searchFrom();
        if (period == null || from == null) {
            return null;
        }
        if (line.periods().releasing() == null) {
            from = Collections.min(List.of(from, period.start().minus(ABOUT_TO_START)));
        }
        if (from.isAfter(line.now())) {
            line.wakeBy(from);
            return null;
        }
        return period.left();
    }

    /** When to search for the period's new counts. Null if the line has already waited too long for its searches. */
    static @Nullable Instant searchFrom(Period period, PendingChanges line) {
        if (line.periods().asStored(period.name()) == null) {
            return line.now();
        }
        boolean waitedTooLong = period.name().equals(line.before().current())
                && WaitingTime.hasLasted(new Wait.Searching(), LONGEST_WAIT, line);
        return waitedTooLong ? null : line.now().plus(AMENDMENT_DELAY);
    }

    private static @Nullable Period nextDraft(PendingChanges line) {
        Period period = PeriodChoice.inQueue(line);
        return period != null && period.plan().isDraft() ? period : null;
    }
}
