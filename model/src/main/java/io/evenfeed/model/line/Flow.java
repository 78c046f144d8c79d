package io.evenfeed.model.line;

/**
 * The units that went into a line and came out of it, over all its periods.
 *
 * @param seq that of the last unit released, which is also their number
 * @param gone how many have left the line
 * @param lastDue when the last unit was due
 * @param lastTakt the takt of that unit in whole milliseconds; 0 if it had none
 * @param movedAt when a unit last went in or came out
 * @param rhythm the usual wait for a unit to come out, as a moving average
 */
public record Flow(long seq, long gone, long lastDue, long lastTakt, long movedAt, long rhythm) {
    static final Flow NONE = new Flow(0, 0, 0, 0, 0, 0);

    /** A longer wait is a pause between shifts and says nothing about the rhythm. */
    private static final long LONGEST_WAIT = 3_600_000;

    long inFlight() {
        return seq - gone;
    }

    Flow released(int units, long due, long takt, long now) {
        return new Flow(seq + units, gone, due, takt, now, rhythm);
    }

    Flow confirmed(long allGone, long now) {
        long wait = now - movedAt;
        long usual = wait < 0 || wait > LONGEST_WAIT ? rhythm : rhythm == 0 ? wait : (3 * rhythm + wait) / 4;
        return new Flow(seq, allGone, lastDue, lastTakt, now, usual);
    }
}
