package io.evenfeed.model.line.input;

import org.jspecify.annotations.Nullable;

/** What the line, or its operator, says. */
public sealed interface LineEvent extends Input {
    enum Fate {
        ARRIVED,
        COMPLETED,
        SCRAPPED
    }

    /** What became of one released unit. Its period and its product are checked if they are given. */
    record OfUnit(
            String line,
            Fate fate,
            long seq,
            @Nullable String period,
            @Nullable String product) implements LineEvent {}

    /** What became of the released unit with this serial. */
    record OfSerial(String line, Fate fate, String serial) implements LineEvent {}

    /** Every unit up to and including {@code seq} has left the line, whether or not it was confirmed. */
    record Cleared(String line, long seq) implements LineEvent {}

    /** Stops the units of {@code workOrder}, or else the branch of {@code product}, or else the whole line. */
    record Hold(
            String line, @Nullable String product, @Nullable String workOrder) implements LineEvent {
        public Hold(String line, @Nullable String product) {
            this(line, product, null);
        }
    }

    /** Ends the hold that was given with the same {@code product} or {@code workOrder}. */
    record Resume(
            String line, @Nullable String product, @Nullable String workOrder) implements LineEvent {
        public Resume(String line, @Nullable String product) {
            this(line, product, null);
        }
    }

    /** Puts a work order's units first behind the frozen zone. */
    record Expedite(String line, String workOrder) implements LineEvent {}

    /** Withdraws every announced unit, so that the frozen zone is planned anew. */
    record Thaw(String line) implements LineEvent {}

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
