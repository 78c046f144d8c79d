package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.state.Flow;
import io.evenfeed.model.line.state.Holds;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.PeriodQueue;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.SeqSet;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.Waiting;
import io.evenfeed.model.line.state.Zone;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A line's own row, its queues' keys and its sets of units. */
public final class LineFormat {
    /** The highest level of features that this release knows. */
    public static final int LEVEL = 4;

    private LineFormat() {}

    public static Stored.Line write(LineState state) {
        Stored.Line.Builder out = Stored.Line.newBuilder()
                .setLevel(levelOf(state))
                .setLine(state.line())
                .setPeriods(state.periods())
                .setQueued(write(state.queued()))
                .setComplete(write(state.complete()))
                .setFlow(write(state.flow()))
                .setHeld(state.holds().line())
                .addAllHeldBranches(new TreeSet<>(state.holds().branches()))
                .setWaiting(write(state.waiting()))
                .addAllUnreported(state.unreported())
                .setSearching(state.searching())
                .setConfigured(state.configured())
                .setListed(state.listed())
                .setHasWorkOrders(state.hasWorkOrders())
                .setHasHadZone(state.hasHadZone())
                .setHasHadRules(state.hasHadRules())
                .addAllHeldWorkOrders(new TreeSet<>(state.holds().workOrders()));

        state.zone()
                .runs()
                .forEach(run -> out.addZone(
                        Stored.ZoneRun.newBuilder().setPeriod(run.period()).setUnits(run.units())));
        Optional.ofNullable(state.current()).ifPresent(out::setCurrent);
        Optional.ofNullable(state.releasing()).ifPresent(out::setReleasing);
        Optional.ofNullable(state.passedOver()).map(LineFormat::write).ifPresent(out::setPassedOver);
        Optional.ofNullable(state.wakeAt()).map(Instant::toEpochMilli).ifPresent(out::setWakeAt);
        return out.build();
    }

    public static LineState read(Stored.Line in) {
        return new LineState(
                in.getLine(),
                in.getPeriods(),
                in.hasCurrent() ? in.getCurrent() : null,
                in.hasReleasing() ? in.getReleasing() : null,
                read(in.getQueued()),
                in.hasPassedOver() ? read(in.getPassedOver()) : null,
                read(in.getComplete()),
                read(in.getFlow()),
                new Holds(in.getHeld(), Set.copyOf(in.getHeldBranchesList()), Set.copyOf(in.getHeldWorkOrdersList())),
                read(in.getWaiting()),
                List.copyOf(in.getUnreportedList()),
                in.getSearching(),
                in.getConfigured(),
                in.getListed(),
                in.getHasWorkOrders(),
                in.getHasHadZone(),
                in.getHasHadRules(),
                in.getZoneCount() == 0
                        ? Zone.NONE
                        : new Zone(in.getZoneList().stream()
                                .map(run -> new Zone.Run(run.getPeriod(), run.getUnits()))
                                .toList()),
                in.hasWakeAt() ? Instant.ofEpochMilli(in.getWakeAt()) : null);
    }

    public static Stored.QueueKey write(QueueKey key) {
        return Stored.QueueKey.newBuilder()
                .setStatus(write(key.status()))
                .setTime(key.time().toEpochMilli())
                .setNumber(key.number())
                .setPeriod(key.period())
                .build();
    }

    public static QueueKey read(Stored.QueueKey in) {
        return new QueueKey(
                Status.valueOf(in.getStatus().name()),
                Instant.ofEpochMilli(in.getTime()),
                in.getNumber(),
                in.getPeriod());
    }

    public static Stored.Status write(Status status) {
        return Stored.Status.valueOf(status.name());
    }

    public static Stored.SeqSet write(SeqSet set) {
        Stored.SeqSet.Builder out = Stored.SeqSet.newBuilder().setAssumedThrough(set.assumedThrough());
        long last = 0;
        for (SeqSet.Span span : set.spans()) {
            out.addBounds(span.from() - last).addBounds(span.to() - span.from());
            last = span.to();
        }
        return out.build();
    }

    public static SeqSet read(Stored.SeqSet in) {
        List<SeqSet.Span> spans = new ArrayList<>();
        long last = 0;
        for (int i = 0; i < in.getBoundsCount(); i += 2) {
            long from = last + in.getBounds(i);
            last = from + in.getBounds(i + 1);
            spans.add(new SeqSet.Span(from, last));
        }
        return new SeqSet(List.copyOf(spans), in.getAssumedThrough());
    }

    /** A line stays at the lowest level that has its features, so a release that lacks the others can still run it. */
    private static int levelOf(LineState state) {
        if (state.hasHadRules()) {
            return 4;
        }
        return state.hasWorkOrders() || state.hasHadZone() ? 3 : state.configured() ? 2 : 1;
    }

    private static Stored.PeriodQueue write(PeriodQueue queue) {
        Stored.PeriodQueue.Builder out = Stored.PeriodQueue.newBuilder().setSize(queue.size());
        Optional.ofNullable(queue.first()).map(LineFormat::write).ifPresent(out::setFirst);
        return out.build();
    }

    private static PeriodQueue read(Stored.PeriodQueue in) {
        return new PeriodQueue(in.getSize(), in.hasFirst() ? read(in.getFirst()) : null);
    }

    private static Stored.Flow write(Flow flow) {
        return Stored.Flow.newBuilder()
                .setSeq(flow.seq())
                .setConfirmed(flow.confirmed())
                .setLastDue(flow.lastDue().toEpochMilli())
                .setLastTakt(flow.lastTakt().toMillis())
                .setMovedAt(flow.movedAt().toEpochMilli())
                .setUsualWait(flow.usualWait().toMillis())
                .build();
    }

    private static Flow read(Stored.Flow in) {
        return new Flow(
                in.getSeq(),
                in.getConfirmed(),
                Instant.ofEpochMilli(in.getLastDue()),
                Duration.ofMillis(in.getLastTakt()),
                Instant.ofEpochMilli(in.getMovedAt()),
                Duration.ofMillis(in.getUsualWait()));
    }

    private static Stored.Waiting write(Waiting waiting) {
        Stored.Waiting.Builder out = Stored.Waiting.newBuilder()
                .setSince(waiting.since().toEpochMilli())
                .setAtLimit(waiting.atLimit().toMillis());
        Optional.ofNullable(waiting.reason()).ifPresent(out::setReason);
        Optional.ofNullable(waiting.atLimitSince()).map(Instant::toEpochMilli).ifPresent(out::setAtLimitSince);
        return out.build();
    }

    private static Waiting read(Stored.Waiting in) {
        return new Waiting(
                in.hasReason() ? in.getReason() : null,
                Instant.ofEpochMilli(in.getSince()),
                Duration.ofMillis(in.getAtLimit()),
                in.hasAtLimitSince() ? Instant.ofEpochMilli(in.getAtLimitSince()) : null);
    }
}
