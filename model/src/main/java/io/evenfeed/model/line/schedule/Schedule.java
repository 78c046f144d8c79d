package io.evenfeed.model.line.schedule;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.pacing.Retiming;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.settings.ShiftTimes;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.PeriodChange;
import io.evenfeed.model.line.state.Periods;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Status;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each period's plan and its place in the queue in line with the facts, and chooses the current period. */
public final class Schedule {
    /** Bounds the work of a step. A longer run of held periods takes several. */
    private static final int PERIODS_PASSED_A_STEP = 64;

    /** New settings reach this many queued periods at once, and each of the others when it is first in the queue. */
    private static final int PERIODS_RETIMED_A_STEP = 64;

    private Schedule() {}

    /** Plans and queues each period whose demand this step has changed, and retimes those that new settings reach. */
    public static void followDemand(PendingChanges line) {
        if (!line.holds().branches().containsAll(line.before().holds().branches())) {
            line.setPassedOver(null);
        }
        for (PeriodChange change : line.periods().changes()) {
            Period period = change.after();
            if (period != null && hasOtherDemand(change.before(), period)) {
                Period old = Objects.requireNonNullElse(change.before(), period);
                follow(old, ShiftTimes.refreshed(period, line.settings()), line);
                requireRoomInTheQueue(line);
            }
        }
        if (line.wasReconfigured()) {
            for (String name : line.periods().nearest(PERIODS_RETIMED_A_STEP)) {
                Period period = line.periods().get(name);
                if (period.status() != Status.COMPLETE) {
                    PeriodSettings before = new PeriodSettings(period, line.settingsBefore());
                    update(
                            before,
                            ShiftTimes.refreshed(period, line.settings()),
                            period.plan().held(),
                            line);
                }
            }
        }
    }

    /**
     * Chooses the period that the next unit belongs to: the one that has begun, or else the first queued one that is not
     * passed over. If all are, the first of them waits. Null if every period is finished.
     */
    public static @Nullable Period chooseCurrent(PendingChanges line) {
        String releasing = line.periods().releasing();
        Period period = releasing == null ? null : line.periods().get(releasing);
        if (period != null && isPostponed(period, line)) {
            enqueue(period, line);
            period = null;
        }
        period = period != null ? period : nextInQueue(line);
        if (period == null) {
            QueueKey first = line.periods().queue(Status.QUEUED).first();
            period = first == null ? null : queued(first, line);
        } else {
            // Holds reach a plan only here, so a hold costs the same however many periods are queued.
            Set<String> held = line.holds().productsWaitingIn(period);
            period = held.equals(period.plan().held())
                    ? period
                    : update(PeriodSettings.of(period, line), period, held, line);
            period = followFeed(period, line);
        }
        if (period != null && wasOvertaken(period, line)) {
            period = period.with(period.timing().with(null));
            line.periods().put(period);
        }
        line.setCurrent(period);
        return period;
    }

    /** The first queued period that has a unit left which is not held. */
    static @Nullable Period nextInQueue(PendingChanges line) {
        for (int passed = 0; passed < PERIODS_PASSED_A_STEP; passed++) {
            QueueKey last = line.passedOver();
            QueueKey key = last == null
                    ? line.periods().queue(Status.QUEUED).first()
                    : line.periods().after(last);
            Period period = key == null ? null : queued(key, line);
            if (period != null && followCalendar(period, line)) {
                continue;
            }
            if (period == null || !line.holds().coverAllLeftIn(period)) {
                return period;
            }
            line.setPassedOver(key);
        }
        line.wakeBy(line.now());
        return null;
    }

    /** Plans and queues {@code changed}, which is {@code old} with another demand. */
    static void follow(Period old, Period changed, PendingChanges line) {
        update(
                PeriodSettings.of(old, line),
                changed,
                changed.withUnitsLeft(changed.plan().held()),
                line);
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
        return plan == current.plan() ? current : retime(PeriodSettings.of(current, line), current.with(plan), line);
    }

    private static Period update(PeriodSettings before, Period changed, Set<String> held, PendingChanges line) {
        return retime(before, changed.with(planFor(changed, held, line)), line);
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

    /** A plan that still has exactly what is left stays as it is. */
    private static Plan planFor(Period period, Set<String> held, PendingChanges line) {
        Plan plan = period.plan();
        Counts left = period.left();
        if (held.equals(plan.held())
                && left.equals(
                        plan.counts(plan.units()).beyond(period.released()).withoutZeros())) {
            return plan;
        }
        Plan.History history = plan.historyAt(period.progress().units());
        return Planner.plan(history, left, held, Drafts.searchFrom(period, line));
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

    private static Period queued(QueueKey key, PendingChanges line) {
        Period period = line.periods().get(key.period());
        if (!period.key().equals(key)) {
            throw new IllegalStateException("the queue has " + key + ", but its period has " + period.key());
        }
        return period;
    }

    /** A start that lies ahead only because the clock stepped back is no later than the last unit. */
    private static boolean isPostponed(Period releasing, PendingChanges line) {
        Instant start = releasing.order().start();
        return start != null
                && start.isAfter(line.now())
                && start.isAfter(line.flow().lastDue());
    }

    /** A postponed period's due times no longer hold once another period has released a unit. It then begins again. */
    private static boolean wasOvertaken(Period period, PendingChanges line) {
        return period.timing().anchors() != null
                && period.progress().lastSeq() != line.flow().seq();
    }

    @SuppressWarnings("ReferenceEquality") // What a step leaves alone stays the same object.
    private static boolean hasOtherDemand(@Nullable Period before, Period after) {
        return before == null
                || before.order() != after.order()
                || before.carryover() != after.carryover()
                || before.feedback().scrapped() != after.feedback().scrapped();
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
