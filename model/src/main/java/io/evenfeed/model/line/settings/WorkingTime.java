package io.evenfeed.model.line.settings;

import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.Pace;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The time in which a period may release: that of the line's calendar, or all time, outside the order's own breaks.
 *
 * @param breaks sorted and apart
 */
public record WorkingTime(@Nullable ShiftCalendar calendar, List<Pace.Break> breaks) {

    /** Negative if {@code to} is the earlier one. */
    public Duration between(Instant from, Instant to) {
        if (to.isBefore(from)) {
            return between(to, from).negated();
        }
        long millis = inCalendar(from, to);
        for (Pace.Break pause : breaks) {
            millis -= inCalendar(
                    pause.start().isAfter(from) ? pause.start() : from,
                    pause.end().isBefore(to) ? pause.end() : to);
        }
        return Duration.ofMillis(millis);
    }

    /** The first working moment by which so much working time has passed since {@code from}, or {@link CalendarTime#NEVER}. */
    public Instant after(Instant from, Duration worked) {
        Instant time = from;
        long left = worked.toMillis();
        for (Pace.Break pause : breaks) {
            long untilPause = inCalendar(time, pause.start());
            if (untilPause > left) {
                break;
            }
            left -= untilPause;
            time = pause.end().isAfter(time) ? pause.end() : time;
        }
        Instant reached = calendar == null ? time.plusMillis(left) : new CalendarTime(calendar).after(time, left);
        return reached.isBefore(CalendarTime.NEVER) ? reached : CalendarTime.NEVER;
    }

    /** The moment at which so much working time, a millisecond or more, has passed. It may be the start of a break. */
    public Instant whenWorked(Instant from, Duration worked) {
        Instant lastMoment = after(from, worked.minusMillis(1));
        return lastMoment.equals(CalendarTime.NEVER) ? lastMoment : lastMoment.plusMillis(1);
    }

    /** The time itself, or the next working moment after it. */
    public Instant firstFrom(Instant time) {
        return after(time, Duration.ZERO);
    }

    /** A break of a shift lies in that shift. */
    public boolean isOutsideShifts(Instant time) {
        return calendar != null && !new CalendarTime(calendar).isInShift(time);
    }

    /** When a break next begins, or a shift next begins or ends. The reason to wait can change then. */
    public Optional<Instant> nextStopAfter(Instant time) {
        Instant stop = calendar == null ? null : new CalendarTime(calendar).nextChangeAfter(time);
        for (Pace.Break pause : breaks) {
            if (pause.start().isAfter(time) && (stop == null || pause.start().isBefore(stop))) {
                return Optional.of(pause.start());
            }
        }
        return Optional.ofNullable(stop);
    }

    private long inCalendar(Instant from, Instant to) {
        if (!to.isAfter(from)) {
            return 0;
        }
        return calendar == null
                ? to.toEpochMilli() - from.toEpochMilli()
                : new CalendarTime(calendar).between(from, to);
    }
}
