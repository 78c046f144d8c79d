package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.Schedule.Anchor;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When the units of a paced period are due.
 *
 * @param takt in milliseconds, as ordered
 * @param spacing the time between releases: the takt, stretched by the share of the held branches, whose turns pass
 *     unused so that the others keep their own rate
 */
record Timetable(Period period, Fraction takt, Fraction spacing) {
    private static final long SECOND = 1000;

    /** Null for a period without a pace. */
    static @Nullable Timetable of(Period period) {
        Pace pace = period.order().pace();
        Duration given = pace.takt();
        Instant end = pace.end();
        int units = period.order().counts().total();
        Fraction takt;
        if (given != null) {
            takt = Fraction.of(given.toNanos(), 1_000_000);
        } else if (end != null && units > 0) {
            takt = Fraction.of(pace.working(period.start(), end.toEpochMilli()), units);
        } else {
            return null;
        }
        Plan plan = period.plan();
        int planned = plan.sequence().length();
        int free = plan.releasable() - plan.before().units();
        return new Timetable(
                period, takt, free == 0 || free == planned ? takt : takt.times(Fraction.of(planned, free)));
    }

    /** The schedule for {@code next}, a changed {@code old}: a new takt counts from the last unit released. */
    static @Nullable Schedule carried(Period old, Period next) {
        Schedule schedule = old.schedule();
        Timetable was = of(old);
        Timetable is = of(next);
        if (schedule == null || was == null || is == null) {
            return null;
        }
        int last = old.progress().units() - 1;
        boolean samePace = was.pace().equals(is.pace()) && was.takt.equals(is.takt);
        if (samePace && was.spacing.equals(is.spacing)) {
            return schedule;
        }
        Anchor actual = new Anchor(was.due(schedule, last), last);
        if (next.start() > is.due(actual, last + 1, is.spacing)) {
            return null; // Postponed: it begins afresh at its new start, and is not late for the wait.
        }
        return new Schedule(samePace ? schedule.promised() : actual, actual);
    }

    long due(Schedule schedule, int position) {
        return due(schedule.actual(), position, spacing);
    }

    /** When the next unit is due. A period that had to wait its turn keeps a takt behind the one before it. */
    long nextDue(Flow flow) {
        Schedule schedule = period.schedule();
        long due = period.start();
        if (schedule != null) {
            due = Math.max(due, due(schedule, released()));
        } else if (flow.lastTakt() > 0 && (pace().start() == null || due <= flow.lastDue())) {
            due = Math.max(due, flow.lastDue() + Math.min(flow.lastTakt(), millis(1, takt)));
        }
        return pace().after(due, 0);
    }

    /** The schedule for releasing at {@code now}. After a stall it resumes from now, so that there is no burst. */
    Schedule resumed(Flow flow, long now) {
        long due = nextDue(flow);
        long inOneSecond = (long) (SECOND / spacing.doubleValue());
        long tolerated = inOneSecond == 0 ? SECOND : millis(inOneSecond, spacing) - 1;
        Anchor actual = new Anchor(pace().working(due, now) < tolerated ? due : now, released());
        Schedule schedule = period.schedule();
        if (schedule != null && actual.time() == due(schedule, released())) {
            return schedule;
        }
        Anchor promised = promised();
        return new Schedule(promised == null ? actual : promised, actual);
    }

    /** When the last unit's takt will be over, if nothing stops the line from now on. */
    long expectedEnd(Flow flow, long now) {
        long next = nextRelease(flow, now);
        Schedule schedule = period.schedule();
        return schedule != null && spacing.equals(takt) && next == due(schedule, released())
                ? due(schedule, period.plan().units())
                : pace().after(next, millis(period.unitsLeft(), takt));
    }

    /** How much working time the period is behind its {@code end}, or behind its takt since it began. */
    long lateness(Flow flow, long now) {
        Instant end = pace().end();
        Anchor promised = promised();
        if (end != null) {
            return pace().working(end.toEpochMilli(), expectedEnd(flow, now));
        }
        return promised == null ? 0 : pace().working(due(promised, released(), takt), nextRelease(flow, now));
    }

    /** When the period is late by more than one takt, and at least a second, if no unit goes until then. */
    long lateAt(Flow flow, long now) {
        long slack = Math.max(SECOND, millis(1, takt)) - lateness(flow, now);
        if (slack < 0) {
            return now;
        }
        return pace().end() == null && promised() == null
                ? LineState.NEVER
                : pace().after(nextRelease(flow, now), slack + 1);
    }

    long wholeTakt() {
        return millis(1, takt);
    }

    private long nextRelease(Flow flow, long now) {
        return pace().after(Math.max(nextDue(flow), now), 0);
    }

    private @Nullable Anchor promised() {
        Schedule schedule = period.schedule();
        if (schedule != null) {
            return schedule.promised();
        }
        return pace().start() != null && released() == 0 ? new Anchor(period.start(), 0) : null;
    }

    private long due(Anchor anchor, int position, Fraction each) {
        return pace().after(anchor.time(), millis(position - anchor.position(), each));
    }

    /** Rounded up, so that no unit is early. */
    private static long millis(long units, Fraction each) {
        BigInteger[] whole =
                each.numerator().multiply(BigInteger.valueOf(units)).divideAndRemainder(each.denominator());
        return whole[0].longValueExact() + Math.max(0, whole[1].signum());
    }

    private int released() {
        return period.progress().units();
    }

    private Pace pace() {
        return period.order().pace();
    }
}
