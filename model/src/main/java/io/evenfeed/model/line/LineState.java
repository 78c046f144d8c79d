package io.evenfeed.model.line;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a line's state that every input needs. It does not grow with time; what does is in the {@link Records}.
 *
 * @param periods how many periods the line has ever had
 * @param releasing the period that the line is working on
 * @param unreported periods whose progress has yet to reach the monitor
 * @param searching whether a search is wanted; a caller that has lost it sends a {@link Tick} to be asked again
 * @param wakeAt when the line next needs a {@link Tick}, or {@link #NEVER}
 */
public record LineState(
        String line,
        long periods,
        @Nullable String releasing,
        Shelf queued,
        Shelf complete,
        Flow flow,
        Holds holds,
        List<String> unreported,
        boolean searching,
        long wakeAt) {
    public static final long NEVER = Long.MAX_VALUE;

    /** How many periods have a status, and the first of them. */
    public record Shelf(int size, @Nullable Place first) {}

    /** Whether the whole line is held, and the products whose branches are. */
    public record Holds(boolean line, Set<String> branches) {}

    /** A line that nothing has happened to. */
    public static LineState of(String line) {
        Shelf empty = new Shelf(0, null);
        return new LineState(
                line, 0, null, empty, empty, Flow.NONE, new Holds(false, Set.of()), List.of(), false, NEVER);
    }

    /** The period that the next unit belongs to, if there is one. */
    @Nullable
    String front() {
        Place next = queued.first();
        return releasing != null ? releasing : next == null ? null : next.period();
    }
}
