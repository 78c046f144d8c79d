package io.evenfeed.model.line.state;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line's periods during one step: those that the step has changed, laid over those that are stored. */
public final class Periods {
    /** How long a line remembers a finished period, and which period released a unit. */
    public static final Duration REMEMBERED = Duration.ofDays(90);

    private final LineState before;
    private final PastRuns runs;
    private final StoredLine stored;
    private final Map<String, PeriodChange> touched = new LinkedHashMap<>();
    private @Nullable String releasing;

    Periods(LineState before, StoredLine stored, PastRuns runs) {
        this.runs = runs;
        this.before = before;
        this.stored = stored;
        releasing = before.releasing();
    }

    public @Nullable Period find(String name) {
        return change(name).after();
    }

    /** The period that a sender means: by its exact name, by another spelling, or as the first release read it. */
    public @Nullable Period findMeant(String name, Map<String, String> formerNames) {
        Period exact = find(name);
        if (exact != null || before.periods() == 0) {
            return exact;
        }
        String other = stored.otherSpelling(name);
        String storedName = other != null ? other : formerNames.get(name);
        return storedName == null ? null : find(storedName);
    }

    public Period get(String name) {
        return Objects.requireNonNull(find(name), name);
    }

    /** Null if the period is forgotten, even if a later one has its name. */
    public @Nullable Period find(NamedUnit.Origin origin) {
        Period period = find(origin.period());
        return period != null && period.key().number() == origin.number() ? period : null;
    }

    /** The period as the step found it. */
    public @Nullable Period asStored(String name) {
        return change(name).before();
    }

    public void put(Period period) {
        runs.note(Objects.requireNonNullElse(find(period.name()), period), period);
        touched.put(period.name(), new PeriodChange(period.name(), asStored(period.name()), period));
        if (period.status() == Status.RELEASING) {
            releasing = period.name();
        } else if (period.name().equals(releasing)) {
            releasing = null;
        }
    }

    void forget(String name) {
        runs.onPeriodForgotten();
        touched.put(name, new PeriodChange(name, asStored(name), null));
    }

    /** The name of the period that the line has begun and not finished. */
    public @Nullable String releasing() {
        return releasing;
    }

    /** The periods that this step has changed so far. */
    @SuppressWarnings("ReferenceEquality") // What a step leaves alone stays the same object.
    public List<PeriodChange> changes() {
        List<PeriodChange> changes = new ArrayList<>(touched.values());
        changes.removeIf(change -> change.before() == change.after());
        return changes;
    }

    /** Reads the store only when the first stored period has moved and another is left behind it. */
    public PeriodQueue queue(Status status) {
        PeriodQueue storedQueue = status == Status.QUEUED ? before.queued() : before.complete();
        int unmoved = storedQueue.size();
        for (PeriodChange change : touched.values()) {
            unmoved -= hasMoved(change)
                            && change.before() != null
                            && change.before().status() == status
                    ? 1
                    : 0;
        }
        List<QueueKey> keys = movedInto(status);
        int size = unmoved + keys.size();
        if (unmoved > 0) {
            keys.add(Objects.requireNonNull(firstUnmoved(storedQueue.first()), "a period is missing from its queue"));
        }
        return new PeriodQueue(size, first(keys));
    }

    /** The next key of the same status, or null if there is none. */
    public @Nullable QueueKey after(QueueKey key) {
        List<QueueKey> keys = movedInto(key.status());
        keys.removeIf(other -> QueueKey.ORDER.compare(other, key) <= 0);
        QueueKey unmoved = firstUnmoved(stored.after(key));
        if (unmoved != null) {
            keys.add(unmoved);
        }
        return first(keys);
    }

    /** The unfinished period that starts next after this one, or null if there is none. */
    public @Nullable Period following(Period period) {
        QueueKey from = placeInQueue(period);
        QueueKey next = after(from);
        if (releasing != null) {
            QueueKey begun = placeInQueue(get(releasing));
            if (QueueKey.ORDER.compare(begun, from) > 0 && (next == null || QueueKey.ORDER.compare(begun, next) < 0)) {
                next = begun;
            }
        }
        return next == null ? null : get(next.period());
    }

    /** The key that the period has, or would have, in the queue. */
    public static QueueKey placeInQueue(Period period) {
        return period.key().movedTo(Status.QUEUED, period.start());
    }

    /** As the step found them: the current period, the first queued ones, and the one that finished last. */
    public Set<String> nearest(int mostQueued) {
        Set<String> names = new LinkedHashSet<>();
        if (before.current() != null) {
            names.add(before.current());
        }
        QueueKey key = before.queued().first();
        for (int left = Math.min(mostQueued, before.queued().size()); key != null; ) {
            names.add(key.period());
            key = --left > 0 ? stored.after(key) : null;
        }
        String last = lastComplete();
        if (last != null) {
            names.add(last);
        }
        return names;
    }

    /** As the step found them. */
    public @Nullable String lastComplete() {
        return before.complete().size() == 0 ? null : stored.lastComplete().period();
    }

    /** The period that has finished last, in this step or before it. */
    public @Nullable String finishedLast() {
        List<QueueKey> keys = movedInto(Status.COMPLETE);
        return keys.isEmpty()
                ? lastComplete()
                : Collections.max(keys, QueueKey.ORDER).period();
    }

    private PeriodChange change(String name) {
        return touched.computeIfAbsent(name, absent -> {
            Period period = stored.period(name);
            return new PeriodChange(name, period, period);
        });
    }

    private List<QueueKey> movedInto(Status status) {
        List<QueueKey> keys = new ArrayList<>();
        for (PeriodChange change : touched.values()) {
            if (hasMoved(change) && change.after() != null && change.after().status() == status) {
                keys.add(change.after().key());
            }
        }
        return keys;
    }

    private @Nullable QueueKey firstUnmoved(@Nullable QueueKey from) {
        QueueKey key = from;
        while (key != null && hasMoved(touched.get(key.period()))) {
            key = stored.after(key);
        }
        return key;
    }

    private static @Nullable QueueKey first(List<QueueKey> keys) {
        return keys.isEmpty() ? null : Collections.min(keys, QueueKey.ORDER);
    }

    private static boolean hasMoved(@Nullable PeriodChange change) {
        return change != null && !Objects.equals(keyOf(change.before()), keyOf(change.after()));
    }

    private static @Nullable QueueKey keyOf(@Nullable Period period) {
        return period == null ? null : period.key();
    }
}
