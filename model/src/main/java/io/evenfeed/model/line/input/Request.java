package io.evenfeed.model.line.input;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An input, with what its message says about whether and how to take it.
 *
 * @param eventId the sender's id for a line event, by which a repeat is recognised
 * @param formerNames for a name that was read from a logical type, the name that the first release read instead
 * @param dayEnd for a snapshot row with a date, the end of that day. From then on the row creates no period.
 * @param warnings about the message itself, for its sender
 */
public record Request(
        Input input,
        @Nullable String eventId,
        Map<String, String> formerNames,
        @Nullable Instant dayEnd,
        List<Warning> warnings) {

    /** How many of a line's most recent event ids are remembered. */
    public static final int EVENT_IDS_KEPT = 1_000;

    public Request(Input input, @Nullable String eventId, Map<String, String> formerNames, @Nullable Instant dayEnd) {
        this(input, eventId, formerNames, dayEnd, List.of());
    }

    public static Request of(Input input) {
        return new Request(input, null, Map.of(), null);
    }
}
