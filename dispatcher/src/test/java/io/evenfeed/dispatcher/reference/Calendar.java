package io.evenfeed.dispatcher.reference;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A calendar as an event gives it, in the times of the clock on the wall. What it leaves out is null. */
record Calendar(
        @Nullable ZoneId zone,
        @Nullable List<Shift> weekly,
        @Nullable List<LocalDate> closed,
        @Nullable List<Shift> extra) {
    static final Calendar DEFAULTS = new Calendar(null, List.of(), List.of(), List.of());

    /** A weekly shift has days, and an extra one has a date. */
    record Shift(
            String name, List<DayOfWeek> days, @Nullable LocalDate date, Hours hours, List<Hours> breaks) {
        WallSpan on(LocalDate day) {
            return hours.from(day.atStartOfDay());
        }

        List<WallSpan> breaksOn(LocalDate day) {
            return breaks.stream().map(each -> each.from(on(day).start())).toList();
        }
    }

    record Hours(LocalTime start, LocalTime end) {
        /** The first time that these hours come round, from that moment on. */
        WallSpan from(LocalDateTime earliest) {
            LocalDateTime first = earliest.with(start);
            first = first.isBefore(earliest) ? first.plusDays(1) : first;
            return new WallSpan(first, first.with(end).plusDays(end.isAfter(start) ? 0 : 1));
        }
    }

    record WallSpan(LocalDateTime start, LocalDateTime end) {
        boolean contains(LocalDateTime time) {
            return !time.isBefore(start) && time.isBefore(end);
        }
    }

    Calendar laidOver(Calendar old) {
        return new Calendar(
                zone == null ? old.zone : zone,
                weekly == null ? old.weekly : weekly,
                closed == null ? old.closed : closed,
                extra == null ? old.extra : extra);
    }

    /** The shifts that start on this date. This method and the next need a calendar that leaves nothing out. */
    List<Shift> shiftsOn(LocalDate date) {
        List<Shift> shifts = new ArrayList<>(requireNonNull(weekly));
        shifts.removeIf(
                shift -> requireNonNull(closed).contains(date) || !shift.days().contains(date.getDayOfWeek()));
        requireNonNull(extra).stream()
                .filter(shift -> date.equals(shift.date()))
                .forEach(shifts::add);
        return shifts;
    }

    /** An ordinary week has to be valid, and so do the days around each extra shift. */
    boolean isValid() {
        Calendar ordinary = new Calendar(zone, weekly, List.of(), List.of());
        return ordinary.isValidFrom(LocalDate.EPOCH, 8)
                && requireNonNull(extra).stream()
                        .allMatch(shift ->
                                isValidFrom(requireNonNull(shift.date()).minusDays(1), 3));
    }

    private boolean isValidFrom(LocalDate first, int days) {
        List<WallSpan> taken = new ArrayList<>();
        for (LocalDate date : first.datesUntil(first.plusDays(days)).toList()) {
            Set<String> names = new HashSet<>();
            for (Shift shift : shiftsOn(date)) {
                WallSpan span = shift.on(date);
                boolean overlaps =
                        taken.stream().anyMatch(other -> other.contains(span.start()) || span.contains(other.start()));
                if (overlaps || !names.add(shift.name()) || !leaveWork(shift.breaksOn(date), span)) {
                    return false;
                }
                taken.add(span);
            }
        }
        return true;
    }

    /** The breaks lie within the shift, and there is work at its start or after one of them. */
    private static boolean leaveWork(List<WallSpan> breaks, WallSpan shift) {
        return breaks.stream().noneMatch(each -> each.end().isAfter(shift.end()))
                && Stream.concat(Stream.of(shift.start()), breaks.stream().map(WallSpan::end))
                        .anyMatch(
                                time -> shift.contains(time) && breaks.stream().noneMatch(each -> each.contains(time)));
    }
}
