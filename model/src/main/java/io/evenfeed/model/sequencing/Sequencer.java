package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;

/** The one way from counts to a sequence, shared by {@code plan} and the dispatcher. The same counts give the same one. */
public final class Sequencer {
    private Sequencer() {}

    /** The sequence of an undisturbed period. */
    public static Planned plan(Counts counts) {
        Limits.check(counts);
        if (counts.variety() > 2) {
            throw Limits.passed("the period has %d products; the limit is 2", counts.variety());
        }
        return new Planned(Esa.of(counts).cycle(), true);
    }
}
