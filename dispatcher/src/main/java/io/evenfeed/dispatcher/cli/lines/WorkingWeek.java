package io.evenfeed.dispatcher.cli.lines;

import io.evenfeed.dispatcher.cli.output.Columns;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.model.line.calendar.DatedShift;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.calendar.Span;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Seven days of a calendar as a table, in the calendar's zone.
 *
 * @param takt without one, the table has no units
 */
public record WorkingWeek(ShiftCalendar calendar, @Nullable Duration takt, LocalDate firstDay) {
    private static final int DAYS = 7;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.ENGLISH);

    public void print(PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("DAY", "SHIFT", "TIME", "HOURS", "UNITS", "BREAKS"));
        List<DatedShift> all = new ArrayList<>();
        for (LocalDate date : firstDay.datesUntil(firstDay.plusDays(DAYS)).toList()) {
            List<DatedShift> shifts = calendar.shiftsOn(date);
            String day = DAY.format(date);
            if (calendar.closed().contains(date) || shifts.isEmpty()) {
                rows.add(row(day, calendar.closed().contains(date) ? "closed" : "-", "", "", "", ""));
                day = "";
            }
            for (DatedShift shift : shifts) {
                rows.add(row(
                        day,
                        Printable.of(shift.name()),
                        clock(shift.whole()),
                        hours(List.of(shift)),
                        units(List.of(shift)),
                        breaks(shift)));
                day = "";
            }
            all.addAll(shifts);
        }
        rows.add(row("7 days", "", "", hours(all), units(all), ""));

        out.println("  Working time in " + calendar.zone()
                + (takt == null ? "" : ", with the units at a takt of " + SettingsText.seconds(takt)) + ":");
        Columns.print(out, rows, column -> column == 3 || (column == 4 && takt != null));
        printClockChanges(out, all);
    }

    private List<String> row(String day, String shift, String time, String hours, String units, String breaks) {
        return takt == null
                ? List.of("  " + day, shift, time, hours, breaks)
                : List.of("  " + day, shift, time, hours, units, breaks);
    }

    private void printClockChanges(PrintWriter out, List<DatedShift> shifts) {
        Instant end = firstDay.plusDays(DAYS).atStartOfDay(calendar.zone()).toInstant();
        if (!shifts.isEmpty() && shifts.get(shifts.size() - 1).whole().end().isAfter(end)) {
            end = shifts.get(shifts.size() - 1).whole().end();
        }
        ZoneRules rules = calendar.zone().getRules();
        Instant start = firstDay.atStartOfDay(calendar.zone()).toInstant();
        for (ZoneOffsetTransition change = rules.nextTransition(start.minusSeconds(1));
                change != null && change.getInstant().isBefore(end);
                change = rules.nextTransition(change.getInstant())) {
            out.println("  On %s the clocks go %s from %s to %s."
                    .formatted(
                            DAY.format(change.getDateTimeBefore()),
                            change.isGap() ? "forward" : "back",
                            change.getDateTimeBefore().toLocalTime(),
                            change.getDateTimeAfter().toLocalTime()));
        }
    }

    private String breaks(DatedShift shift) {
        StringJoiner breaks = new StringJoiner(", ");
        Instant from = shift.whole().start();
        for (Span working : shift.working()) {
            if (working.start().isAfter(from)) {
                breaks.add(clock(new Span(from, working.start())));
            }
            from = working.end();
        }
        if (shift.whole().end().isAfter(from)) {
            breaks.add(clock(new Span(from, shift.whole().end())));
        }
        return breaks.toString();
    }

    private String clock(Span span) {
        return LocalTime.ofInstant(span.start(), calendar.zone()) + "-"
                + LocalTime.ofInstant(span.end(), calendar.zone());
    }

    private static String hours(List<DatedShift> shifts) {
        Duration time = shifts.stream().map(WorkingWeek::workingTime).reduce(Duration.ZERO, Duration::plus);
        String minutes = String.format(Locale.ROOT, "%d:%02d", time.toHours(), time.toMinutesPart());
        return time.toSecondsPart() == 0
                ? minutes
                : String.format(Locale.ROOT, "%s:%02d", minutes, time.toSecondsPart());
    }

    /** A unit fits if it is due before the shift's end, and the first one is due at its start. */
    private String units(List<DatedShift> shifts) {
        Duration each = takt;
        return each == null
                ? ""
                : Long.toString(shifts.stream()
                        .mapToLong(shift -> workingTime(shift).minusNanos(1).dividedBy(each) + 1)
                        .sum());
    }

    private static Duration workingTime(DatedShift shift) {
        return shift.working().stream()
                .map(part -> Duration.between(part.start(), part.end()))
                .reduce(Duration.ZERO, Duration::plus);
    }
}
