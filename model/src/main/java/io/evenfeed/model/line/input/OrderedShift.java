package io.evenfeed.model.line.input;

import io.evenfeed.model.line.calendar.Span;
import org.jspecify.annotations.Nullable;

/**
 * The {@code date} and the {@code shift} of an order. They count only on a line with a calendar, so the line is the
 * first to validate them.
 *
 * @param date as 2026-03-02, or the text that could not be read as a date
 * @param namesPeriod whether the order gave no period, which is then named after the shift
 * @param times null until the line has looked the shift up
 */
public record OrderedShift(
        String date,
        String name,
        boolean namesPeriod,
        @Nullable Span times) {

    public String periodName() {
        return date + "-" + name;
    }

    public boolean isTheSameAs(@Nullable OrderedShift other) {
        return other != null && date.equals(other.date) && name.equals(other.name);
    }
}
