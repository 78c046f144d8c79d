package io.evenfeed.dispatcher.http;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.calendar.DatedShift;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stretch of time that a line's timeline shows. */
record TimeWindow(Span span, ZoneId zone, Instant from, Instant to) {

    enum Span {
        DAY(180),
        HOUR(10),
        MINUTES(1);

        private final int minutesBetweenTicks;

        Span(int minutesBetweenTicks) {
            this.minutesBetweenTicks = minutesBetweenTicks;
        }

        static Span named(String name) {
            return Stream.of(values())
                    .filter(span -> span.name().equalsIgnoreCase(name))
                    .findAny()
                    .orElseThrow(() -> new Refusal(
                            "invalid-field", "span is '" + Refusal.brief(name) + "'; give day, hour or minutes"));
        }

        /** The span in which a period of this length is legible. */
        static Span fitting(Duration period) {
            return period.toMinutes() < 5 ? MINUTES : period.toMinutes() < 45 ? HOUR : DAY;
        }
    }

    /** A day is that of the zone, and grows to hold all of a night shift that is running. */
    static TimeWindow of(Span span, @Nullable ShiftCalendar calendar, ZoneId viewer, Instant now) {
        ZoneId zone = calendar == null ? viewer : calendar.zone();
        if (span != Span.DAY) {
            Duration back = Duration.ofMinutes(span == Span.HOUR ? 60 : 5);
            return new TimeWindow(span, zone, now.minus(back), now.plus(back.dividedBy(5)));
        }
        LocalDate today = LocalDate.ofInstant(now, zone);
        Instant from = today.atStartOfDay(zone).toInstant();
        Instant to = today.plusDays(1).atStartOfDay(zone).toInstant();
        for (DatedShift shift :
                calendar == null ? List.<DatedShift>of() : calendar.shiftsBetween(now, now.plusMillis(1))) {
            from = shift.whole().start().isBefore(from) ? shift.whole().start() : from;
            to = shift.whole().end().isAfter(to) ? shift.whole().end() : to;
        }
        return new TimeWindow(span, zone, from, to);
    }

    /** UTC stands in for a zone that a browser knows and Java does not. The page names the zone that it shows. */
    static ZoneId viewerZone(@Nullable String name) {
        try {
            return ZoneId.of(name == null ? "UTC" : name);
        } catch (DateTimeException unknown) {
            return ZoneId.of("UTC");
        }
    }

    boolean overlaps(Instant start, Instant end) {
        return start.isBefore(to) && !end.isBefore(from);
    }

    /** The round times that the zone's clocks show. */
    List<ZonedDateTime> ticks() {
        return Stream.iterate(from.truncatedTo(ChronoUnit.MINUTES), at -> !at.isAfter(to), at -> at.plusSeconds(60))
                .filter(at -> !at.isBefore(from))
                .map(at -> at.atZone(zone))
                .filter(time -> (time.getHour() * 60 + time.getMinute()) % span.minutesBetweenTicks == 0)
                .toList();
    }
}
