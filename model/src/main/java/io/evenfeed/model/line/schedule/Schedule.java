package io.evenfeed.model.line.schedule;

import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.demand.Withdrawals;
import io.evenfeed.model.line.pacing.Retiming;
import io.evenfeed.model.line.rules.PeriodRules;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.settings.ShiftTimes;
import io.evenfeed.model.line.state.Holds;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.PeriodChange;
import io.evenfeed.model.line.state.Periods;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.rules.Rule;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each period's plan and its place in the queue in line with the facts. */
public final class Schedule {

    /** New settings reach this many queued periods at once, and each of the others when it is first in the queue. */
    private static final int PERIODS_RETIMED_A_STEP = 64;

    private Schedule() {}

    /** Plans and queues each period whose demand this step has changed, and retimes those that new settings reach. */
    public static void followDemand(PendingChanges line) {
        Withdrawals.followPlainCuts(line);
        Rulings.forgetAfterWithdrawal(line);
        Holds before = line.before().holds();
        if (!line.holds().branches().containsAll(before.branches())
                || !line.holds().workOrders().containsAll(before.workOrders())) {
            line.setPassedOver(null);
        }
        for (PeriodChange change : line.periods().changes()) {
            Period period = change.after();
            if (period != null
                    && (hasOtherDemand(change.before(), period) || line.units().hasChanged(period))) {
                Period old = Objects.requireNonNullElse(change.before(), period);
                follow(old, ShiftTimes.refreshed(period, line.settings()), line);
                requireRoomInTheQueue(line);
            }
        }
        if (line.wasReconfigured()) {
            for (String name : line.periods().nearest(PERIODS_RETIMED_A_STEP)) {
                Period period = line.periods().get(name);
                if (period.status() != Status.COMPLETE) {
                    update(
                            new PeriodSettings(period, line.settingsBefore()),
                            ShiftTimes.refreshed(period, line.settings()),
                            period.plan().held(),
                            line);
                }
            }
        }
    }

    /** Readies the period whose open units come next. Holds reach a plan only here, however many periods are queued. */
    static Period prepare(Period period, PendingChanges line) {
        return Rulings.follow(followFeed(followHolds(period, line), line), line);
    }

    static Period followHolds(Period stale, PendingChanges line) {
        Period period = followParked(stale, line);
        Set<String> held = line.holds().productsWaitingIn(period);
        return held.equals(period.plan().held()) ? period : update(PeriodSettings.of(period, line), period, held, line);
    }

    /** The period with its parked units counted and planned under the present holds. */
    static Period followParked(Period period, PendingChanges line) {
        return !period.named().hasList()
                        || period.named().holdsHash() == line.holds().workOrdersHash()
                ? period
                : update(PeriodSettings.of(period, line), period, line.holds().branchesIn(period), line);
    }

    /** Plans and queues {@code changed}, which is {@code old} with another demand. */
    static void follow(Period old, Period changed, PendingChanges line) {
        update(PeriodSettings.of(old, line), changed, changed.plan().held(), line);
    }

    /** Moves a period whose shift has moved since it was ordered, and says whether it did. */
    @SuppressWarnings("ReferenceEquality") // What a step leaves alone stays the same object.
    static boolean followCalendar(Period period, PendingChanges line) {
        Period moved = ShiftTimes.refreshed(period, line.settings());
        if (moved != period) {
            follow(period, moved, line);
        }
        return moved != period;
    }

    @SuppressWarnings("ReferenceEquality") // What a step leaves alone stays the same object.
    private static Period followFeed(Period current, PendingChanges line) {
        Plan plan = Joins.planFor(current, line);
        return plan == current.plan()
                ? current
                : retime(PeriodSettings.of(current, line), withPlan(current, plan, line), line);
    }

    /** The period with another order of the same open units. */
    static Period withPlan(Period period, Plan plan, PendingChanges line) {
        return OpenUnits.of(period, plan.held(), line).placedIn(period.with(plan), line);
    }

    /** A plan that still has exactly what is open stays as it is. */
    private static Period update(PeriodSettings before, Period changed, Set<String> heldBranches, PendingChanges line) {
        Period period =
                changed.named().hasList() ? line.withUnits(changed, line.units().of(changed)) : changed;
        Set<String> held = period.productsHeldBy(heldBranches);
        OpenUnits named = OpenUnits.of(period, held, line);
        Plan plan = !hasOtherRules(before, period, line) && Planner.isCurrent(period, held, named)
                ? period.plan()
                : Planner.plan(period, held, named, Drafts.searchFrom(period, line));
        if (plan.ruling() == null) {
            return retime(before, named.placedIn(period.with(plan), line), line);
        }
        // Rules may have chosen the named units' places. If those are dealt out anew, the rules must choose again.
        boolean placesHold = !line.units().hasChanged(period)
                && named.rush().isEmpty()
                && named.parked().isEmpty();
        return retime(before, placesHold ? period : withPlan(period, plan.with(plan.rest()), line), line);
    }

    /** Whether the plan may have been made under rules that no longer hold. */
    private static boolean hasOtherRules(PeriodSettings before, Period period, PendingChanges line) {
        List<Rule> had = PeriodRules.given(before.period(), before.line());
        return !had.isEmpty() && !had.equals(PeriodRules.given(period, line.settings()));
    }

    private static Period retime(PeriodSettings before, Period planned, PendingChanges line) {
        Period period = planned.with(Retiming.of(before, PeriodSettings.of(planned, line), line.now()));
        if (period.unitsLeft() > 0 && period.status() != Status.RELEASING) {
            return enqueue(period, line);
        }
        if (period.unitsLeft() == 0 && period.status() != Status.COMPLETE) {
            period = period.with(period.key().movedTo(Status.COMPLETE, line.now()));
        }
        line.periods().put(period);
        return period;
    }

    static Period enqueue(Period period, PendingChanges line) {
        Period queued = period.with(Periods.placeInQueue(period));
        line.periods().put(queued);
        QueueKey passedOver = line.passedOver();
        if (passedOver != null && QueueKey.ORDER.compare(queued.key(), passedOver) <= 0) {
            line.setPassedOver(null);
        }
        return queued;
    }

    @SuppressWarnings("ReferenceEquality") // What a step leaves alone stays the same object.
    private static boolean hasOtherDemand(@Nullable Period before, Period after) {
        return before == null
                || before.order() != after.order()
                || before.carryover() != after.carryover()
                || before.feedback().scrapped() != after.feedback().scrapped()
                || before.progress().frozen() != after.progress().frozen();
    }

    private static void requireRoomInTheQueue(PendingChanges line) {
        int unfinished =
                line.periods().queue(Status.QUEUED).size() + (line.periods().releasing() == null ? 0 : 1);
        if (unfinished > Limits.UNFINISHED_PERIODS) {
            throw Limits.passed(
                    "line %s already has %,d unfinished periods, which is the limit",
                    line.before().line(), Limits.UNFINISHED_PERIODS);
        }
    }
}
