package io.evenfeed.model.line.report;

import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.line.state.PendingChanges;
import org.jspecify.annotations.Nullable;

/** How even a line's last units were, across periods. They are read as a cycle. */
public record RecentFigures(int units, Fraction variance, Fraction lowerBound, Fraction maxDeviation) {
    /** Null for a line that has never had settings. */
    static @Nullable RecentFigures of(PendingChanges line) {
        if (!line.isConfigured()) {
            return null;
        }
        Trace trace = line.recent().trace();
        return new RecentFigures(trace.units(), trace.variance(), Bounds.integer(trace.counts()), trace.maxDeviation());
    }
}
