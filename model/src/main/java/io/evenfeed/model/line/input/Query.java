package io.evenfeed.model.line.input;

import org.jspecify.annotations.Nullable;

/** A question about a line. It changes nothing, and is answered in the sender's receipt. */
public sealed interface Query extends Input {
    /** The most units in one answer. */
    int MOST_UNITS = 1_000;

    /** The next {@code units} to be released, from {@code fromSeq} on if that is still to come. */
    record Coming(String line, long fromSeq, int units) implements Query {}

    /** The unit with this serial, or the units of this work order. One of the two is given. */
    record Find(
            String line, @Nullable String serial, @Nullable String workOrder) implements Query {}
}
