package io.evenfeed.model.line.pacing;

import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.settings.WorkingTime;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one reason why a line's next unit does not go. Its wake-up time, its alerts and the monitor all derive from it. */
public sealed interface Wait {

    /** As the monitor and the stored state spell it. */
    String code();

    /** When the reason ends by itself. Empty if it takes an input. */
    default Optional<Instant> until() {
        return Optional.empty();
    }

    /** The line is held, or its first announced unit, or every unit that the period has left. */
    record Held() implements Wait {
        @Override
        public String code() {
            return "held";
        }
    }

    /** The period has ended, and its units are to be carried into one that has yet to be ordered. */
    record NextPeriod() implements Wait {
        @Override
        public String code() {
            return "next-period";
        }
    }

    /** The calendar's working time runs out before the next unit is due. */
    record NoWorkingTime() implements Wait {
        @Override
        public String code() {
            return "no-working-time";
        }
    }

    record BeforeStart(Instant start) implements Wait {
        @Override
        public String code() {
            return "before-start";
        }

        @Override
        public Optional<Instant> until() {
            return Optional.of(start);
        }
    }

    record OutsideShift(Instant nextWork) implements Wait {
        @Override
        public String code() {
            return "outside-shift";
        }

        @Override
        public Optional<Instant> until() {
            return Optional.of(nextWork);
        }
    }

    record InBreak(Instant end) implements Wait {
        @Override
        public String code() {
            return "break";
        }

        @Override
        public Optional<Instant> until() {
            return Optional.of(end);
        }
    }

    record AtLimit() implements Wait {
        @Override
        public String code() {
            return "limit";
        }
    }

    record Takt(Instant due) implements Wait {
        @Override
        public String code() {
            return "takt";
        }

        @Override
        public Optional<Instant> until() {
            return Optional.of(due);
        }
    }

    /** Inputs that were sent earlier have yet to take effect. */
    record CatchingUp() implements Wait {
        @Override
        public String code() {
            return "catching-up";
        }
    }

    /** The plan is still a draft, or its next unit waits for a search under sequence rules. */
    record Searching() implements Wait {
        @Override
        public String code() {
            return "searching";
        }
    }

    /** The first reason that applies to the current period, or null if its next unit may go. */
    static @Nullable Wait of(Period period, PendingChanges line, boolean catchingUp) {
        Instant now = line.now();
        if (line.holds().line() || isHeld(period, line)) {
            return new Held();
        }
        PeriodSettings settings = PeriodSettings.of(period, line);
        if (awaitsNextPeriod(period, line) && period.progress().frozen() == 0) {
            return new NextPeriod();
        }
        WorkingTime workingTime = settings.workingTime();
        Instant working = workingTime.firstFrom(now);
        Instant start = period.order().start();
        Timetable timetable = Timetable.of(settings);
        Instant due = timetable != null
                ? timetable.nextDue(line.flow())
                : start != null && start.isAfter(now) ? workingTime.firstFrom(start) : now;
        if (working.equals(CalendarTime.NEVER) || due.equals(CalendarTime.NEVER)) {
            return new NoWorkingTime();
        }
        if (start != null && start.isAfter(now)) {
            return new BeforeStart(start);
        }
        if (working.isAfter(now)) {
            return workingTime.isOutsideShifts(now) ? new OutsideShift(working) : new InBreak(working);
        }
        if (settings.freePlaces(line.flow()) == 0) {
            return new AtLimit();
        }
        if (due.isAfter(now)) {
            return new Takt(due);
        }
        if (catchingUp) {
            return new CatchingUp();
        }
        return period.progress().units() >= period.plan().readyUpTo()
                        && period.plan().isProvisional()
                ? new Searching()
                : null;
    }

    /** Whether the period has ended, and its open units are to be carried into one that has yet to be ordered. */
    static boolean awaitsNextPeriod(Period period, PendingChanges line) {
        Instant stop = PeriodSettings.of(period, line).stopsAt();
        return stop != null
                && !stop.isAfter(line.now())
                && line.settings().atEnd() == LineSettings.AtEnd.CARRY
                && line.periods().following(period) == null;
    }

    private static boolean isHeld(Period period, PendingChanges line) {
        return period.progress().frozen() == 0
                ? line.holds().coverAllOpenIn(period)
                : line.holds().freeAnnouncedUnits(period, line.units().of(period), 1) == 0;
    }
}
