package io.evenfeed.dispatcher.http;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.board.Activity;
import io.evenfeed.dispatcher.board.LineView;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code timeline} of {@code /api/line}. What is drawn has its times in milliseconds since 1970. */
record Timeline(LineView.Detail line, @Nullable ShiftCalendar calendar, TimeWindow window, Instant now) {

    static Timeline of(LineView.Detail line, @Nullable ShiftCalendar calendar, Map<String, String> query, Instant now) {
        String asked = query.get("span");
        TimeWindow.Span span = asked == null ? usualSpan(line.activity(), calendar, now) : TimeWindow.Span.named(asked);
        return new Timeline(
                line, calendar, TimeWindow.of(span, calendar, TimeWindow.viewerZone(query.get("zone")), now), now);
    }

    void write(JsonObject json) {
        Instant since = line.activity().watchedSince();
        json.word("span", window.span())
                .text("zone", window.zone().getId())
                .number("from", window.from().toEpochMilli())
                .number("to", window.to().toEpochMilli())
                .number("watchedSince", since == null ? null : since.toEpochMilli())
                .objects(
                        "ticks",
                        window.ticks(),
                        (row, tick) -> row.number("at", tick.toInstant().toEpochMilli())
                                .text("label", tick.toLocalTime().toString()))
                .objects(
                        "holds",
                        line.activity().holds().stream()
                                .filter(hold ->
                                        window.overlaps(hold.from(), Objects.requireNonNullElse(hold.to(), now)))
                                .toList(),
                        (row, hold) -> span(row, hold.from(), Objects.requireNonNullElse(hold.to(), now))
                                .flag("wholeLine", hold.wholeLine()))
                .objects("periods", runs(), this::period);
        if (calendar != null) {
            Instant nextWork = new CalendarTime(calendar).after(now, 0);
            json.time("nextWork", nextWork.isAfter(now) && nextWork.isBefore(CalendarTime.NEVER) ? nextWork : null)
                    .objects(
                            "shifts",
                            calendar.shiftsBetween(window.from(), window.to()),
                            (row, shift) -> span(
                                            row.text("name", shift.name()),
                                            shift.whole().start(),
                                            shift.whole().end())
                                    .objects(
                                            "working",
                                            shift.working(),
                                            (part, work) -> span(part, work.start(), work.end())));
        }
    }

    /** The periods in the window. A queued one without an end is left out, because its turn has no fixed time. */
    private List<Activity.Run> runs() {
        List<Activity.Run> runs = new ArrayList<>(line.activity().runs());
        for (LineView.Queued queued : line.queued()) {
            if (queued.end() != null
                    && runs.stream().noneMatch(run -> run.period().equals(queued.period()))) {
                runs.add(new Activity.Run(
                        queued.period(),
                        queued.start(),
                        queued.end(),
                        queued.shiftTakt(),
                        queued.units(),
                        PeriodView.Books.NONE,
                        false,
                        List.of()));
            }
        }
        runs.removeIf(run -> !window.overlaps(run.start(), lastTimeOf(run, calendar, now)));
        return runs;
    }

    private void period(JsonObject json, Activity.Run run) {
        Instant plannedEnd = PlannedProgress.endOf(run, calendar);
        span(json.text("period", run.period()), run.start(), lastTimeOf(run, calendar, now))
                .flag("complete", run.complete())
                .number("units", run.planned())
                .number("shortfall", run.books().shortfall())
                .number("carriedOut", run.books().carriedOut())
                .objects(
                        "planned",
                        plannedEnd == null
                                ? List.<PlannedProgress.Point>of()
                                : PlannedProgress.of(run, plannedEnd, calendar, window),
                        (row, point) ->
                                row.number("at", point.at()).number("units", Math.rint(point.units() * 100) / 100))
                .objects(
                        "released",
                        run.released(),
                        (row, point) -> row.number("at", point.at()).number("units", point.units()));
    }

    /** The later of the period's planned end and its last unit. One that is still running lasts at least until now. */
    private static Instant lastTimeOf(Activity.Run run, @Nullable ShiftCalendar calendar, Instant now) {
        List<Activity.Point> released = run.released();
        Instant last = run.complete()
                ? Instant.ofEpochMilli(released.get(released.size() - 1).at())
                : now;
        Instant plannedEnd = run.books().givenUp() > 0 ? run.end() : PlannedProgress.endOf(run, calendar);
        return plannedEnd != null && plannedEnd.isAfter(last) ? plannedEnd : last;
    }

    /** The day, unless the line's latest period is too short to be seen in it and ran within the shorter span. */
    private static TimeWindow.Span usualSpan(Activity activity, @Nullable ShiftCalendar calendar, Instant now) {
        if (activity.runs().isEmpty()) {
            return TimeWindow.Span.DAY;
        }
        Activity.Run latest = activity.runs().get(activity.runs().size() - 1);
        Instant end = lastTimeOf(latest, calendar, now);
        TimeWindow.Span span = TimeWindow.Span.fitting(Duration.between(latest.start(), end));
        return TimeWindow.of(span, calendar, TimeWindow.viewerZone(null), now).overlaps(latest.start(), end)
                ? span
                : TimeWindow.Span.DAY;
    }

    private static JsonObject span(JsonObject json, Instant from, Instant to) {
        return json.number("from", from.toEpochMilli()).number("to", to.toEpochMilli());
    }
}
