package io.evenfeed.dispatcher.simulated;

import io.evenfeed.model.line.calendar.Shift;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.OrderedShift;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The demo's shifts: one every two minutes, with a break in its middle. They are extra shifts that begin when the demo
 * does, because it would join a weekly shift half way through. They are in UTC, where the clocks never change.
 *
 * @param first the number of the shift that starts at {@code firstStart}, which is a whole second
 */
record DemoShifts(int first, Instant firstStart) {
    private static final ZoneId ZONE = ZoneId.of("UTC");
    private static final int EVERY_SECONDS = 120;
    private static final int LENGTH_SECONDS = 116;
    private static final int BREAK_FROM_SECOND = 55;
    private static final int BREAK_SECONDS = 8;

    /** The calendar keeps the last hour's shifts, for the dashboard. */
    private static final int SHIFTS_KEPT = 32;

    static String name(int number) {
        return "shift-" + number;
    }

    /** It reaches one shift further, so that there is always working time ahead. */
    ShiftCalendar calendarFor(int number) {
        NavigableMap<LocalDate, List<Shift>> extra = new TreeMap<>();
        for (int each = Math.max(first, number - SHIFTS_KEPT); each <= number + 1; each++) {
            LocalTime start = LocalTime.ofInstant(start(each), ZONE);
            LocalTime pause = start.plusSeconds(BREAK_FROM_SECOND);
            extra.computeIfAbsent(date(each), date -> new ArrayList<>())
                    .add(new Shift(
                            name(each),
                            start,
                            start.plusSeconds(LENGTH_SECONDS),
                            List.of(new Shift.Break(pause, pause.plusSeconds(BREAK_SECONDS)))));
        }
        return new ShiftCalendar(ZONE, List.of(), new TreeSet<>(), extra);
    }

    OrderedShift ordered(int number) {
        return new OrderedShift(date(number).toString(), name(number), false, null);
    }

    Instant start(int number) {
        return firstStart.plusSeconds((long) (number - first) * EVERY_SECONDS);
    }

    Instant middle(int number) {
        return start(number).plusSeconds(LENGTH_SECONDS / 2);
    }

    private LocalDate date(int number) {
        return LocalDate.ofInstant(start(number), ZONE);
    }
}
