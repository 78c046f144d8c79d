package io.evenfeed.dispatcher.reference;

import org.jspecify.annotations.Nullable;

/** How long the reference has stood at its limit since a unit last went in or out, and how long it usually waits. */
final class StallTimer {
    private static final long LONGEST_USUAL_WAIT = 3_600_000;

    private final ReferenceLine line;

    /** The working time that had been counted when a hold paused the count. */
    private long countedBeforeHold;

    private @Nullable Long countingSince;
    private long movedAt;
    private long usualWait;

    StallTimer(ReferenceLine line) {
        this.line = line;
    }

    void unitWentIn(long now) {
        movedAt = now;
        reset();
    }

    /** The usual wait is a moving average in which the newest wait counts a quarter. */
    void unitWentOut(long now) {
        long wait = now - movedAt;
        if (wait >= 0 && wait <= LONGEST_USUAL_WAIT) {
            usualWait = usualWait == 0 ? wait : (3 * usualWait + wait) / 4;
        }
        movedAt = now;
        reset();
    }

    /** Starts, pauses or resets the count after a change to the line. */
    void update(long now) {
        Period period = line.current();
        if (period == null || !line.isAtLimit(period)) {
            reset();
            return;
        }
        if (period.start() > now) {
            countedBeforeHold = 0;
        }
        if (!line.rules.countsAsStalled(line.isHeld(period))) {
            countedBeforeHold = counted(period, now);
            countingSince = null;
        } else if (countingSince == null) {
            countingSince = now;
        }
    }

    boolean isStalled(Period current, long now) {
        return !line.isHeld(current) && counted(current, now) >= line.rules.stalledAfter(current.takt, usualWait);
    }

    private long counted(Period period, long now) {
        long from = countingSince == null ? now : Math.max(countingSince, period.start());
        return countedBeforeHold + Math.max(0, period.working().between(from, now));
    }

    private void reset() {
        countedBeforeHold = 0;
        countingSince = null;
    }
}
