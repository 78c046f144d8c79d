package io.evenfeed.model.line.input;

import org.jspecify.annotations.Nullable;

/** What the line, or its operator, says. */
public sealed interface LineEvent extends Input {
    enum Fate {
        ARRIVED,
        COMPLETED,
        SCRAPPED
    }

    /** What became of one released unit. */
    record OfUnit(String line, Fate fate, long seq, String period, String product) implements LineEvent {}

    /** Every unit up to and including {@code seq} has left the line, whether or not it was confirmed. */
    record Cleared(String line, long seq) implements LineEvent {}

    /** Stops the branch of {@code product}, or without one the whole line. */
    record Hold(String line, @Nullable String product) implements LineEvent {}

    /** Ends the hold that was given with the same {@code product}. */
    record Resume(String line, @Nullable String product) implements LineEvent {}

    /**
     * Restates the line's settings whole, or with {@code merge} changes those that it gives.
     *
     * @param revision the higher one wins; without one, the later event wins
     */
    record Configure(
            String line,
            GivenSettings settings,
            boolean merge,
            @Nullable Long revision) implements LineEvent {}
}
