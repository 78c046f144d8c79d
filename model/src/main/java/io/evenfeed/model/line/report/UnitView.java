package io.evenfeed.model.line.report;

import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.SeqSet;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One unit, as a list of the coming units or a search shows it.
 *
 * @param seq for a planned unit, the one that it will get if nothing changes. Null if that is not known.
 * @param position in its period, from 1. Null for a dropped unit.
 * @param held whether its branch or its work order is held, if it has yet to be released
 * @param violates the first few sequence rules whose violations are shown at it, if it has yet to be released
 */
public record UnitView(
        State state,
        @Nullable Long seq,
        String period,
        @Nullable Integer position,
        String product,
        @Nullable NamedUnit named,
        @Nullable Instant expectedAt,
        boolean held,
        List<String> violates) {

    public enum State {
        PLANNED,
        /** It is in the frozen zone. */
        ANNOUNCED,
        RELEASED,
        ARRIVED,
        /** It has left the line, or a {@code cleared} event has covered it. */
        COMPLETED,
        SCRAPPED,
        /** Its period was closed before its turn. */
        DROPPED;

        static State ofReleased(long seq, PendingChanges line) {
            if (line.counted(SeqSet.Kind.CONFIRMED).contains(seq)) {
                return line.counted(SeqSet.Kind.SCRAPPED).contains(seq) ? SCRAPPED : COMPLETED;
            }
            return line.counted(SeqSet.Kind.ARRIVED).contains(seq) ? ARRIVED : RELEASED;
        }
    }
}
