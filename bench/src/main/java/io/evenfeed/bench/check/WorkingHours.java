package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A calendar such as the workload sends: it has no closed days, and no shift spans midnight or a change of the clocks. */
record WorkingHours(ZoneId zone, Set<Shift> shifts) {
    record Span(LocalTime start, LocalTime end) {
        static Span of(JsonNode json) {
            return new Span(
                    LocalTime.parse(json.get("start").asText()),
                    LocalTime.parse(json.get("end").asText()));
        }

        boolean covers(LocalTime time) {
            return !time.isBefore(start) && time.isBefore(end);
        }
    }

    /** {@code days} has weekdays such as MON, or the date of an extra shift. */
    record Shift(String name, Set<String> days, Span span, List<Span> breaks) {
        static Shift of(JsonNode json) {
            return new Shift(
                    json.get("name").asText(),
                    json.has("date")
                            ? Set.of(json.get("date").asText())
                            : json.get("days")
                                    .valueStream()
                                    .map(JsonNode::asText)
                                    .collect(Collectors.toSet()),
                    Span.of(json),
                    json.path("breaks").valueStream().map(Span::of).toList());
        }

        boolean isOn(LocalDate date) {
            return days.contains(date.toString())
                    || days.contains(date.getDayOfWeek().name().substring(0, 3));
        }
    }

    static WorkingHours of(JsonNode json) {
        return new WorkingHours(
                ZoneId.of(json.get("zone").asText()),
                Stream.concat(
                                json.path("shifts").valueStream(),
                                json.path("extra").valueStream())
                        .map(Shift::of)
                        .collect(Collectors.toSet()));
    }

    boolean isWorkingTime(long time) {
        ZonedDateTime local = Instant.ofEpochMilli(time).atZone(zone);
        return shifts.stream()
                .anyMatch(shift -> shift.isOn(local.toLocalDate())
                        && shift.span().covers(local.toLocalTime())
                        && shift.breaks().stream().noneMatch(pause -> pause.covers(local.toLocalTime())));
    }

    Optional<Long> endOf(LocalDate date, String name) {
        return shifts.stream()
                .filter(shift -> shift.name().equals(name) && shift.isOn(date))
                .findFirst()
                .map(shift ->
                        date.atTime(shift.span().end()).atZone(zone).toInstant().toEpochMilli());
    }
}
