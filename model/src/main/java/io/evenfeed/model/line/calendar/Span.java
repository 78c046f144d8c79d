package io.evenfeed.model.line.calendar;

import java.time.Instant;

/** The time from {@code start} up to, but not at, {@code end}. */
public record Span(Instant start, Instant end) {

    public boolean contains(Instant time) {
        return !time.isBefore(start) && time.isBefore(end);
    }
}
