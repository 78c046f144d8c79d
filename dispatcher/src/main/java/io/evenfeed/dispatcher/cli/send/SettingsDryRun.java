package io.evenfeed.dispatcher.cli.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.input.EventMessage;
import io.evenfeed.dispatcher.cli.lines.SettingsText;
import io.evenfeed.dispatcher.cli.lines.WorkingWeek;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineEvent;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Shows settings as they were understood: to a person with a week's working time, or as the events that would be sent. */
final class SettingsDryRun {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final Instant now;
    private final @Nullable LocalDate firstDay;

    /** Many lines share one calendar, and its week is printed only for the first. */
    private final Map<WorkingWeek, String> firstLineByWeek = new HashMap<>();

    /** Without a first day, the week starts today in each line's zone. */
    SettingsDryRun(PrintWriter out, PrintWriter err, boolean json, Instant now, @Nullable LocalDate firstDay) {
        this.out = out;
        this.err = err;
        this.json = json;
        this.now = now;
        this.firstDay = firstDay;
    }

    void show(List<LineEvent.Configure> events) {
        for (int i = 0; i < events.size(); i++) {
            LineEvent.Configure event = events.get(i);
            if (json) {
                out.println(Printable.of(new String(EventMessage.write(event), UTF_8)));
            } else {
                out.print(i == 0 ? "" : System.lineSeparator());
                show(event);
            }
            ShiftCalendar calendar = event.merge() ? null : calendarOf(event.settings());
            if (calendar != null && !new CalendarTime(calendar).endOfAllWork().isAfter(now)) {
                err.println(Printable.of("warning: the calendar has no working time ahead, so line " + event.line()
                        + " would release nothing"));
            }
        }
    }

    private void show(LineEvent.Configure event) {
        GivenSettings settings = event.settings();
        out.println(Printable.of(event.line()));
        SettingsText.row(out, "revision", event.revision());
        SettingsText.print(out, settings);
        ShiftCalendar calendar = calendarOf(settings);
        if (event.merge()) {
            out.println("  All else stays as it is.");
        } else if (settings.equals(new GivenSettings(null, null, null, null, null, null, null, null))) {
            out.println("  All its settings are removed.");
        } else if (calendar == null) {
            out.println("  It has no calendar, so all time is working time.");
        }
        if (calendar == null || (event.merge() && calendar.shifts().isEmpty())) {
            if (settings.calendar() != null) {
                out.println(
                        "  Its working time depends on the rest of its calendar; 'evenfeed lines --line' shows that.");
            }
            return;
        }
        WorkingWeek week =
                new WorkingWeek(calendar, settings.takt(), firstDay != null ? firstDay : calendar.dateOf(now));
        String sameAs = firstLineByWeek.putIfAbsent(week, event.line());
        if (sameAs != null) {
            out.println(Printable.of("  Its working time is that of " + sameAs + "."));
        } else {
            out.println();
            week.print(out);
        }
        if (event.merge()) {
            out.println(
                    "  The week shows only what is given here, without the closed days or extra shifts that the line keeps.");
        }
    }

    /** The calendar as far as it is given. Null without a zone, which only a merge can lack. */
    private static @Nullable ShiftCalendar calendarOf(GivenSettings settings) {
        GivenSettings.GivenCalendar given = settings.calendar();
        return given == null || given.zone() == null
                ? null
                : new ShiftCalendar(
                        given.zone(),
                        Objects.requireNonNullElse(given.shifts(), List.of()),
                        Objects.requireNonNullElseGet(given.closed(), TreeSet::new),
                        Objects.requireNonNullElseGet(given.extra(), TreeMap::new));
    }
}
