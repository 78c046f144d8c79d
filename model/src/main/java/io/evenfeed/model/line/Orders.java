package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Step.Outcome;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;

/** Tells a new order from a repeated, a stale and an amending one, and takes it. */
final class Orders {
    private static final Duration REMEMBERED = Duration.ofDays(90);

    /** More than one, so that the old periods shrink in number whenever there are too many. */
    private static final int FORGOTTEN_AT_ONCE = 4;

    private Orders() {}

    static Outcome take(Order order, Turn turn) {
        Period known = turn.find(order.period());
        Outcome outcome = known == null ? open(order, turn) : amend(known, order, turn);
        forgetOldPeriods(order, turn);
        return outcome;
    }

    /**
     * Puts {@code changed}, which is {@code old} with another order or other scrap, in its place: plans what it now
     * needs, carries its schedule over, and queues or completes it accordingly.
     */
    static Period settle(Period old, Period changed, Set<String> held, Turn turn) {
        Period period = changed.with(
                old.plan().adjusted(old.progress().units(), changed.needed(), held, Drafts.searchAt(old, turn)));
        Place place = period.place();
        if (period.unitsLeft() == 0) {
            place = place.status() == Status.COMPLETE ? place : place.moved(Status.COMPLETE, turn.now);
        } else if (place.status() != Status.RELEASING) {
            place = place.moved(Status.QUEUED, period.start());
        }
        period = period.with(place)
                .with(period.progress(), period.unitsLeft() == 0 ? null : Timetable.carried(old, period));
        turn.put(period);
        if (turn.unfinished() > Limits.UNFINISHED_PERIODS) {
            throw Limits.passed(
                    "line %s already has %,d unfinished periods, which is the limit",
                    turn.before.line(), Limits.UNFINISHED_PERIODS);
        }
        return period;
    }

    private static Outcome open(Order order, Turn turn) {
        Instant end = order.pace().end();
        if (end != null && end.toEpochMilli() <= turn.now) {
            throw new Refusal(
                    "period-ended",
                    "end " + end + " has passed, and period " + order.period() + " is new to this line");
        }
        Period period = new Period(
                order,
                Plan.whole(Sequencer.draft(order.counts()), turn.now),
                Period.Feedback.NONE,
                turn.now,
                new Place(Status.QUEUED, turn.now, turn.nextNumber(), order.period()),
                Period.Progress.NONE,
                null,
                Period.Reported.NEVER);
        check(period);
        settle(period, period, Set.of(), turn);
        return Outcome.ACCEPTED;
    }

    private static Outcome amend(Period known, Order order, Turn turn) {
        Long current = known.order().revision();
        Long given = order.revision();
        String period = "period " + order.period();
        if (given != null && current != null && given < current) {
            throw new Refusal(
                    "stale-revision", "revision is " + given + ", but " + period + " is at revision " + current);
        }
        boolean newRevision = given != null && !given.equals(current);
        if (!newRevision && order.asksTheSameAs(known.order())) {
            return Outcome.DUPLICATE;
        }
        if (given != null && !newRevision) {
            throw new Refusal(
                    "conflicting-revision",
                    "revision " + given + " of " + period + " had other content; give a higher revision to amend it");
        }
        Period amended = known.with(order.withRevision(newRevision ? given : current));
        check(amended);
        settle(known, amended, known.plan().held(), turn);
        return Outcome.AMENDED;
    }

    /** The limits hold for the order together with the units that were released and that it no longer asks for. */
    private static void check(Period period) {
        Counts released = period.released().withoutZeros();
        Counts whole = period.order()
                .counts()
                .combine(released.beyond(period.feedback().scrapped()), Math::max);
        Limits.check(whole);
        if (whole.combine(released, Math::max).variety() > 2 && whole.total() > Limits.UNITS_OF_MORE_PRODUCTS) {
            throw Limits.passed(
                    "with its scrap the period has more than two products, for which the limit is %,d units",
                    Limits.UNITS_OF_MORE_PRODUCTS);
        }
        if (Names.bytes(whole.products()) > Limits.MESSAGE_BYTES) {
            throw Limits.passed("the names of the period's products pass the limit of 256 KB");
        }
        period.order().pace().requireTimeFrom(Instant.ofEpochMilli(period.start()));
    }

    private static void forgetOldPeriods(Order order, Turn turn) {
        for (int i = 0; i < FORGOTTEN_AT_ONCE; i++) {
            Place oldest = turn.shelf(Status.COMPLETE).first();
            if (oldest == null
                    || turn.now - oldest.time() <= REMEMBERED.toMillis()
                    || oldest.period().equals(order.period())) {
                return;
            }
            turn.forget(oldest.period());
        }
    }
}
