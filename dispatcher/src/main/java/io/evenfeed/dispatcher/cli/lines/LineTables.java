package io.evenfeed.dispatcher.cli.lines;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.cli.output.Columns;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.dispatcher.cli.output.Table;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.rules.Rule;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lines for a person: all of them in tables, or one in detail. */
record LineTables(PrintWriter out, Instant now) {
    private static final String ABSENT = "-";
    private static final DateTimeFormatter TODAY = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ENGLISH);
    private static final DateTimeFormatter OTHER_DAY = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ENGLISH);

    /** State and settings side by side would not fit 120 columns. */
    void printAll(List<LineRecord> lines) {
        List<List<String>> states = new ArrayList<>();
        states.add(List.of("LINE", "PERIOD", "QUEUED", "LAST SEQ", "IN FLIGHT", "STATE", "ALERTS"));
        List<List<String>> settings = new ArrayList<>();
        settings.add(List.of("LINE", "TAKT", "MIN TAKT", "WIP LIMIT", "AT END", "CONTINUOUS", "CALENDAR", "FROZEN"));
        for (LineRecord line : lines) {
            states.add(cells(
                    line.line(),
                    line.period(),
                    line.queuedPeriods(),
                    line.lastSeq(),
                    line.inFlight(),
                    state(line),
                    Table.names(line.alerts())));
            if (line.settings() != null) {
                settings.add(settingsRow(line.line(), line.settings()));
            }
        }
        Columns.print(out, states, column -> column >= 2 && column <= 4);
        out.println();
        if (settings.size() == 1) {
            out.println("No line has settings; 'evenfeed configure' gives them.");
        } else {
            Columns.print(out, settings, column -> column >= 1 && column <= 3);
        }
        printRules(lines);
        for (LineRecord line : lines) {
            line.warnings().forEach(warning -> out.println(Printable.of("warning: " + line.line() + ": " + warning)));
        }
    }

    void printDetail(LineRecord line) {
        out.println(Printable.of(line.line()));
        SettingsText.row(out, "state", state(line));
        SettingsText.row(out, "period", line.period());
        SettingsText.row(out, "queued", Listing.amount((int) line.queuedPeriods(), "period"));
        SettingsText.row(out, "last seq", line.lastSeq());
        SettingsText.row(out, "in flight", line.inFlight());
        SettingsText.row(out, "announced", line.frozen() == 0 ? null : Listing.amount((int) line.frozen(), "unit"));
        SettingsText.row(
                out,
                "evenness",
                line.recent() == null || line.recent().units() == 0
                        ? null
                        : line.recent().described());
        SettingsText.row(out, "held", Table.names(line.heldBranches()));
        line.heldWorkOrders().forEach(id -> SettingsText.row(out, "held", "work order " + id));
        SettingsText.row(out, "alerts", Table.names(line.alerts()));
        line.warnings().forEach(warning -> SettingsText.row(out, "warning", warning));
        SettingsText.row(out, "as of", time(line.at(), line.zone()));
        out.println();
        LineSettings settings = line.settings();
        if (settings == null) {
            out.println("  It has no settings; 'evenfeed configure' gives them.");
            return;
        }
        SettingsText.row(out, "revision", line.revision());
        SettingsText.print(out, GivenSettings.of(settings));
        ShiftCalendar calendar = settings.calendar();
        if (calendar != null) {
            out.println();
            new WorkingWeek(calendar, settings.takt(), calendar.dateOf(now)).print(out);
        }
    }

    private void printRules(List<LineRecord> lines) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("LINE", "RULES"));
        for (LineRecord line : lines) {
            if (line.settings() != null && !line.settings().sequenceRules().isEmpty()) {
                rows.add(cells(
                        line.line(),
                        Table.names(line.settings().sequenceRules().stream()
                                .map(Rule::name)
                                .toList())));
            }
        }
        if (rows.size() > 1) {
            out.println();
            Columns.print(out, rows, column -> false);
        }
    }

    private static List<String> settingsRow(String line, LineSettings settings) {
        GivenSettings.GivenCalendar calendar = GivenSettings.of(settings).calendar();
        return cells(
                line,
                settings.takt() == null ? null : SettingsText.seconds(settings.takt()),
                settings.minTakt() == null ? null : SettingsText.seconds(settings.minTakt()),
                settings.wipLimit(),
                JsonObject.wordFor(settings.atEnd()),
                SettingsText.yesOrNo(settings.continuous()),
                calendar == null ? null : SettingsText.summary(calendar),
                settings.frozenUnits() == 0 ? null : settings.frozenUnits());
    }

    private String state(LineRecord line) {
        return line.state(until -> time(until, line.zone()));
    }

    private String time(Instant time, ZoneId zone) {
        boolean today = LocalDate.ofInstant(time, zone).equals(LocalDate.ofInstant(now, zone));
        return (today ? TODAY : OTHER_DAY).format(time.atZone(zone)) + (zone.equals(ZoneOffset.UTC) ? " UTC" : "");
    }

    private static List<String> cells(@Nullable Object... values) {
        return Arrays.stream(values)
                .map(value -> Printable.of(Objects.toString(value, ABSENT)))
                .toList();
    }
}
