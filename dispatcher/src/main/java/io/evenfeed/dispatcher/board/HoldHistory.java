package io.evenfeed.dispatcher.board;

import io.evenfeed.dispatcher.board.Activity.Hold;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** When a line, its branches or its work orders were last held. */
final class HoldHistory {
    static final int MOST_HOLDS = 32;

    private final List<Hold> holds = new ArrayList<>();

    /** Takes the line's holds as one of its records states them. A record from before the last change is ignored. */
    void see(boolean lineHeld, boolean partHeld, Instant at) {
        boolean held = lineHeld || partHeld;
        if (!holds.isEmpty()) {
            Hold last = holds.get(holds.size() - 1);
            Instant ended = last.to();
            if (at.isBefore(ended == null ? last.from() : ended)
                    || (ended == null && held && last.wholeLine() == lineHeld)) {
                return;
            }
            if (ended == null) {
                holds.set(holds.size() - 1, new Hold(last.from(), at, last.wholeLine()));
            }
        }
        if (held) {
            holds.add(new Hold(at, null, lineHeld));
        }
        if (holds.size() > MOST_HOLDS) {
            holds.remove(0);
        }
    }

    List<Hold> holds() {
        return List.copyOf(holds);
    }
}
