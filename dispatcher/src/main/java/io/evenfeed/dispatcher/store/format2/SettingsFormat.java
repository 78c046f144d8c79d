package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.calendar.Shift;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.state.Configuration;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A line's settings and their revision. */
public final class SettingsFormat {

    private SettingsFormat() {}

    public static Stored.Configuration write(Configuration configuration) {
        LineSettings settings = configuration.settings();
        Stored.Configuration.Builder out = Stored.Configuration.newBuilder()
                .setAtEnd(Stored.Configuration.AtEnd.valueOf(settings.atEnd().name()))
                .setContinuous(settings.continuous())
                .setFrozenUnits(settings.frozenUnits());
        Optional.ofNullable(configuration.revision()).ifPresent(out::setRevision);
        Optional.ofNullable(settings.takt()).map(Duration::toNanos).ifPresent(out::setTaktNanos);
        Optional.ofNullable(settings.wipLimit()).ifPresent(out::setWipLimit);
        Optional.ofNullable(settings.minTakt()).map(Duration::toNanos).ifPresent(out::setMinTaktNanos);
        Optional.ofNullable(settings.calendar()).map(SettingsFormat::write).ifPresent(out::setCalendar);
        if (!settings.sequenceRules().isEmpty()) {
            out.setSequenceRules(RulesFormat.write(settings.sequenceRules()));
        }
        return out.build();
    }

    public static Configuration read(Stored.Configuration in) {
        return new Configuration(
                new LineSettings(
                        in.hasTaktNanos() ? Duration.ofNanos(in.getTaktNanos()) : null,
                        in.hasWipLimit() ? in.getWipLimit() : null,
                        in.hasMinTaktNanos() ? Duration.ofNanos(in.getMinTaktNanos()) : null,
                        LineSettings.AtEnd.valueOf(in.getAtEnd().name()),
                        in.getContinuous(),
                        in.hasCalendar() ? read(in.getCalendar()) : null,
                        in.getFrozenUnits(),
                        RulesFormat.read(in.getSequenceRules())),
                in.hasRevision() ? in.getRevision() : null);
    }

    private static Stored.Calendar write(ShiftCalendar calendar) {
        Stored.Calendar.Builder out =
                Stored.Calendar.newBuilder().setZone(calendar.zone().getId());
        for (ShiftCalendar.Weekly weekly : calendar.shifts()) {
            out.addShifts(write(weekly.shift())
                    .addAllDays(weekly.days().stream()
                            .map(DayOfWeek::getValue)
                            .sorted()
                            .toList()));
        }
        calendar.closed().forEach(date -> out.addClosed(date.toEpochDay()));
        calendar.extra()
                .forEach((date, shifts) ->
                        shifts.forEach(shift -> out.addExtra(write(shift).setDate(date.toEpochDay()))));
        return out.build();
    }

    private static ShiftCalendar read(Stored.Calendar in) {
        List<ShiftCalendar.Weekly> shifts = new ArrayList<>();
        for (Stored.Calendar.Shift shift : in.getShiftsList()) {
            Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
            shift.getDaysList().forEach(day -> days.add(DayOfWeek.of(day)));
            shifts.add(new ShiftCalendar.Weekly(days, read(shift)));
        }
        NavigableSet<LocalDate> closed = new TreeSet<>();
        in.getClosedList().forEach(day -> closed.add(LocalDate.ofEpochDay(day)));
        NavigableMap<LocalDate, List<Shift>> extra = new TreeMap<>();
        for (Stored.Calendar.Shift shift : in.getExtraList()) {
            extra.computeIfAbsent(LocalDate.ofEpochDay(shift.getDate()), first -> new ArrayList<>())
                    .add(read(shift));
        }
        return new ShiftCalendar(ZoneId.of(in.getZone()), shifts, closed, extra);
    }

    private static Stored.Calendar.Shift.Builder write(Shift shift) {
        Stored.Calendar.Shift.Builder out = Stored.Calendar.Shift.newBuilder()
                .setName(shift.name())
                .setStart(shift.start().toSecondOfDay())
                .setEnd(shift.end().toSecondOfDay());
        shift.breaks()
                .forEach(pause -> out.addBreaks(pause.start().toSecondOfDay())
                        .addBreaks(pause.end().toSecondOfDay()));
        return out;
    }

    private static Shift read(Stored.Calendar.Shift in) {
        List<Shift.Break> breaks = new ArrayList<>();
        for (int i = 0; i < in.getBreaksCount(); i += 2) {
            breaks.add(new Shift.Break(
                    LocalTime.ofSecondOfDay(in.getBreaks(i)), LocalTime.ofSecondOfDay(in.getBreaks(i + 1))));
        }
        return new Shift(
                in.getName(), LocalTime.ofSecondOfDay(in.getStart()), LocalTime.ofSecondOfDay(in.getEnd()), breaks);
    }
}
