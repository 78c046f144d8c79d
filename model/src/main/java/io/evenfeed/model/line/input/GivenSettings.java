package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.calendar.Shift;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.rules.Rule;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The settings that one {@code configure} event gives. Whatever it leaves out is null. */
public record GivenSettings(
        @Nullable Duration takt,
        @Nullable Integer wipLimit,
        @Nullable Duration minTakt,
        LineSettings.@Nullable AtEnd atEnd,
        @Nullable Boolean continuous,
        @Nullable GivenCalendar calendar,
        @Nullable Integer frozenUnits,
        @Nullable List<Rule> sequenceRules) {

    /** Each list that is given replaces the whole list. */
    public record GivenCalendar(
            @Nullable ZoneId zone,
            @Nullable List<ShiftCalendar.Weekly> shifts,
            @Nullable NavigableSet<LocalDate> closed,
            @Nullable NavigableMap<LocalDate, List<Shift>> extra) {

        private ShiftCalendar appliedTo(@Nullable ShiftCalendar current) {
            if (current != null) {
                return new ShiftCalendar(
                        Objects.requireNonNullElse(zone, current.zone()),
                        Objects.requireNonNullElse(shifts, current.shifts()),
                        Objects.requireNonNullElse(closed, current.closed()),
                        Objects.requireNonNullElse(extra, current.extra()));
            }
            if (zone == null) {
                throw new Refusal(
                        "missing-field", "zone is missing from the calendar; give an IANA zone such as Europe/Rome");
            }
            return appliedTo(new ShiftCalendar(zone, List.of(), new TreeSet<>(), new TreeMap<>()));
        }
    }

    /** Everything that these settings have, as an event would restate it. */
    public static GivenSettings of(LineSettings settings) {
        ShiftCalendar calendar = settings.calendar();
        return new GivenSettings(
                settings.takt(),
                settings.wipLimit(),
                settings.minTakt(),
                settings.atEnd(),
                settings.continuous(),
                calendar == null
                        ? null
                        : new GivenCalendar(calendar.zone(), calendar.shifts(), calendar.closed(), calendar.extra()),
                settings.frozenUnits() == 0 ? null : settings.frozenUnits(),
                settings.sequenceRules().isEmpty() ? null : settings.sequenceRules());
    }

    /**
     * The current settings with these laid over them. For a whole restatement, give {@link LineSettings#NONE}.
     *
     * @throws Refusal if the result contradicts itself
     */
    public LineSettings appliedTo(LineSettings current) {
        return new LineSettings(
                        takt != null ? takt : current.takt(),
                        wipLimit != null ? wipLimit : current.wipLimit(),
                        minTakt != null ? minTakt : current.minTakt(),
                        Objects.requireNonNullElse(atEnd, current.atEnd()),
                        Objects.requireNonNullElse(continuous, current.continuous()),
                        calendar != null ? calendar.appliedTo(current.calendar()) : current.calendar(),
                        Objects.requireNonNullElse(frozenUnits, current.frozenUnits()),
                        Objects.requireNonNullElse(sequenceRules, current.sequenceRules()))
                .validated();
    }
}
