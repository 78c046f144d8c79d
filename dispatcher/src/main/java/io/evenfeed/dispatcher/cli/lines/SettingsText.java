package io.evenfeed.dispatcher.cli.lines;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.WallTimes;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.dispatcher.cli.output.RuleText;
import io.evenfeed.model.line.calendar.Shift;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Pace;
import java.io.PrintWriter;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line's settings for a person. */
public final class SettingsText {
    private static final int LABEL_WIDTH = 12;
    private static final int DATES_IN_A_ROW = 8;

    private SettingsText() {}

    /** Prints a row for each setting that is given. */
    public static void print(PrintWriter out, GivenSettings settings) {
        row(out, "takt", settings.takt() == null ? null : seconds(settings.takt()));
        row(out, "min takt", settings.minTakt() == null ? null : seconds(settings.minTakt()));
        row(out, "wip limit", settings.wipLimit());
        row(out, "at end", settings.atEnd() == null ? null : atEnd(settings.atEnd()));
        row(out, "continuous", settings.continuous() == null ? null : yesOrNo(settings.continuous()));
        row(out, "frozen zone", settings.frozenUnits() == null ? null : frozenZone(settings.frozenUnits()));
        if (settings.sequenceRules() != null) {
            rows(
                    out,
                    "rules",
                    settings.sequenceRules().stream().map(RuleText::of).toList());
        }
        if (settings.calendar() != null) {
            print(out, settings.calendar());
        }
    }

    /** The settings within one line of text, in which the rules and the calendar are only counted. */
    public static String summary(GivenSettings settings) {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("no settings");
        Optional.ofNullable(settings.takt()).ifPresent(takt -> parts.add("takt " + seconds(takt)));
        Optional.ofNullable(settings.minTakt()).ifPresent(takt -> parts.add("min takt " + seconds(takt)));
        Optional.ofNullable(settings.wipLimit()).ifPresent(limit -> parts.add("wip limit " + limit));
        Optional.ofNullable(settings.atEnd()).ifPresent(atEnd -> parts.add(JsonObject.wordFor(atEnd) + " at end"));
        Optional.ofNullable(settings.continuous()).ifPresent(on -> parts.add(on ? "continuous" : "not continuous"));
        Optional.ofNullable(settings.frozenUnits()).ifPresent(units -> parts.add("frozen zone " + frozenZone(units)));
        Optional.ofNullable(settings.sequenceRules())
                .ifPresent(rules -> parts.add(Listing.amount(rules.size(), "rule")));
        Optional.ofNullable(settings.calendar()).ifPresent(calendar -> parts.add(summary(calendar)));
        return parts.toString();
    }

    static String summary(GivenSettings.GivenCalendar calendar) {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("calendar");
        Optional.ofNullable(calendar.zone()).ifPresent(zone -> parts.add(zone.getId()));
        Optional.ofNullable(calendar.shifts()).ifPresent(shifts -> parts.add(Listing.amount(shifts.size(), "shift")));
        if (calendar.closed() != null && !calendar.closed().isEmpty()) {
            parts.add(Listing.amount(calendar.closed().size(), "closed day"));
        }
        if (calendar.extra() != null && !calendar.extra().isEmpty()) {
            parts.add(calendar.extra().values().stream().mapToInt(List::size).sum() + " extra");
        }
        return parts.toString();
    }

    public static String seconds(Duration takt) {
        return Pace.seconds(takt).toPlainString() + " s";
    }

    public static String frozenZone(int units) {
        return units == 0 ? "off" : Listing.amount(units, "unit");
    }

    static String yesOrNo(boolean on) {
        return on ? "yes" : "no";
    }

    /** Prints an indented label and its value, unless that is null. */
    public static void row(PrintWriter out, String label, @Nullable Object value) {
        if (value != null) {
            out.println("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + Printable.of(value.toString()));
        }
    }

    private static String atEnd(LineSettings.AtEnd atEnd) {
        return switch (atEnd) {
            case FINISH -> "finish: the units left go on";
            case CARRY -> "carry: the units left join the next period";
            case CLOSE -> "close: the units left are dropped";
        };
    }

    private static void print(PrintWriter out, GivenSettings.GivenCalendar calendar) {
        row(out, "zone", calendar.zone());
        if (calendar.shifts() != null) {
            rows(
                    out,
                    "shifts",
                    calendar.shifts().stream()
                            .map(weekly -> shift(weekly.shift(), days(weekly.days())))
                            .toList());
        }
        if (calendar.closed() != null) {
            List<String> dates =
                    calendar.closed().stream().map(LocalDate::toString).toList();
            List<String> rows = new ArrayList<>();
            for (int from = 0; from < dates.size(); from += DATES_IN_A_ROW) {
                rows.add(String.join(", ", dates.subList(from, Math.min(dates.size(), from + DATES_IN_A_ROW))));
            }
            rows(out, "closed", rows);
        }
        if (calendar.extra() != null) {
            List<String> rows = new ArrayList<>();
            calendar.extra()
                    .forEach((date, shifts) -> shifts.forEach(shift -> rows.add(shift(shift, date.toString()))));
            rows(out, "extra", rows);
        }
    }

    private static void rows(PrintWriter out, String label, List<String> values) {
        row(out, label, values.isEmpty() ? "none" : values.get(0));
        values.stream().skip(1).forEach(value -> row(out, "", value));
    }

    /** In the form that {@code --shift} and {@code --extra} take. */
    private static String shift(Shift shift, String days) {
        return shift.name() + " " + days + " " + shift.start() + "-" + shift.end()
                + shift.breaks().stream()
                        .map(pause -> " break " + pause.start() + "-" + pause.end())
                        .collect(Collectors.joining());
    }

    /** Three or more days in a row become a range. */
    private static String days(Set<DayOfWeek> days) {
        List<DayOfWeek> sorted = days.stream().sorted().toList();
        List<String> names = WallTimes.namesOf(days);
        StringJoiner text = new StringJoiner(",");
        int first = 0;
        for (int last = 0; last < sorted.size(); last++) {
            if (last + 1 == sorted.size()
                    || sorted.get(last + 1) != sorted.get(last).plus(1)) {
                text.add(
                        last - first > 1
                                ? names.get(first) + "-" + names.get(last)
                                : String.join(",", names.subList(first, last + 1)));
                first = last + 1;
            }
        }
        return text.toString();
    }
}
