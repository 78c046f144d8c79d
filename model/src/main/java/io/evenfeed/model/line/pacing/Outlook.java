package io.evenfeed.model.line.pacing;

import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.state.Flow;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Slice;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.Timing;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.line.state.Zone;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The units to come, if nothing stops the line from now on: the frozen zone, and then each period's free open units. It
 * changes nothing, and works out only as much as it is asked for.
 */
public final class Outlook {
    /** Bounds the work. Periods further back in the queue have no expected times yet. */
    private static final int QUEUED_PERIODS_SEEN = 64;

    /**
     * Consecutive units of one period.
     *
     * @param from the position of the first
     * @param units those that go before the period's end, on a line that carries or drops the others
     * @param times when the unit at a position is expected, or {@link CalendarTime#NEVER}
     */
    public record Leg(
            Period period,
            int from,
            long firstSeq,
            int units,
            boolean frozen,
            boolean paced,
            IntFunction<Instant> times) {

        /** The units from the one with index {@code skipped} on. They have times if the period is paced. */
        public Slice slice(int skipped, int count, UnitList list) {
            int first = from + skipped;
            List<Instant> expected = paced
                    ? IntStream.range(first, first + count).mapToObj(times).toList()
                    : List.of();
            return new Slice(period, list, first, firstSeq + skipped, count, expected);
        }
    }

    private final PendingChanges line;
    private final Iterator<Zone.Run> zone;
    private final Queue<String> begun = new ArrayDeque<>();
    private final Set<String> opened = new HashSet<>();

    /** Each period as the legs so far leave it. */
    private final Map<String, Period> advanced = new HashMap<>();

    private @Nullable QueueKey queued;
    private Flow flow;
    private Instant time;

    public Outlook(PendingChanges line) {
        this.line = line;
        zone = line.zone().runs().iterator();
        flow = line.flow();
        time = line.now();
        if (!line.zone().isEmpty()) {
            begun.add(line.zone().tail().period());
        }
        Optional.ofNullable(line.periods().releasing()).ifPresent(begun::add);
        queued = line.periods().queue(Status.QUEUED).first();
    }

    /** Null after the last one. A leg can be empty. */
    public @Nullable Leg next() {
        if (zone.hasNext()) {
            Zone.Run run = zone.next();
            return advance(run.period(), run.units(), true);
        }
        String name = nextOpen();
        if (name == null) {
            return null;
        }
        Period period = line.periods().get(name);
        return advance(
                name, Math.max(0, period.plan().heldFrom() - period.progress().frontier()), false);
    }

    private @Nullable String nextOpen() {
        while (opened.size() < QUEUED_PERIODS_SEEN) {
            String name = begun.poll();
            if (name == null && queued != null) {
                name = queued.period();
                queued = line.periods().after(queued);
            }
            if (name == null || opened.add(name)) {
                return name;
            }
        }
        return null;
    }

    private Leg advance(String name, int planned, boolean frozen) {
        Period period = advanced.computeIfAbsent(name, line.periods()::get);
        if (period.progress().lastSeq() != flow.seq()) {
            period = period.with(period.timing().with(null));
        }
        PeriodSettings settings = PeriodSettings.of(period, line);
        Timetable timetable = Timetable.of(settings);
        Instant first = firstRelease(settings, timetable);
        IntFunction<Instant> times = position -> first;
        Duration takt = Duration.ZERO;
        if (timetable != null && first.isBefore(CalendarTime.NEVER)) {
            Timing.Anchors anchors = timetable.anchorsAt(flow, first);
            times = position -> timetable.due(anchors, position);
            takt = timetable.wholeTakt(anchors);
            period = period.with(period.timing().with(anchors));
        }
        int from = period.progress().units();
        Instant end = frozen ? null : settings.stopsAt();
        int units = end == null ? planned : unitsBefore(end, from, planned, times);
        Leg leg = new Leg(period, from, flow.seq() + 1, units, frozen, timetable != null, times);
        if (units > 0) {
            Instant last = times.apply(from + units - 1);
            advanced.put(name, period.with(period.progress().plus(units, flow.seq() + 1)));
            flow = flow.afterRelease(units, last, takt, last);
            time = Timetable.latest(time, last);
        }
        return leg;
    }

    private Instant firstRelease(PeriodSettings settings, @Nullable Timetable timetable) {
        if (time.equals(CalendarTime.NEVER)) {
            return time;
        }
        return timetable != null
                ? timetable.nextRelease(flow, time)
                : settings.workingTime()
                        .firstFrom(Timetable.latest(time, settings.period().start()));
    }

    private static int unitsBefore(Instant end, int from, int planned, IntFunction<Instant> times) {
        int least = 0;
        int most = planned;
        while (least < most) {
            int middle = (least + most) >>> 1;
            if (times.apply(from + middle).isBefore(end)) {
                least = middle + 1;
            } else {
                most = middle;
            }
        }
        return least;
    }
}
