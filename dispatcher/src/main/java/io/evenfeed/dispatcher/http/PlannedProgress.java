package io.evenfeed.dispatcher.http;

import io.evenfeed.dispatcher.board.Activity;
import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** How many of a period's units should be out at each time: they are spread evenly over its working time. */
final class PlannedProgress {
    record Point(long at, double units) {}

    private PlannedProgress() {}

    /** When the last unit should be out: at the period's takt, and no later than its end. Null without a pace. */
    static @Nullable Instant endOf(Activity.Run run, @Nullable ShiftCalendar calendar) {
        if (run.takt() <= 0) {
            return run.end();
        }
        long needed = (long) (run.takt() * 1000 * (double) run.planned());
        Instant byTakt = calendar == null
                ? run.start().plusMillis(needed)
                : new CalendarTime(calendar).after(run.start(), needed);
        Instant end = run.end();
        return end != null && end.isBefore(byTakt) ? end : byTakt.equals(CalendarTime.NEVER) ? null : byTakt;
    }

    /** The corners of the curve within the window. It is level in breaks and between shifts. */
    static List<Point> of(Activity.Run run, Instant end, @Nullable ShiftCalendar calendar, TimeWindow window) {
        Instant from = run.start().isAfter(window.from()) ? run.start() : window.from();
        Instant to = end.isBefore(window.to()) ? end : window.to();
        if (!from.isBefore(to)) {
            return List.of();
        }
        NavigableSet<Instant> corners = new TreeSet<>(List.of(from, to));
        // The calendar may have changed since, and have no working time in the period any more.
        ShiftCalendar used = worked(calendar, run.start(), end) > 0 ? calendar : null;
        if (used != null) {
            used.shiftsBetween(from, to)
                    .forEach(shift ->
                            shift.working().forEach(part -> corners.addAll(List.of(part.start(), part.end()))));
        }
        double perMillisecond = (double) run.planned() / (double) Math.max(1, worked(used, run.start(), end));
        return corners.subSet(from, true, to, true).stream()
                .map(at -> new Point(at.toEpochMilli(), perMillisecond * (double) worked(used, run.start(), at)))
                .toList();
    }

    private static long worked(@Nullable ShiftCalendar calendar, Instant from, Instant to) {
        return calendar == null ? Duration.between(from, to).toMillis() : new CalendarTime(calendar).between(from, to);
    }
}
