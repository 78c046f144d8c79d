package io.evenfeed.model.line.demand;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.Cancellation;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.Revisions;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.settings.ShiftTimes;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Periods;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.tracking.HoldWarnings;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a new order from a repeated, a stale and an amending one, and takes it. */
public final class Orders {

    /** More than one, so that the old periods shrink in number whenever there are too many. */
    private static final int FORGOTTEN_AT_ONCE = 4;

    /** Once a step has forgotten this many named units, the other old periods wait for the next order. */
    private static final int NAMED_UNITS_FORGOTTEN_AT_ONCE = 20_000;

    private Orders() {}

    public static Outcome take(Order given, Request request, PendingChanges line) {
        String name = ShiftTimes.periodName(given.period(), given.shift(), line.settings());
        Period known = line.periods().findMeant(name, request.formerNames());
        List<WorkOrder> workOrders = OrderedWorkOrders.restated(given, known, line);
        Order order = OrderedWorkOrders.summedUp(asStored(given, name, known, request, line), workOrders);
        return known == null ? open(order, workOrders, request.dayEnd(), line) : amend(known, order, workOrders, line);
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
        List<WorkOrder> workOrders = OrderedWorkOrders.merged(spelled.given(), known, line);
        return amend(known, OrderedWorkOrders.summedUp(spelled.appliedTo(known.order()), workOrders), workOrders, line);
    }

    /** A period that has nothing left, here or carried, stays as it is. So a table can be tidied without raising {@code excess}. */
    public static Outcome cancel(Cancellation cancellation, Request request, PendingChanges line) {
        String name = ShiftTimes.periodName(cancellation.period(), cancellation.shift(), line.settings());
        Period known = line.periods().findMeant(name, request.formerNames());
        if (known == null || (known.status() == Status.COMPLETE && !CarriedUnits.areWaiting(known, line))) {
            return Outcome.DUPLICATE;
        }
        Period cancelled = known.with(known.order().cancelled());

        line.putOrdered(cancelled);
        OrderedWorkOrders.put(cancelled.name(), OrderedWorkOrders.restated(cancelled.order(), known, line), line);
        OrderWarnings.onAmendment(known, line.periods().get(cancelled.name()), line);
        CarriedUnits.followCut(cancelled.name(), line);
        return Outcome.AMENDED;
    }

    /** The order with its period and its products in the spelling that the line has for them, and with its shift's times. */
    private static Order asStored(
            Order order, String name, @Nullable Period known, Request request, PendingChanges line) {
        return ShiftTimes.lookUp(order, known, line.settings())
                .with(
                        known == null ? name : known.name(),
                        order.workOrders() != null
                                ? Counts.NONE
                                : KnownProducts.of(known).spell(order.counts(), request.formerNames()));
    }

    private static Outcome open(
            Order order, List<WorkOrder> workOrders, @Nullable Instant dayEnd, PendingChanges line) {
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
        OrderedWorkOrders.put(period.name(), workOrders, line);
        forgetOldPeriods(order, line);
        return Outcome.ACCEPTED;
    }

    private static Outcome amend(Period known, Order order, List<WorkOrder> workOrders, PendingChanges line) {
        Long current = known.order().revision();
        Long given = order.revision();
        Revisions.requireNotStale(given, current, "period " + order.period() + " is");
        boolean sameContent = order.asksTheSameAs(known.order())
                && !changesShift(known, order)
                && workOrders.equals(OrderedWorkOrders.of(known, line));
        if (!Revisions.amends(given, current, sameContent, "period " + order.period())) {
            OrderWarnings.onRepeat(known, known, line);
            return Outcome.DUPLICATE;
        }
        Period amended = known.with(order.withRevision(given != null ? given : current));
        check(amended);
        HoldWarnings.onOrder(amended, line);
        line.putOrdered(amended);
        OrderedWorkOrders.put(amended.name(), workOrders, line);
        OrderWarnings.onAmendment(known, line.periods().get(amended.name()), line);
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
        PeriodLimits.check(period, Counts.NONE);
        Order order = period.order();
        new Pace(null, null, order.end(), order.pace().breaks()).requireTimeFrom(period.start());
    }

    private static void forgetOldPeriods(Order order, PendingChanges line) {
        int namedUnits = 0;
        for (int i = 0; i < FORGOTTEN_AT_ONCE && namedUnits < NAMED_UNITS_FORGOTTEN_AT_ONCE; i++) {
            QueueKey oldest = line.periods().queue(Status.COMPLETE).first();
            if (oldest == null
                    || !line.now().isAfter(oldest.time().plus(Periods.REMEMBERED))
                    || oldest.period().equals(order.period())) {
                return;
            }
            Period old = line.periods().get(oldest.period());
            namedUnits += old.named().all().total();
            line.forget(old);
        }
    }
}
