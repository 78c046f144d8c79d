package io.evenfeed.dispatcher.simulated;

import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.simulation.ForkingLine;
import io.evenfeed.model.simulation.Passage;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One simulated forking line: units go in, and events come out once they are due. Times are simulated ones. */
final class SimulatedLine {
    private static final int FULL_BACKLOG = 10_000;

    private record Waiting(Unit unit, long since) {}

    /** {@code leaving} is the unit that leaves the line with this event. */
    private record Due(
            long at, long order, LineEvent event, @Nullable Unit leaving) {}

    private final LineSetup setup;
    private final ForkingLine model;
    private final Queue<Waiting> backlog = new ArrayDeque<>();
    private final Queue<Due> dueEvents =
            new PriorityQueue<>(Comparator.comparingLong(Due::at).thenComparingLong(Due::order));
    private final NavigableSet<Long> onTheLine = new TreeSet<>();
    private long lastAdmitted;
    private long scheduledCount;

    SimulatedLine(String name, LineSetup setup) {
        this.setup = setup;
        this.model = new ForkingLine(setup.layout(), setup.disturbances().of(name));
    }

    void take(Unit unit, long now) {
        backlog.add(new Waiting(unit, now));
    }

    boolean isFull() {
        return backlog.size() >= FULL_BACKLOG;
    }

    /** When {@link #next} will have an event. A unit that waits for the trunk always has one ahead of it that is due. */
    long nextDue() {
        return dueEvents.isEmpty() ? Long.MAX_VALUE : dueEvents.element().at();
    }

    /** The next event, if it has happened by {@code now}. */
    Optional<LineEvent> next(long now) {
        while (!backlog.isEmpty() && model.trunkFreeAt() <= Math.min(now, nextDue())) {
            admit(backlog.remove());
        }
        if (nextDue() > now) {
            return Optional.empty();
        }
        Due due = dueEvents.remove();
        if (due.leaving() != null) {
            onTheLine.remove(due.leaving().seq());
        }
        return Optional.of(due.event());
    }

    /** Every unit up to this {@code seq} has left the line. */
    long handled() {
        return onTheLine.isEmpty() ? lastAdmitted : onTheLine.first() - 1;
    }

    private void admit(Waiting waiting) {
        Unit unit = waiting.unit();
        Passage passage = model.admit(unit.product(), waiting.since());
        schedule(passage.arrived(), setup.report(unit, LineEvent.Fate.ARRIVED), null);
        if (passage.begun() > passage.taken()) {
            schedule(passage.taken(), new LineEvent.Hold(unit.line(), unit.product()), null);
            schedule(passage.begun(), new LineEvent.Resume(unit.line(), unit.product()), null);
        }
        schedule(passage.done(), setup.report(unit, setup.fateOf(unit)), unit);
        onTheLine.add(unit.seq());
        lastAdmitted = unit.seq();
    }

    private void schedule(long at, LineEvent event, @Nullable Unit leaving) {
        dueEvents.add(new Due(at, scheduledCount++, event, leaving));
    }
}
