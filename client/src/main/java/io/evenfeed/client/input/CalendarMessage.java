package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.NearMiss;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.WallTimes;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.calendar.Shift;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.GivenSettings.GivenCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code calendar} of a line's settings as JSON. */
final class CalendarMessage {

    private CalendarMessage() {}

    static GivenCalendar read(Value given) {
        Fields fields = Fields.of("calendar", Message.parsedIfJson(given));
        fields.refuseNearMisses(NearMiss.OF_CALENDARS);
        List<Value> shifts = items(fields, "shifts", ShiftCalendar.MOST_WEEKLY_SHIFTS);
        List<Value> closed = items(fields, "closed", ShiftCalendar.MOST_CLOSED_DAYS);
        List<Value> extra = items(fields, "extra", ShiftCalendar.MOST_EXTRA_SHIFTS);
        return new GivenCalendar(
                OrderMessage.zone(fields),
                shifts == null
                        ? null
                        : shifts.stream().map(CalendarMessage::weekly).toList(),
                closed == null
                        ? null
                        : closed.stream()
                                .map(day -> WallTimes.date("a closed day", day))
                                .collect(Collectors.toCollection(TreeSet::new)),
                extra == null ? null : extra(extra));
    }

    static void write(JsonObject json, GivenCalendar calendar) {
        json.text("zone", calendar.zone() == null ? null : calendar.zone().getId());
        if (calendar.shifts() != null) {
            json.objects(
                    "shifts",
                    calendar.shifts(),
                    (item, weekly) -> writeTimes(
                            item.text("name", weekly.shift().name()).texts("days", WallTimes.namesOf(weekly.days())),
                            weekly.shift()));
        }
        if (calendar.closed() != null) {
            json.texts(
                    "closed",
                    calendar.closed().stream().map(LocalDate::toString).toList());
        }
        if (calendar.extra() != null) {
            List<Map.Entry<LocalDate, Shift>> all = new ArrayList<>();
            calendar.extra().forEach((date, shifts) -> shifts.forEach(shift -> all.add(Map.entry(date, shift))));
            json.objects(
                    "extra",
                    all,
                    (item, extra) -> writeTimes(
                            item.text("name", extra.getValue().name())
                                    .text("date", extra.getKey().toString()),
                            extra.getValue()));
        }
    }

    private static void writeTimes(JsonObject json, Shift shift) {
        json.text("start", shift.start().toString()).text("end", shift.end().toString());
        if (!shift.breaks().isEmpty()) {
            json.objects(
                    "breaks",
                    shift.breaks(),
                    (item, pause) -> item.text("start", pause.start().toString())
                            .text("end", pause.end().toString()));
        }
    }

    private static ShiftCalendar.Weekly weekly(Value item) {
        Fields fields = shiftFields("an item of shifts", item);
        Shift shift = shift(fields);
        return new ShiftCalendar.Weekly(WallTimes.days("days of shift " + shift.name(), fields.require("days")), shift);
    }

    private static NavigableMap<LocalDate, List<Shift>> extra(List<Value> items) {
        NavigableMap<LocalDate, List<Shift>> byDate = new TreeMap<>();
        for (Value item : items) {
            Fields fields = shiftFields("an item of extra", item);
            Shift shift = shift(fields);
            LocalDate date = WallTimes.date("date of shift " + shift.name(), fields.require("date"));
            byDate.computeIfAbsent(date, first -> new ArrayList<>()).add(shift);
        }
        return byDate;
    }

    /** An error about a missing field names the shift, if that has a name. */
    private static Fields shiftFields(String unnamed, Value item) {
        Fields fields = Fields.of(unnamed, item);
        fields.refuseNearMisses(NearMiss.OF_SHIFTS);
        return Fields.of("shift " + fields.require("name").shown(), item);
    }

    private static Shift shift(Fields fields) {
        String name = Fields.name("the name of a shift", fields.require("name"));
        if (name.codePointCount(0, name.length()) > ShiftCalendar.LONGEST_NAME) {
            throw Limits.passed(
                    "the name of shift %s is too long; the limit is %d characters",
                    Refusal.brief(name), ShiftCalendar.LONGEST_NAME);
        }
        List<Shift.Break> breaks = new ArrayList<>();
        for (Value item :
                Objects.requireNonNullElse(items(fields, "breaks", ShiftCalendar.MOST_BREAKS), List.<Value>of())) {
            Fields pause = Fields.of("a break of shift " + name, item);
            breaks.add(new Shift.Break(
                    WallTimes.time("start of a break of shift " + name, pause.require("start")),
                    WallTimes.time("end of a break of shift " + name, pause.require("end"))));
        }
        return new Shift(
                name,
                WallTimes.time("start of shift " + name, fields.require("start")),
                WallTimes.time("end of shift " + name, fields.require("end")),
                breaks);
    }

    private static @Nullable List<Value> items(Fields fields, String field, int most) {
        Value given = fields.find(field);
        if (given == null) {
            return null;
        }
        if (!(given instanceof Value.Items list)) {
            throw new Refusal("invalid-calendar", field + " is " + given.shown() + "; it should be a list");
        }
        if (list.items().size() > most) {
            throw Limits.passed(
                    "%s has %,d items; the limit is %,d", field, list.items().size(), most);
        }
        return list.items();
    }
}
