package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a line knows of one period. The parts change at different rates, and one that a step leaves alone stays the
 * same object, so a store can keep them apart and write only what changed.
 *
 * @param order the latest one, with the highest revision seen
 * @param orderedAt when the first order arrived
 * @param schedule there from the first paced unit until the period is complete
 */
public record Period(
        Order order,
        Plan plan,
        Feedback feedback,
        long orderedAt,
        Place place,
        Progress progress,
        @Nullable Schedule schedule,
        Reported reported) {

    /** What the line's events have told: the order of arrivals, the units that left, and which of those are scrap. */
    public record Feedback(Trace arrivals, Counts gone, Counts scrapped) {
        public static final Feedback NONE = new Feedback(Trace.EMPTY, Counts.NONE, Counts.NONE);
    }

    /**
     * The released units. Other periods' units lie between them only if this one was reopened.
     *
     * @param unbrokenFrom the position, from 0, from which on their {@code seq} has no such interruption
     */
    public record Progress(int units, long firstSeq, long lastSeq, int unbrokenFrom) {
        static final Progress NONE = new Progress(0, 0, 0, 0);

        Progress plus(int more, long seq) {
            return new Progress(
                    units + more,
                    units == 0 ? seq : firstSeq,
                    seq + more - 1,
                    seq == lastSeq + 1 ? unbrokenFrom : units);
        }
    }

    /** The last monitor record. */
    public record Reported(long at, Set<Alert> alerts) {
        static final Reported NEVER = new Reported(0, Set.of());
    }

    public String name() {
        return order.period();
    }

    Status status() {
        return place.status();
    }

    /** A period without a start counts as starting when it arrived. */
    long start() {
        Instant start = order.pace().start();
        return start == null ? orderedAt : start.toEpochMilli();
    }

    Counts released() {
        return plan.counts(progress.units());
    }

    /** What is ordered, and a replacement for every scrapped unit. */
    Counts needed() {
        return order.counts().plus(feedback.scrapped());
    }

    int unitsLeft() {
        return plan.units() - progress.units();
    }

    Period with(Order next) {
        return new Period(next, plan, feedback, orderedAt, place, progress, schedule, reported);
    }

    Period with(Plan next) {
        return new Period(order, next, feedback, orderedAt, place, progress, schedule, reported);
    }

    Period with(Feedback next) {
        return new Period(order, plan, next, orderedAt, place, progress, schedule, reported);
    }

    Period with(Place next) {
        return new Period(order, plan, feedback, orderedAt, next, progress, schedule, reported);
    }

    Period with(Progress next, @Nullable Schedule nextSchedule) {
        return new Period(order, plan, feedback, orderedAt, place, next, nextSchedule, reported);
    }

    Period with(Reported next) {
        return new Period(order, plan, feedback, orderedAt, place, progress, schedule, next);
    }
}
