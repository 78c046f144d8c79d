package io.evenfeed.model.line.state;

public enum Status {
    /** Waiting for its start, for its turn, or for a hold or the limit. It has released units only if it was reopened, postponed or stopped at its end. */
    QUEUED,
    /** The line has begun it and will take no other period until its last unit, unless it is postponed or ends. */
    RELEASING,
    /** Every unit is on the feed, carried or dropped. */
    COMPLETE
}
