package io.evenfeed.model.line.state;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a line's state that every input needs. It does not grow with time; what does is in the {@link StoredLine}.
 *
 * @param periods how many periods the line has ever had
 * @param current the period that the next unit belongs to
 * @param releasing the period that the line has begun and not finished
 * @param passedOver the queued periods up to this one are known to have only held units left
 * @param unreported periods whose progress has yet to reach the monitor
 * @param searching whether a search is wanted; a caller that has lost it sends a tick to be asked again
 * @param configured whether the line has ever had settings
 * @param listed whether a {@code LineReport} has ever been written for it
 * @param hasWorkOrders whether the line has ever had a work order
 * @param hasHadZone whether its settings have ever had a frozen zone
 * @param hasHadRules whether its settings or an order have ever had a sequence rule
 * @param wakeAt when the line next needs a tick, or null if only an input can change it
 */
public record LineState(
        String line,
        long periods,
        @Nullable String current,
        @Nullable String releasing,
        PeriodQueue queued,
        @Nullable QueueKey passedOver,
        PeriodQueue complete,
        Flow flow,
        Holds holds,
        Waiting waiting,
        List<String> unreported,
        boolean searching,
        boolean configured,
        boolean listed,
        boolean hasWorkOrders,
        boolean hasHadZone,
        boolean hasHadRules,
        Zone zone,
        @Nullable Instant wakeAt) {

    /** A line that nothing has happened to. */
    public static LineState of(String line) {
        return new LineState(
                line,
                0,
                null,
                null,
                PeriodQueue.EMPTY,
                null,
                PeriodQueue.EMPTY,
                Flow.NONE,
                Holds.NONE,
                Waiting.NONE,
                List.of(),
                false,
                false,
                false,
                false,
                false,
                false,
                Zone.NONE,
                null);
    }

    /** Whether the line has had neither an order nor settings, and has no hold. */
    public boolean isBlank() {
        return periods == 0 && !configured && holds.equals(Holds.NONE);
    }

    /** Whether a caller that has just loaded the line owes it a tick, whatever {@code wakeAt} says. */
    public boolean needsTickAtStart() {
        return searching || (!listed && !isBlank());
    }
}
