package io.evenfeed.model.line.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures a calendar's working time, in milliseconds. It walks from day to day, and skips whole weeks in which no day is
 * closed, no shift is extra and the clocks do not change. It looks at most a century ahead, so every call ends.
 */
public final class CalendarTime {

    /** The answer if the working time runs out. It lies after every time that an input can give. */
    public static final Instant NEVER = Instant.parse("9999-12-31T00:00:00Z");

    private static final int YEARS_AHEAD = 100;

    /** Where a walk stopped, and the working time that it passed. */
    private record Walk(Instant stop, long worked) {}

    private final ShiftCalendar calendar;

    public CalendarTime(ShiftCalendar calendar) {
        this.calendar = calendar;
    }

    /** Zero if {@code to} is not the later one. */
    public long between(Instant from, Instant to) {
        return walk(from, to, Long.MAX_VALUE).worked();
    }

    /** The first working moment by which so much working time has passed since {@code from}, or {@link #NEVER}. */
    public Instant after(Instant from, long worked) {
        return walk(from, NEVER, worked).stop();
    }

    /** Whether the time lies in a shift, or in one of its breaks. */
    public boolean isInShift(Instant time) {
        return shiftAt(time) != null;
    }

    /** When the present stretch of work ends, or else the present shift, or else when the next shift starts. */
    public Instant nextChangeAfter(Instant time) {
        DatedShift shift = shiftAt(time);
        if (shift == null) {
            Instant work = after(time, 0);
            DatedShift next = work.equals(NEVER) ? null : shiftAt(work);
            return next == null ? NEVER : next.whole().start();
        }
        for (Span part : shift.working()) {
            if (part.contains(time)) {
                return part.end();
            }
        }
        return shift.whole().end();
    }

    /** When the calendar's last working time ends: {@link #NEVER} if it has a weekly shift. */
    public Instant endOfAllWork() {
        if (!calendar.shifts().isEmpty()) {
            return NEVER;
        }
        for (LocalDate date : calendar.extra().descendingKeySet()) {
            List<DatedShift> shifts = calendar.shiftsOn(date);
            if (!shifts.isEmpty()) {
                List<Span> parts = shifts.get(shifts.size() - 1).working();
                return parts.get(parts.size() - 1).end();
            }
        }
        return Instant.EPOCH;
    }

    private @Nullable DatedShift shiftAt(Instant time) {
        List<DatedShift> shifts = calendar.shiftsBetween(time, time.plusMillis(1));
        return shifts.isEmpty() ? null : shifts.get(0);
    }

    private Walk walk(Instant from, Instant to, long most) {
        LocalDate today = calendar.dateOf(from);
        LocalDate last = earlier(calendar.dateOf(to).plusDays(1), today.plusYears(YEARS_AHEAD));
        if (calendar.shifts().isEmpty()) {
            last = calendar.extra().isEmpty()
                    ? LocalDate.MIN
                    : earlier(last, calendar.extra().lastKey());
        }
        long worked = 0;
        for (LocalDate date = today.minusDays(1); !date.isAfter(last); date = date.plusDays(1)) {
            long weeks = date.isAfter(today.plusDays(1)) ? ordinaryWeeks(date, last) : 0;
            if (weeks > 0) {
                long week = workedInAnOrdinaryWeek();
                weeks = week == 0 ? weeks : Math.min(weeks, (most - worked) / week);
                worked += weeks * week;
                date = date.plusWeeks(weeks);
            }
            for (DatedShift shift : calendar.shiftsOn(date)) {
                for (Span part : shift.working()) {
                    long start = Math.max(from.toEpochMilli(), part.start().toEpochMilli());
                    long length =
                            Math.max(0, Math.min(to.toEpochMilli(), part.end().toEpochMilli()) - start);
                    if (length > Math.max(0, most - worked)) {
                        return new Walk(Instant.ofEpochMilli(start + most - worked), most);
                    }
                    worked += length;
                }
            }
        }
        return new Walk(NEVER, worked);
    }

    /** A shift can reach into the next day, so the weeks end two days before the clocks change or the walk ends. */
    private long ordinaryWeeks(LocalDate from, LocalDate last) {
        LocalDate until = earlier(last.minusDays(2), calendar.closed().ceiling(from));
        until = earlier(until, calendar.extra().ceilingKey(from));
        ZoneOffsetTransition change = calendar.zone()
                .getRules()
                .nextTransition(from.minusDays(1).atStartOfDay(calendar.zone()).toInstant());
        if (change != null) {
            until = earlier(until, calendar.dateOf(change.getInstant()).minusDays(2));
        }
        return Math.max(0, ChronoUnit.WEEKS.between(from, until));
    }

    private long workedInAnOrdinaryWeek() {
        long seconds = 0;
        for (ShiftCalendar.Weekly weekly : calendar.shifts()) {
            for (Shift.Seconds part : weekly.shift().working()) {
                seconds += (long) weekly.days().size() * (part.to() - part.from());
            }
        }
        return seconds * 1000;
    }

    private static LocalDate earlier(LocalDate date, @Nullable LocalDate other) {
        return other != null && other.isBefore(date) ? other : date;
    }
}
