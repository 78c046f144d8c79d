package io.evenfeed.dispatcher.reference;

import org.jspecify.annotations.Nullable;

/** One entry of a history. Any list of actions is a valid history, so a shrinker may drop or simplify them freely. */
sealed interface Action {
    record Send(Input input) implements Action {}

    /**
     * Sends an event about a unit, or {@code cleared} up to it.
     *
     * @param back 0 for the line's last unit, 1 for the one before, and -1 for one that has not been released
     * @param period if given, the event names it instead of the unit's own. The same holds for the product.
     */
    record ReportUnit(
            String type,
            Naming naming,
            int back,
            @Nullable String period,
            @Nullable String product,
            @Nullable String id)
            implements Action {}

    /** What an event names its unit by. A unit without a serial is named by its {@code seq} alone. */
    enum Naming {
        SEQ_PERIOD_AND_PRODUCT,
        SEQ,
        SERIAL
    }

    /** Time passes, and the dispatcher runs. */
    record Pass(long millis) implements Action {}

    /** The clock jumps with no tick on the way: forward for an outage, or back. */
    record Jump(long millis) implements Action {}

    /** The dispatcher starts again from its stored bytes. */
    record Restart() implements Action {}

    /** Inputs are applied without releasing, and there is no tick, until time next passes. */
    record CatchUp() implements Action {}

    /** It comes before the first order. Each count is then sent as a work order, which has to change nothing else. */
    record SendCountsAsWorkOrders() implements Action {}

    /** Searches that begin from now on take so long. */
    record SearchTime(long millis) implements Action {}
}
