package io.evenfeed.model.line.calendar;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;

/**
 * When a line works, in its own zone. A shift belongs to the date on which it starts.
 *
 * @param closed dates on which no weekly shift starts
 * @param extra shifts on single dates, which may be closed ones
 */
public record ShiftCalendar(
        ZoneId zone, List<Weekly> shifts, NavigableSet<LocalDate> closed, NavigableMap<LocalDate, List<Shift>> extra) {

    public static final int MOST_WEEKLY_SHIFTS = 100;
    public static final int MOST_EXTRA_SHIFTS = 366;
    public static final int MOST_CLOSED_DAYS = 1_000;
    public static final int MOST_BREAKS = 12;
    public static final int LONGEST_NAME = 64;

    public record Weekly(Set<DayOfWeek> days, Shift shift) {}

    public ShiftCalendar {
        shifts = List.copyOf(shifts);
        closed = Collections.unmodifiableNavigableSet(closed);
        extra = Collections.unmodifiableNavigableMap(extra);
    }

    /** Refuses shifts that contradict each other. Inputs are validated; stored state never is. */
    public ShiftCalendar validated() {
        CalendarCheck.run(this);
        return this;
    }

    /** The date that the line's clocks show. */
    public LocalDate dateOf(Instant time) {
        return LocalDate.ofInstant(time, zone);
    }

    /** The shifts that start on this date, in order. One whose working time the clocks skip altogether is left out. */
    public List<DatedShift> shiftsOn(LocalDate date) {
        List<DatedShift> dated = new ArrayList<>();
        for (Shift shift : startingOn(date)) {
            List<Span> working = new ArrayList<>();
            shift.working().forEach(part -> working.add(spanOn(date, part)));
            working.removeIf(part -> part.start().equals(part.end()));
            if (!working.isEmpty()) {
                dated.add(new DatedShift(shift.name(), date, spanOn(date, shift.whole()), working));
            }
        }
        return dated;
    }

    /** The shifts that have some of their time, breaks included, from one instant up to another. */
    public List<DatedShift> shiftsBetween(Instant from, Instant to) {
        return dateOf(from)
                .minusDays(1)
                .datesUntil(dateOf(to).plusDays(2))
                .flatMap(date -> shiftsOn(date).stream())
                .filter(shift -> shift.whole().end().isAfter(from)
                        && shift.whole().start().isBefore(to))
                .toList();
    }

    List<Shift> startingOn(LocalDate date) {
        List<Shift> starting = new ArrayList<>(extra.getOrDefault(date, List.of()));
        if (!closed.contains(date)) {
            for (Weekly weekly : shifts) {
                if (weekly.days().contains(date.getDayOfWeek())) {
                    starting.add(weekly.shift());
                }
            }
        }
        starting.sort(Comparator.comparing(Shift::start));
        return starting;
    }

    private Span spanOn(LocalDate date, Shift.Seconds seconds) {
        LocalDateTime midnight = date.atStartOfDay();
        return new Span(instantOf(midnight.plusSeconds(seconds.from())), instantOf(midnight.plusSeconds(seconds.to())));
    }

    /**
     * The first moment at which the clocks show this time or a later one. So a skipped time is the moment of the jump, and
     * a repeated time is its first pass. Later times never give earlier instants, so shifts cannot come to overlap.
     */
    private Instant instantOf(LocalDateTime local) {
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        return change != null && change.isGap()
                ? change.getInstant()
                : local.toInstant(zone.getRules().getOffset(local));
    }
}
