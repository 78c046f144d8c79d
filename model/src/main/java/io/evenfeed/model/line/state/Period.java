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
 * <p>Its units are plain or named. Plain units are only counted, and {@code carryover} is about them. Named units
 * belong to work orders, and {@code named} sums them up. A period has both kinds if one kind was carried into it.
 *
 * @param order the latest one, with the highest revision seen
 * @param orderedAt when the first order arrived
 */
public record Period(
        Order order,
        Plan plan,
        Feedback feedback,
        Carryover carryover,
        UnitTotals named,
        Instant orderedAt,
        QueueKey key,
        Progress progress,
        Timing timing,
        LastReport lastReport) {

    /** What the line's events have told: the order of arrivals, the units that left, and which of those are scrap. */
    public record Feedback(Trace arrivals, Counts confirmed, Counts scrapped, Adherence adherence) {
        public static final Feedback NONE = new Feedback(Trace.EMPTY, Counts.NONE, Counts.NONE, Adherence.NONE);
    }

    /**
     * The released units. Other periods' units lie between them only if this one was reopened or postponed.
     *
     * @param unbrokenFrom the position, from 0, from which on their {@code seq} has no such interruption
     * @param frozen how many units behind the released ones are announced
     */
    public record Progress(int units, long firstSeq, long lastSeq, int unbrokenFrom, int frozen) {
        static final Progress NONE = new Progress(0, 0, 0, 0, 0);

        /** After more units are released, from this {@code seq} on. */
        public Progress plus(int more, long seq) {
            return new Progress(
                    units + more,
                    units == 0 ? seq : firstSeq,
                    seq + more - 1,
                    seq == lastSeq + 1 ? unbrokenFrom : units,
                    Math.max(0, frozen - more));
        }

        public Progress withFrozen(int announced) {
            return new Progress(units, firstSeq, lastSeq, unbrokenFrom, announced);
        }

        /** The position of the first open unit: one that is neither released nor announced. */
        public int frontier() {
            return units + frozen;
        }

        /** The {@code seq} of a released unit from {@code unbrokenFrom} on. */
        public long seqAt(int position) {
            return lastSeq + 1 - (units - position);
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
                order,
                Plan.NONE,
                Feedback.NONE,
                Carryover.NONE,
                UnitTotals.NONE,
                now,
                key,
                Progress.NONE,
                Timing.NONE,
                LastReport.NONE);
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

    public Counts frozen() {
        return progress.frozen() == 0
                ? Counts.NONE
                : plan.counts(progress.frontier()).beyond(released()).withoutZeros();
    }

    /** What is ordered, and a replacement for every scrapped unit. */
    public Counts needed() {
        return order.counts().plus(feedback.scrapped());
    }

    public Transfers transfers() {
        return carryover.transfers().plus(named.transfers());
    }

    /** What the period's pace has to cover: the units ordered, and those carried in. */
    public Counts demand() {
        Counts plain = order.counts().plus(carryover.carriedIn());
        return named.hasList() ? plain.plus(named.transfers().carriedIn()) : plain;
    }

    public PlainUnits plain() {
        return new PlainUnits(this);
    }

    /** What is needed or carried in, and neither released nor given up. */
    public Counts left() {
        return named.hasList() ? plain().left().plus(named.left()).withoutZeros() : plain().left();
    }

    /** What is left and not announced. */
    public Counts open() {
        return progress.frozen() == 0 ? left() : left().beyond(frozen()).withoutZeros();
    }

    /** The units of the plan that are not yet released. It equals the total of {@link #left} once the plan is current. */
    public int unitsLeft() {
        return plan.units() - progress.units();
    }

    /** Those of them that are not announced either. */
    public int openUnits() {
        return plan.units() - progress.frontier();
    }

    /** Those of these branches that have open units, and the products of which only parked units are left. */
    public Set<String> productsHeldBy(Set<String> branches) {
        if (branches.isEmpty() && named.parked().total() == 0) {
            return Set.of();
        }
        Counts left = left();
        return open().products().stream()
                .filter(product -> branches.contains(product) || named.parked().get(product) >= left.get(product))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** After units were released, announced or withdrawn. */
    public Period movedTo(Progress next, UnitList list) {
        return named.hasList() ? with(next).with(named.moved(progress, next, list.placed())) : with(next);
    }

    public Period with(Order next) {
        return new Period(next, plan, feedback, carryover, named, orderedAt, key, progress, timing, lastReport);
    }

    public Period with(Plan next) {
        return new Period(order, next, feedback, carryover, named, orderedAt, key, progress, timing, lastReport);
    }

    public Period with(Feedback next) {
        return new Period(order, plan, next, carryover, named, orderedAt, key, progress, timing, lastReport);
    }

    public Period with(Carryover next) {
        return new Period(order, plan, feedback, next, named, orderedAt, key, progress, timing, lastReport);
    }

    Period with(UnitTotals next) {
        return new Period(order, plan, feedback, carryover, next, orderedAt, key, progress, timing, lastReport);
    }

    public Period with(QueueKey next) {
        return new Period(order, plan, feedback, carryover, named, orderedAt, next, progress, timing, lastReport);
    }

    public Period with(Progress next) {
        return new Period(order, plan, feedback, carryover, named, orderedAt, key, next, timing, lastReport);
    }

    public Period with(Timing next) {
        return new Period(order, plan, feedback, carryover, named, orderedAt, key, progress, next, lastReport);
    }

    public Period with(LastReport next) {
        return new Period(order, plan, feedback, carryover, named, orderedAt, key, progress, timing, next);
    }
}
