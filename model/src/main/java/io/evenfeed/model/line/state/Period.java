package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.line.input.Order;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that a line knows of one period. The parts change at different rates, and one that a step leaves alone stays the
 * same object, so a store can keep them apart and write only what changed.
 *
 * @param order the latest one, with the highest revision seen
 * @param orderedAt when the first order arrived
 */
public record Period(
        Order order,
        Plan plan,
        Feedback feedback,
        Carryover carryover,
        Instant orderedAt,
        QueueKey key,
        Progress progress,
        Timing timing,
        LastReport lastReport) {

    /** What the line's events have told: the order of arrivals, the units that left, and which of those are scrap. */
    public record Feedback(Trace arrivals, Counts confirmed, Counts scrapped) {
        public static final Feedback NONE = new Feedback(Trace.EMPTY, Counts.NONE, Counts.NONE);
    }

    /**
     * The released units. Other periods' units lie between them only if this one was reopened or postponed.
     *
     * @param unbrokenFrom the position, from 0, from which on their {@code seq} has no such interruption
     */
    public record Progress(int units, long firstSeq, long lastSeq, int unbrokenFrom) {
        static final Progress NONE = new Progress(0, 0, 0, 0);

        public Progress plus(int more, long seq) {
            return new Progress(
                    units + more,
                    units == 0 ? seq : firstSeq,
                    seq + more - 1,
                    seq == lastSeq + 1 ? unbrokenFrom : units);
        }
    }

    /** When the last monitor record was written, and the codes of its alerts. */
    public record LastReport(Instant at, Set<String> alerts) {
        static final LastReport NONE = new LastReport(Instant.EPOCH, Set.of());
    }

    /** A period that has only just been ordered. The schedule has yet to plan it and to give it its place. */
    public static Period of(Order order, long number, Instant now) {
        QueueKey key = new QueueKey(Status.QUEUED, now, number, order.period());
        return new Period(
                order, Plan.NONE, Feedback.NONE, Carryover.NONE, now, key, Progress.NONE, Timing.NONE, LastReport.NONE);
    }

    public String name() {
        return order.period();
    }

    public Status status() {
        return key.status();
    }

    /** A period without a start counts as starting when it arrived. */
    public Instant start() {
        return Objects.requireNonNullElse(order.start(), orderedAt);
    }

    public Counts released() {
        return plan.counts(progress.units());
    }

    /** What is ordered, and a replacement for every scrapped unit. */
    public Counts needed() {
        return order.counts().plus(feedback.scrapped());
    }

    /** What the period's pace has to cover: the units ordered, and those carried in. */
    public Counts demand() {
        return order.counts().plus(carryover.carriedIn());
    }

    /** What is needed or carried in, and neither released nor given up. */
    public Counts left() {
        Counts released = released();
        if (carryover.isEmpty()) {
            return needed().beyond(released).withoutZeros();
        }
        Carryover books = carryover.asOf(released);
        return needed().beyond(ownSettled(released, books)).plus(books.inLots()).withoutZeros();
    }

    /** The units of its own order that were released or given up, and are not needed. */
    public Counts surplus() {
        Counts released = released();
        return ownSettled(released, carryover.asOf(released)).beyond(needed()).withoutZeros();
    }

    /** The units of the plan that are not yet released. It equals the total of {@link #left} once the plan is current. */
    public int unitsLeft() {
        return plan.units() - progress.units();
    }

    /** Those of the products that have units left. */
    public Set<String> withUnitsLeft(Set<String> products) {
        if (products.isEmpty()) {
            return products;
        }
        Counts left = left();
        return products.stream().filter(product -> left.get(product) > 0).collect(Collectors.toUnmodifiableSet());
    }

    public Period with(Order next) {
        return new Period(next, plan, feedback, carryover, orderedAt, key, progress, timing, lastReport);
    }

    public Period with(Plan next) {
        return new Period(order, next, feedback, carryover, orderedAt, key, progress, timing, lastReport);
    }

    public Period with(Feedback next) {
        return new Period(order, plan, next, carryover, orderedAt, key, progress, timing, lastReport);
    }

    public Period with(Carryover next) {
        return new Period(order, plan, feedback, next, orderedAt, key, progress, timing, lastReport);
    }

    public Period with(QueueKey next) {
        return new Period(order, plan, feedback, carryover, orderedAt, next, progress, timing, lastReport);
    }

    public Period with(Progress next) {
        return new Period(order, plan, feedback, carryover, orderedAt, key, next, timing, lastReport);
    }

    public Period with(Timing next) {
        return new Period(order, plan, feedback, carryover, orderedAt, key, progress, next, lastReport);
    }

    public Period with(LastReport next) {
        return new Period(order, plan, feedback, carryover, orderedAt, key, progress, timing, next);
    }

    private static Counts ownSettled(Counts released, Carryover books) {
        return released.beyond(books.built()).plus(books.own().all());
    }
}
