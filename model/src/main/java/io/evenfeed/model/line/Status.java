package io.evenfeed.model.line;

public enum Status {
    /** Waiting for its start, for its turn, or for a hold or the limit to let its first unit go. */
    QUEUED,
    /** The line has begun it and will take no other period until its last unit. */
    RELEASING,
    /** Every unit is on the feed. */
    COMPLETE
}
