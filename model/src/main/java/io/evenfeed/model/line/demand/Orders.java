package io.evenfeed.model.line.demand;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.Cancellation;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.Revisions;
import io.evenfeed.model.line.settings.ShiftTimes;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.tracking.HoldWarnings;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Tells a new order from a repeated, a stale and an amending one, and takes it. */
public final class Orders {
    private static final Duration REMEMBERED = Duration.ofDays(90);

    /** More than one, so that the old periods shrink in number whenever there are too many. */
    private static final int FORGOTTEN_AT_ONCE = 4;

    private Orders() {}

    public static Outcome take(Order given, Request request, PendingChanges line) {
        String name = ShiftTimes.periodName(given.period(), given.shift(), line.settings());
        Period known = line.periods().findMeant(name, request.formerNames());
        Order order = asStored(given, name, known, request, line);
        return known == null ? open(order, request.dayEnd(), line) : amend(known, order, line);
    }

    public static Outcome merge(Amendment amendment, Request request, PendingChanges line) {
        Order changes = amendment.given();
        String name = ShiftTimes.periodName(changes.period(), changes.shift(), line.settings());
        Period known = line.periods().findMeant(name, request.formerNames());
        if (known == null) {
            throw new Refusal(
                    "unknown-period",
                    "period is " + name + ", which line " + changes.line()
                            + " does not have; merge only changes a period, so send the whole order first");
        }
        Amendment spelled = new Amendment(asStored(changes, name, known, request, line), amendment.replacesBreaks());
        return amend(known, spelled.appliedTo(known.order()), line);
    }

    /** A period that has nothing left, here or carried, stays as it is. So a table can be tidied without raising {@code excess}. */
    public static Outcome cancel(Cancellation cancellation, Request request, PendingChanges line) {
        String name = ShiftTimes.periodName(cancellation.period(), cancellation.shift(), line.settings());
        Period known = line.periods().findMeant(name, request.formerNames());
        if (known == null || (known.status() == Status.COMPLETE && !CarriedUnits.areWaiting(known, line))) {
            return Outcome.DUPLICATE;
        }
        Period cancelled = known.with(known.order().cancelled());
        OrderWarnings.onAmendment(known, cancelled, line);
        line.putOrdered(cancelled);
        CarriedUnits.followCut(cancelled.name(), line);
        return Outcome.AMENDED;
    }

    /** The order with its period and its products in the spelling that the line has for them, and with its shift's times. */
    private static Order asStored(
            Order order, String name, @Nullable Period known, Request request, PendingChanges line) {
        return ShiftTimes.lookUp(order, known, line.settings())
                .with(
                        known == null ? name : known.name(),
                        KnownProducts.of(known).spell(order.counts(), request.formerNames()));
    }

    private static Outcome open(Order order, @Nullable Instant dayEnd, PendingChanges line) {
        Instant end = order.end();
        if (end != null && !end.isAfter(line.now())) {
            throw new Refusal(
                    "period-ended",
                    "end " + end + " has passed, and period " + order.period() + " is new to this line");
        }
        if (end == null && dayEnd != null && !dayEnd.isAfter(line.now())) {
            throw new Refusal(
                    "period-ended",
                    "the date of this snapshot row ended at " + dayEnd + ", and period " + order.period()
                            + " is new to this line; update the row if its units are still wanted");
        }
        Period period = Period.of(order, line.nextPeriodNumber(), line.now());
        check(period);
        HoldWarnings.onOrder(period, line);
        OrderWarnings.onNewPeriod(line);
        line.putOrdered(period);
        forgetOldPeriods(order, line);
        return Outcome.ACCEPTED;
    }

    private static Outcome amend(Period known, Order order, PendingChanges line) {
        Long current = known.order().revision();
        Long given = order.revision();
        Revisions.requireNotStale(given, current, "period " + order.period() + " is");
        boolean sameContent = order.asksTheSameAs(known.order()) && !changesShift(known, order);
        if (!Revisions.amends(given, current, sameContent, "period " + order.period())) {
            OrderWarnings.onRepeat(known, known, line);
            return Outcome.DUPLICATE;
        }
        Period amended = known.with(order.withRevision(given != null ? given : current));
        check(amended);
        HoldWarnings.onOrder(amended, line);
        OrderWarnings.onAmendment(known, amended, line);
        line.putOrdered(amended);
        CarriedUnits.followCut(amended.name(), line);
        forgetOldPeriods(order, line);
        return Outcome.AMENDED;
    }

    /**
     * The shift of a period that was ordered before its line had a calendar was ignored. The same order again gives the
     * period that shift, unless it is finished or the revision says that nothing has changed.
     */
    private static boolean changesShift(Period known, Order order) {
        OrderedShift had = known.order().shift();
        if (had != null) {
            return !had.isTheSameAs(order.shift());
        }
        return order.shift() != null && order.revision() == null && known.status() != Status.COMPLETE;
    }

    private static void check(Period period) {
        PeriodLimits.check(period);
        Order order = period.order();
        new Pace(null, null, order.end(), order.pace().breaks()).requireTimeFrom(period.start());
    }

    private static void forgetOldPeriods(Order order, PendingChanges line) {
        for (int i = 0; i < FORGOTTEN_AT_ONCE; i++) {
            QueueKey oldest = line.periods().queue(Status.COMPLETE).first();
            if (oldest == null
                    || !line.now().isAfter(oldest.time().plus(REMEMBERED))
                    || oldest.period().equals(order.period())) {
                return;
            }
            line.periods().forget(oldest.period());
        }
    }
}
