package io.evenfeed.dispatcher.store.format1;

import io.evenfeed.dispatcher.store.format2.PeriodProgress;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.state.Adherence;
import io.evenfeed.model.line.state.Flow;
import io.evenfeed.model.line.state.Holds;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.PeriodQueue;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.SeqSet;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.Timing;
import io.evenfeed.model.line.state.Waiting;
import io.evenfeed.model.line.state.Zone;
import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequence;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads each kind of row of format 1 into today's model. Fields come in a fixed order, so the order in which arguments
 * are evaluated here is the format.
 */
public final class Format1 {
    public static final int NUMBER = 1;

    private static final long NEVER = Long.MAX_VALUE;
    private static final List<Status> STATUSES = List.of(Status.QUEUED, Status.RELEASING, Status.COMPLETE);
    private static final List<String> ALERTS = List.of("late", "held", "stalled", "excess", "uneven");

    private Format1() {}

    /** Format 1 has no reason to wait. So a line with a period to work on is woken at once, and finds its reason. */
    public static LineState line(Decoder in) {
        String line = in.text();
        long periods = in.number();
        String releasing = in.optional(Decoder::text);
        PeriodQueue queued = new PeriodQueue(in.integer(), in.optional(Format1::queueKey));
        PeriodQueue complete = new PeriodQueue(in.integer(), in.optional(Format1::queueKey));
        Flow flow = new Flow(
                in.number(),
                in.number(),
                time(in),
                Duration.ofMillis(in.number()),
                time(in),
                Duration.ofMillis(in.number()));
        Holds holds = new Holds(in.flag(), Set.copyOf(in.list(Decoder::text)));
        List<String> unreported = in.list(Decoder::text);
        boolean searching = in.flag();
        Instant wakeAt = timeOrNever(in);
        QueueKey next = queued.first();
        String current = releasing != null ? releasing : next == null ? null : next.period();
        Waiting waiting = new Waiting(
                null, Instant.EPOCH, Duration.ZERO, current == null || holds.line() ? null : flow.movedAt());
        return new LineState(
                line,
                periods,
                current,
                releasing,
                queued,
                null,
                complete,
                flow,
                holds,
                waiting,
                unreported,
                searching,
                false,
                false,
                false,
                false,
                false,
                Zone.NONE,
                current == null ? wakeAt : Instant.EPOCH);
    }

    public static QueueKey queueKey(Decoder in) {
        return new QueueKey(STATUSES.get(in.integer()), time(in), in.number(), in.text());
    }

    /** Each bound is written as its distance from the one before. */
    public static SeqSet seqSet(Decoder in) {
        List<SeqSet.Span> spans = new ArrayList<>();
        long last = 0;
        for (int left = in.integer(); left > 0; left--) {
            long from = last + in.number();
            last = from + in.number();
            spans.add(new SeqSet.Span(from, last));
        }
        return new SeqSet(List.copyOf(spans), in.number());
    }

    public static Order order(Decoder in) {
        return new Order(
                in.text(),
                in.text(),
                counts(in),
                in.optional(Decoder::number),
                new Pace(
                        in.optional(Format1::time),
                        in.optional(i -> Duration.ofNanos(i.number())),
                        in.optional(Format1::time),
                        in.list(i -> new Pace.Break(time(i), time(i)))),
                in.optional(Decoder::integer));
    }

    public static Period.Feedback feedback(Decoder in) {
        return new Period.Feedback(trace(in), counts(in), counts(in), Adherence.NONE);
    }

    public static PeriodProgress progress(Decoder in) {
        return new PeriodProgress(
                time(in),
                queueKey(in),
                new Period.Progress(in.integer(), in.number(), in.number(), in.integer(), 0),
                new Timing(null, in.optional(i -> new Timing.Anchors(anchor(i), anchor(i)))),
                new Period.LastReport(time(in), Set.copyOf(in.list(i -> ALERTS.get(i.integer())))));
    }

    public static Plan plan(Decoder in) {
        return new Plan(
                new Plan.History(trace(in), in.list(Decoder::text)),
                new Planned(sequence(in), in.flag()),
                Set.copyOf(in.list(Decoder::text)),
                timeOrNever(in));
    }

    private static Sequence sequence(Decoder in) {
        List<String> products = in.list(Decoder::text);
        if (in.flag()) {
            return new Grammar(products, in.list(i -> new Grammar.Rule(i.integer(), i.integer(), i.integer())));
        }
        int[] units = new int[in.integer()];
        Arrays.setAll(units, position -> in.integer());
        return new Listed(products, units);
    }

    private static Counts counts(Decoder in) {
        Map<String, Integer> counts = new HashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            counts.put(in.text(), in.integer());
        }
        return Counts.of(counts);
    }

    private static Trace trace(Decoder in) {
        int units = in.integer();
        Map<String, Track> tracks = new HashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            tracks.put(in.text(), Track.of(in.number(), in.list(Format1::corner), in.list(Format1::corner)));
        }
        return new Trace(units, tracks);
    }

    private static Track.Corner corner(Decoder in) {
        return new Track.Corner(in.integer(), in.integer());
    }

    private static Timing.Anchor anchor(Decoder in) {
        return new Timing.Anchor(time(in), in.integer());
    }

    private static Instant time(Decoder in) {
        return Instant.ofEpochMilli(in.number());
    }

    private static @Nullable Instant timeOrNever(Decoder in) {
        long millis = in.number();
        return millis == NEVER ? null : Instant.ofEpochMilli(millis);
    }
}
