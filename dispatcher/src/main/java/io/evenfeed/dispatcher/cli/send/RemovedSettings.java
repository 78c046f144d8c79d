package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.cli.lines.SettingsText;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.rules.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Says what a {@code configure} event takes from a line by leaving it out. */
final class RemovedSettings {
    private static final int MOST_NAMED = 12;

    private RemovedSettings() {}

    /** Empty if nothing is removed. */
    static Optional<String> by(LineEvent.Configure event, LineSettings before) {
        GivenSettings given = event.settings();
        List<String> removed = event.merge() ? new ArrayList<>() : leftOut(given, before);
        if (before.calendar() != null && given.calendar() != null) {
            addLeftOut(removed, given.calendar(), before.calendar(), event.merge());
        }
        if (!event.merge() || given.sequenceRules() != null) {
            addLeftOut(removed, Objects.requireNonNullElse(given.sequenceRules(), List.of()), before.sequenceRules());
        }
        if (removed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("removed from " + event.line() + ": "
                + removed.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (removed.size() > MOST_NAMED ? " and " + (removed.size() - MOST_NAMED) + " more" : ""));
    }

    private static List<String> leftOut(GivenSettings given, LineSettings before) {
        List<String> removed = new ArrayList<>();
        if (given.takt() == null && before.takt() != null) {
            removed.add("takt " + SettingsText.seconds(before.takt()));
        }
        if (given.minTakt() == null && before.minTakt() != null) {
            removed.add("min takt " + SettingsText.seconds(before.minTakt()));
        }
        if (given.wipLimit() == null && before.wipLimit() != null) {
            removed.add("wip limit " + before.wipLimit());
        }
        if (given.atEnd() == null && before.atEnd() != LineSettings.AtEnd.FINISH) {
            removed.add(JsonObject.wordFor(before.atEnd()) + " at end");
        }
        if (given.continuous() == null && before.continuous()) {
            removed.add("continuous");
        }
        if (given.frozenUnits() == null && before.frozenUnits() > 0) {
            removed.add("frozen zone " + SettingsText.frozenZone(before.frozenUnits()));
        }
        if (given.calendar() == null && before.calendar() != null) {
            removed.add("the calendar (it now works at all hours)");
        }
        return removed;
    }

    /** A list that is given replaces the whole list, even in a merge. */
    private static void addLeftOut(
            List<String> removed, GivenSettings.GivenCalendar given, ShiftCalendar before, boolean merge) {
        ShiftCalendar kept =
                merge ? before : new ShiftCalendar(before.zone(), List.of(), new TreeSet<>(), new TreeMap<>());
        Set<String> after = parts(new ShiftCalendar(
                before.zone(),
                Objects.requireNonNullElse(given.shifts(), kept.shifts()),
                Objects.requireNonNullElse(given.closed(), kept.closed()),
                Objects.requireNonNullElse(given.extra(), kept.extra())));
        parts(before).stream().filter(part -> !after.contains(part)).forEach(removed::add);
    }

    private static void addLeftOut(List<String> removed, List<Rule> given, List<Rule> before) {
        Set<String> kept = given.stream().map(Rule::name).collect(Collectors.toSet());
        before.stream()
                .map(Rule::name)
                .filter(name -> !kept.contains(name))
                .forEach(name -> removed.add("rule " + name));
    }

    private static Set<String> parts(ShiftCalendar calendar) {
        Set<String> parts = new LinkedHashSet<>();
        calendar.shifts().forEach(weekly -> parts.add("shift " + weekly.shift().name()));
        calendar.closed().forEach(date -> parts.add("closed day " + date));
        calendar.extra()
                .forEach((date, shifts) ->
                        shifts.forEach(shift -> parts.add("extra shift " + shift.name() + " on " + date)));
        return parts;
    }
}
