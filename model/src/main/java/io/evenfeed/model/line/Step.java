package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a line does with one input: the changes to store and the records to send, all together or not at all.
 *
 * @param counted the sets that replace those in the {@link Records}
 * @param wanted counts for which the caller is to run the search and send {@link Searched}; a duplicate does not say
 */
public record Step(
        Outcome outcome,
        LineState state,
        List<Change> changes,
        Map<SeqSet.Of, SeqSet> counted,
        List<Slice> slices,
        List<Report> reports,
        @Nullable Counts wanted) {

    /** An input that is not refused has one of these outcomes. */
    public enum Outcome {
        ACCEPTED,
        AMENDED,
        DUPLICATE
    }

    /** A period as it was, unless it is new, and as it is, unless it is now forgotten. */
    public record Change(
            String period,
            @Nullable Period before,
            @Nullable Period after) {}

    static Step duplicate(LineState state) {
        return new Step(Outcome.DUPLICATE, state, List.of(), Map.of(), List.of(), List.of(), null);
    }
}
