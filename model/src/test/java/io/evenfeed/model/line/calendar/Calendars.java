package io.evenfeed.model.line.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Builds calendars from short texts, such as {@code early 06:00-14:00 10:00-10:30} for a shift with one break. */
public final class Calendars {

    public static final Set<DayOfWeek> WEEKDAYS = Set.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    private final ZoneId zone;
    private final List<ShiftCalendar.Weekly> shifts = new ArrayList<>();
    private final NavigableSet<LocalDate> closed = new TreeSet<>();
    private final NavigableMap<LocalDate, List<Shift>> extra = new TreeMap<>();

    public Calendars(String zone) {
        this.zone = ZoneId.of(zone);
    }

    public Calendars weekly(Set<DayOfWeek> days, String shift) {
        shifts.add(new ShiftCalendar.Weekly(days, shift(shift)));
        return this;
    }

    public Calendars daily(String shift) {
        return weekly(EnumSet.allOf(DayOfWeek.class), shift);
    }

    public Calendars closed(String date) {
        closed.add(LocalDate.parse(date));
        return this;
    }

    public Calendars extra(String date, String shift) {
        extra.computeIfAbsent(LocalDate.parse(date), first -> new ArrayList<>()).add(shift(shift));
        return this;
    }

    public ShiftCalendar build() {
        return new ShiftCalendar(zone, shifts, new TreeSet<>(closed), new TreeMap<>(extra)).validated();
    }

    private static Shift shift(String text) {
        String[] words = text.split("[ -]", -1);
        List<Shift.Break> breaks = new ArrayList<>();
        for (int i = 3; i < words.length; i += 2) {
            breaks.add(new Shift.Break(LocalTime.parse(words[i]), LocalTime.parse(words[i + 1])));
        }
        return new Shift(words[0], LocalTime.parse(words[1]), LocalTime.parse(words[2]), breaks);
    }
}
