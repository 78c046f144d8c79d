package io.evenfeed.model.line.schedule;

import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Status;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Chooses the period that the next unit belongs to, and the one whose units the frozen zone takes in next. */
public final class PeriodChoice {
    /** Bounds the work of a step. A longer run of held periods takes several. */
    private static final int PERIODS_PASSED_A_STEP = 64;

    private PeriodChoice() {}

    /**
     * The period of the first announced unit. Without one it is the period that has begun, or else the first queued one
     * that is not passed over. If all are, the first of them waits. Null if every period is finished.
     */
    public static @Nullable Period current(PendingChanges line) {
        Period period = line.zone().isEmpty() ? withoutZone(line) : firstAnnounced(line);
        if (period != null && wasOvertaken(period, line)) {
            period = period.with(period.timing().with(null));
            line.periods().put(period);
        }
        line.setCurrent(period);
        return period;
    }

    /**
     * The period whose open units come first behind the frozen zone. Null if there is none, or if the line will have to
     * wait there for a held branch.
     */
    public static @Nullable Period open(PendingChanges line) {
        if (line.zone().isEmpty()) {
            Period period = withoutZone(line);
            return period == null || line.holds().coverAllOpenIn(period) ? null : period;
        }
        Period last =
                Schedule.followParked(line.periods().get(line.zone().tail().period()), line);
        if (!line.holds().coverAllOpenIn(last)) {
            return Schedule.prepare(last, line);
        }
        if (!hasOnlyParked(last)) {
            return null;
        }
        Period next = releasing(line);
        next = next == null || line.holds().coverAllOpenIn(next) ? inQueue(line) : next;
        return next == null ? null : Schedule.prepare(next, line);
    }

    /** The first queued period that has an open unit which is not held. */
    static @Nullable Period inQueue(PendingChanges line) {
        for (int passed = 0; passed < PERIODS_PASSED_A_STEP; passed++) {
            QueueKey last = line.passedOver();
            QueueKey key = last == null
                    ? line.periods().queue(Status.QUEUED).first()
                    : line.periods().after(last);
            Period period = key == null ? null : Schedule.followParked(queued(key, line), line);
            if (period != null && Schedule.followCalendar(period, line)) {
                continue;
            }
            if (period == null || !line.holds().coverAllOpenIn(period)) {
                return period;
            }
            line.setPassedOver(key);
        }
        line.wakeBy(line.now());
        return null;
    }

    private static @Nullable Period withoutZone(PendingChanges line) {
        Period period = releasing(line);
        if (period != null && (isPostponed(period, line) || hasOnlyParked(period))) {
            Schedule.enqueue(period, line);
            period = null;
        }
        period = period != null ? period : inQueue(line);
        if (period != null) {
            return Schedule.prepare(period, line);
        }
        QueueKey first = line.periods().queue(Status.QUEUED).first();
        return first == null ? null : queued(first, line);
    }

    private static Period firstAnnounced(PendingChanges line) {
        String name = line.zone().head().period();
        String begun = line.periods().releasing();
        if (begun != null && !begun.equals(name)) {
            Schedule.enqueue(line.periods().get(begun), line);
        }
        if (!name.equals(begun)) {
            Schedule.followCalendar(line.periods().get(name), line);
        }
        return Schedule.followHolds(line.periods().get(name), line);
    }

    private static @Nullable Period releasing(PendingChanges line) {
        String name = line.periods().releasing();
        return name == null ? null : Schedule.followParked(line.periods().get(name), line);
    }

    /** A held work order does not stop the line, so later periods go past a period that has nothing else open. */
    private static boolean hasOnlyParked(Period period) {
        return period.openUnits() == period.named().parked().total();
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
}
