package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;

/** The units that a period took over from others, that it passed on, and that it dropped. */
public record Transfers(Counts carriedIn, Counts carriedOut, Counts shortfall) {
    public static final Transfers NONE = new Transfers(Counts.NONE, Counts.NONE, Counts.NONE);

    public Transfers plus(Transfers other) {
        return new Transfers(
                carriedIn.plus(other.carriedIn), carriedOut.plus(other.carriedOut), shortfall.plus(other.shortfall));
    }

    public boolean isEmpty() {
        return equals(NONE);
    }
}
