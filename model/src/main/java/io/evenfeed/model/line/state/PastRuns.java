package io.evenfeed.model.line.state;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a line's {@link PastRun}s during one step. A run is written when a period begins, stops or is planned anew. */
public final class PastRuns {
    /** Bounds the work of a step. A step that adds runs can delete many more than it adds. */
    private static final int DELETED_A_STEP = 1_000;

    private final StoredLine stored;
    private final Instant now;
    private final Map<Long, Optional<PastRun>> changes = new HashMap<>();
    private boolean deletesOldRuns;

    PastRuns(StoredLine stored, Instant now) {
        this.stored = stored;
        this.now = now;
    }

    /** The run that begins last at or before this {@code seq}. */
    @Nullable
    PastRun reaching(long seq) {
        PastRun last = stored.runReaching(seq);
        for (Optional<PastRun> changed : changes.values()) {
            PastRun run = changed.orElse(null);
            if (run != null && run.firstSeq() <= seq && (last == null || run.firstSeq() >= last.firstSeq())) {
                last = run;
            }
        }
        return last;
    }

    void note(Period before, Period after) {
        ReleasedUnits was = new ReleasedUnits(before);
        ReleasedUnits is = new ReleasedUnits(after);
        boolean movedOn = is.firstKnownPosition() != was.firstKnownPosition();
        if (movedOn && was.known() > 0) {
            Plan plan = before.plan();
            put(
                    was,
                    PastRun.Products.of(plan.sequence(), was.firstKnownPosition() - plan.sequenceStart(), was.known()));
            deletesOldRuns = true;
        }
        if (is.known() > 0 && (movedOn || before.status() != after.status())) {
            put(is, null);
        }
    }

    void onPeriodForgotten() {
        deletesOldRuns = true;
    }

    /** By {@code firstSeq}. An empty value deletes its row. */
    Map<Long, Optional<PastRun>> finish() {
        if (deletesOldRuns) {
            stored.oldestRuns(now.minus(Periods.REMEMBERED), DELETED_A_STEP)
                    .forEach(firstSeq -> changes.putIfAbsent(firstSeq, Optional.empty()));
        }
        return changes;
    }

    private void put(ReleasedUnits units, PastRun.@Nullable Products products) {
        Period period = units.period();
        changes.put(
                units.firstKnownSeq(),
                Optional.of(new PastRun(
                        units.firstKnownSeq(),
                        period.name(),
                        period.key().number(),
                        units.firstKnownPosition(),
                        products,
                        now)));
    }
}
