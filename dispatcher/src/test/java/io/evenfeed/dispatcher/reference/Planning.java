package io.evenfeed.dispatcher.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** When the reference replans a period, which sequence it then requires, and when it wants a search. */
final class Planning {
    private static final long QUIET_TIME = 10_000;
    private static final long LEAD_TIME = 30_000;

    private final ReferenceLine line;
    private final Function<Map<String, Integer>, Optional<List<String>>> provenDraft;
    private final ToIntFunction<String> replannedAt;

    /** Since when the reason to wait has been {@code searching}. */
    private @Nullable Long waitingSince;

    private @Nullable Period waitingPeriod;

    Planning(
            ReferenceLine line,
            Function<Map<String, Integer>, Optional<List<String>>> provenDraft,
            ToIntFunction<String> replannedAt) {
        this.replannedAt = replannedAt;
        this.line = line;
        this.provenDraft = provenDraft;
    }

    /** A new period's search needs no quiet time. */
    void planFirst(Period period, long now) {
        period.replanning = new Period.Replanning(0, period.left(), Set.of());
        planWhole(period, now);
    }

    void replanIfChanged(Period period, Set<String> heldBranches, long now) {
        Map<String, Integer> left = period.left();
        Set<String> held = new TreeSet<>(heldBranches);
        held.retainAll(left.keySet());
        if (left.equals(period.planned()) && held.equals(period.replanning.held())) {
            return;
        }
        long waited = waitingSince == null || !period.equals(waitingPeriod) ? 0 : now - waitingSince;
        boolean undisturbed = period.units.isEmpty()
                && held.isEmpty()
                && (left.size() <= 2 || line.rules.getsSearch(period, waited, now));
        period.replanning = new Period.Replanning(period.units.size(), left, held);
        period.sequence = null;
        period.searchAt = null;
        if (undisturbed) {
            planWhole(period, period.isNew ? now : now + QUIET_TIME);
        }
    }

    /** Joining a period to the units before it may replan it. The rules leave that open, so the product is asked. */
    void followJoin(Period period) {
        int released = period.units.size();
        if (line.configuration.wasEverContinuous && replannedAt.applyAsInt(period.name()) == released) {
            period.replanning = new Period.Replanning(released, period.left(), period.replanning.held());
        }
    }

    void noteWait(long now) {
        Period current = line.current();
        waitingPeriod = current;
        Wait wait = current == null ? null : line.waiting(current, now);
        if (wait == null || !wait.reason().equals("searching")) {
            waitingSince = null;
        } else if (waitingSince == null) {
            waitingSince = now;
        }
    }

    /** The counts that are to be searched now. */
    Optional<Map<String, Integer>> wantedSearch(long now) {
        return nextDraft()
                .filter(period -> (period.searchAt != null && now >= period.searchAt)
                        || (period.equals(line.current()) && now >= period.start() - LEAD_TIME))
                .map(Period::left);
    }

    /** An answer for other counts than those of the next draft does nothing. */
    void takeSearched(List<String> sequence) {
        nextDraft().filter(period -> period.left().equals(Tally.of(sequence))).ifPresent(period -> {
            period.sequence = sequence;
            period.searchAt = null;
        });
    }

    private Optional<Period> nextDraft() {
        return Optional.ofNullable(line.rules.current(null, line.queued(), line.heldBranches))
                .filter(period -> period.searchAt != null && !line.hasOnlyHeldUnits(period));
    }

    private void planWhole(Period period, long searchAt) {
        Map<String, Integer> counts = period.left();
        period.sequence = counts.size() <= 2
                ? Cycles.esa(counts)
                : provenDraft.apply(counts).orElse(null);
        period.searchAt = period.sequence == null ? searchAt : null;
    }
}
