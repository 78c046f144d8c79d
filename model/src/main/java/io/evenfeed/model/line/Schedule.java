package io.evenfeed.model.line;

/**
 * Where a paced period stands in time. Every due time is computed from an anchor, never from the unit before, so
 * rounding cannot accumulate.
 *
 * @param promised the timetable as ordered, which lateness is measured against
 * @param actual the timetable in force; a stall moves it
 */
public record Schedule(Anchor promised, Anchor actual) {
    /** The unit at {@code position}, from 0, is due at {@code time}. */
    public record Anchor(long time, int position) {}
}
