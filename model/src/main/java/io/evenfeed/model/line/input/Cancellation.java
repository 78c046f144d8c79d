package io.evenfeed.model.line.input;

import org.jspecify.annotations.Nullable;

/**
 * The row of an order was deleted: what is left of its period is cancelled, whatever its revision.
 *
 * @param shift if the row names its period only by a date and a shift
 */
public record Cancellation(
        String line, String period, @Nullable OrderedShift shift) implements Input {

    public Cancellation(String line, String period) {
        this(line, period, null);
    }
}
