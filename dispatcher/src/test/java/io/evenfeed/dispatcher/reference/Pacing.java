package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Timetable.Anchor;
import org.jspecify.annotations.Nullable;

/** When the reference's paced units are due, and how late a period is. */
final class Pacing {
    private final ReferenceLine line;

    /** The takt of the line's last unit, if it had one. */
    private @Nullable Ratio lastTakt;

    Pacing(ReferenceLine line) {
        this.line = line;
    }

    long nextDue(Period period, Ratio takt) {
        long due = period.start();
        if (period.timetable != null) {
            due = Math.max(due, period.timetable.due(period.units.size()));
        } else if (lastTakt != null) {
            long lastDue = line.lastUnit().dueOrReleasedAt();
            boolean hasLaterStart = period.pace().start() != null && period.start() > lastDue;
            if (!hasLaterStart) {
                due = Math.max(due, lastDue + line.rules.gapBetweenPeriods(lastTakt, takt));
            }
        }
        return period.pace().skipBreak(due);
    }

    /** Notes that the period's next unit goes now. Returns its {@code dueAt}, if it has one. */
    @Nullable
    Long takeTurn(Period period, long now) {
        Ratio takt = period.takt;
        if (takt == null) {
            lastTakt = null;
            return null;
        }
        int released = period.units.size();
        Ratio spacing = line.rules.spacing(period, takt);
        long due = nextDue(period, takt);
        Anchor turn =
                new Anchor(released, line.rules.makesUp(period.pace().workingTime(due, now), spacing) ? due : now);
        if (period.timetable == null) {
            Anchor promised = isPromisedAtStart(period) ? new Anchor(0, period.start()) : turn;
            period.timetable = new Timetable(period.pace(), takt, spacing, turn, promised);
        } else if (period.timetable.due(released) != turn.time()) {
            period.timetable = period.timetable.resumedAt(turn);
        }
        lastTakt = takt;
        return turn.time();
    }

    /** Carries a running timetable over to the period's present pace, takt and holds. */
    void updateTimetable(Period period) {
        Timetable old = period.timetable;
        if (old == null || period.takt == null || period.status == Period.Status.COMPLETE) {
            period.timetable = null;
            return;
        }
        int released = period.units.size();
        Timetable changed =
                old.changedTo(period.pace(), period.takt, line.rules.spacing(period, period.takt), released);
        boolean beginsAgain = !changed.equals(old) && period.start() > changed.due(released);
        period.timetable = beginsAgain ? null : changed;
    }

    /** A postponed period that another one has overtaken begins again, a takt behind that one. */
    void endInterruptedTimetable(Period current) {
        if (current.timetable != null && !line.lastUnit().period().equals(current.name())) {
            current.timetable = null;
        }
    }

    /** When the last unit's takt is over, if nothing stops the line from now on. */
    long expectedEnd(Period period, Ratio takt, long now) {
        int released = period.units.size();
        int left = Tally.total(period.left());
        long next = nextRelease(period, takt, now);
        Timetable timetable = period.timetable;
        boolean onTime = timetable != null && timetable.spacing().equals(takt) && timetable.due(released) == next;
        long nextWork = timetable != null && onTime
                ? timetable.due(released + left)
                : period.pace().plusWorkingTime(next, takt.timesRoundedUp(left));
        // A period whose time is up as a break begins has ended then, and not after that break.
        return period.pace().plusWorkingTime(next, period.pace().workingTime(next, nextWork) - 1) + 1;
    }

    /** The working time by which the period is behind its end, or behind its takt since it began. */
    long lateness(Period period, Ratio takt, long now) {
        Pace pace = period.pace();
        if (pace.end() != null) {
            return pace.workingTime(pace.end(), expectedEnd(period, takt, now));
        } else if (period.timetable != null) {
            return pace.workingTime(period.timetable.promisedDue(period.units.size()), nextRelease(period, takt, now));
        }
        return isPromisedAtStart(period) ? pace.workingTime(period.start(), nextRelease(period, takt, now)) : 0;
    }

    private long nextRelease(Period period, Ratio takt, long now) {
        return period.pace().skipBreak(Math.max(now, nextDue(period, takt)));
    }

    private static boolean isPromisedAtStart(Period period) {
        return period.pace().start() != null && period.units.isEmpty();
    }
}
