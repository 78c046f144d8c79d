package io.evenfeed.client.json;

import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day, dates and days of the week, as a calendar gives them. */
public final class WallTimes {

    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern MIDNIGHT = Pattern.compile("24:00(:00)?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private WallTimes() {}

    public static LocalTime time(String field, Value value) {
        String text = Names.strip(value.shown());
        if (MIDNIGHT.matcher(text).matches()) {
            return LocalTime.MIDNIGHT;
        }
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw new Refusal(
                    "invalid-time",
                    field + " is " + value.shown() + "; write a time of day as HH:mm or HH:mm:ss, such as 06:00");
        }
        return LocalTime.of(
                Integer.parseInt(time.group(1)),
                Integer.parseInt(time.group(2)),
                time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    public static LocalDate date(String field, Value value) {
        String text = Names.strip(value.shown());
        if (!DATE.matcher(text).matches()) {
            throw new Refusal("invalid-time", field + " is " + value.shown() + "; write a date such as 2026-03-02");
        }
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new Refusal("invalid-time", field + " is " + value.shown() + ", and there is no such date");
        }
    }

    /** A list, or text with commas. Each item is a day or a range of days, such as MON-FRI or SUN-THU. */
    public static Set<DayOfWeek> days(String field, Value value) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (Value item : value instanceof Value.Items list ? list.items() : List.of(value)) {
            for (String range : (item instanceof Value.Text text ? text.text() : item.shown()).split(",", -1)) {
                String[] ends = range.split("-", 2);
                DayOfWeek last = day(field, ends[ends.length - 1]);
                for (DayOfWeek day = day(field, ends[0]); day != last; day = day.plus(1)) {
                    days.add(day);
                }
                days.add(last);
            }
        }
        if (days.isEmpty()) {
            throw new Refusal("invalid-calendar", field + " is empty; give at least one day, or leave the shift out");
        }
        return Collections.unmodifiableSet(days);
    }

    /** From MON to SUN. */
    public static List<String> namesOf(Set<DayOfWeek> days) {
        return days.stream().sorted().map(WallTimes::nameOf).toList();
    }

    private static DayOfWeek day(String field, String given) {
        String name = Names.strip(given);
        for (DayOfWeek day : DayOfWeek.values()) {
            if (name.equalsIgnoreCase(nameOf(day)) || name.equalsIgnoreCase(day.name())) {
                return day;
            }
        }
        throw new Refusal(
                "invalid-calendar",
                field + " has '" + Refusal.brief(name)
                        + "'; a day is MON, TUE, WED, THU, FRI, SAT or SUN, and a range is such as MON-FRI");
    }

    private static String nameOf(DayOfWeek day) {
        return day.name().substring(0, 3);
    }
}
