package io.evenfeed.model.line.calendar;

import io.evenfeed.model.cycle.Refusal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Refuses a calendar whose shifts overlap, share a name on one day, or have a break outside themselves. */
final class CalendarCheck {

    private static final LocalDate ANY_MONDAY = LocalDate.of(2001, 1, 1);

    private CalendarCheck() {}

    static void run(ShiftCalendar calendar) {
        calendar.shifts().forEach(weekly -> checkBreaks(weekly.shift()));
        calendar.extra().values().forEach(shifts -> shifts.forEach(CalendarCheck::checkBreaks));

        ShiftCalendar ordinary =
                new ShiftCalendar(calendar.zone(), calendar.shifts(), new TreeSet<>(), new TreeMap<>());
        ANY_MONDAY
                .datesUntil(ANY_MONDAY.plusWeeks(1))
                .forEach(date -> checkDay(ordinary, date, CalendarCheck::weekday));
        for (LocalDate date : calendar.extra().keySet()) {
            checkDay(calendar, date.minusDays(1), LocalDate::toString);
            checkDay(calendar, date, LocalDate::toString);
        }
    }

    private static void checkBreaks(Shift shift) {
        for (Shift.Break pause : shift.breaks()) {
            if (pause.start().equals(pause.end())
                    || shift.secondsOf(pause).to() > shift.whole().to()) {
                throw invalid("the break from " + pause.start() + " to " + pause.end() + " does not lie within shift "
                        + described(shift));
            }
        }
        if (shift.working().isEmpty()) {
            throw invalid("the breaks of shift " + described(shift) + " leave it no working time");
        }
    }

    /** Compares the date's shifts with each other, and its last one with the next date's first. */
    private static void checkDay(ShiftCalendar calendar, LocalDate date, Function<LocalDate, String> day) {
        List<Shift> shifts = calendar.startingOn(date);
        List<Shift> nextDay = calendar.startingOn(date.plusDays(1));
        Set<String> names = new HashSet<>();
        for (int i = 0; i < shifts.size(); i++) {
            Shift shift = shifts.get(i);
            int end = shift.whole().to();
            if (i + 1 < shifts.size() && shifts.get(i + 1).whole().from() < end) {
                throw overlap(shift, day.apply(date), shifts.get(i + 1), day.apply(date));
            }
            if (!nextDay.isEmpty() && nextDay.get(0).whole().from() + Shift.DAY_SECONDS < end) {
                throw overlap(shift, day.apply(date), nextDay.get(0), day.apply(date.plusDays(1)));
            }
            if (!names.add(shift.name())) {
                throw invalid("two shifts on " + day.apply(date) + " are called " + shift.name()
                        + "; an order could not tell them apart, so rename one");
            }
        }
    }

    private static Refusal overlap(Shift first, String firstDay, Shift second, String secondDay) {
        return invalid("shift " + described(first) + " on " + firstDay + " overlaps shift " + described(second) + " on "
                + secondDay);
    }

    private static String described(Shift shift) {
        return shift.name() + " (" + shift.start() + " to " + shift.end() + ")";
    }

    private static String weekday(LocalDate date) {
        return date.getDayOfWeek().name().substring(0, 3);
    }

    private static Refusal invalid(String message) {
        return new Refusal("invalid-calendar", message);
    }
}
