package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Refusal;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When an order's units may go. Everything is an instant or a duration, so time zones play no part here.
 *
 * @param start nothing is released before it
 * @param takt the time from one unit to the next
 * @param end instead of a takt: the units share the working time up to it
 * @param breaks sorted, and neither overlapping nor touching. The constructor joins those that do.
 */
public record Pace(
        @Nullable Instant start,
        @Nullable Duration takt,
        @Nullable Instant end,
        List<Break> breaks) {
    public static final Pace NONE = new Pace(null, null, null, List.of());

    /** Nothing is released from {@code start} up to, but not at, {@code end}. */
    public record Break(Instant start, Instant end) {
        /** Refuses a break that ends before it starts. */
        public Break validated() {
            if (!end.isAfter(start)) {
                throw new Refusal("invalid-time", "a break's end " + end + " is not after its start " + start);
            }
            return this;
        }
    }

    public Pace {
        breaks = joined(breaks);
    }

    /** Refuses fields that contradict each other. Inputs are validated; stored state never is. */
    public Pace validated() {
        if (takt != null && end != null) {
            throw new Refusal("invalid-pace", "taktSeconds and end both set the pace; give one of them");
        }
        if (takt != null && (takt.isNegative() || takt.isZero())) {
            throw new Refusal("invalid-pace", "taktSeconds is " + takt.toSeconds() + "; it is above 0");
        }
        if (start != null) {
            requireTimeFrom(start);
        }
        return this;
    }

    /** A takt as messages give it. */
    public static BigDecimal seconds(Duration takt) {
        return BigDecimal.valueOf(takt.toNanos(), 9).stripTrailingZeros();
    }

    /** Whether the units are spread over time, by a takt or by an end. */
    public boolean setsRate() {
        return takt != null || end != null;
    }

    /** Refuses an {@code end} that leaves no working time after {@code from}. */
    public void requireTimeFrom(Instant from) {
        if (end == null) {
            return;
        }
        if (!end.isAfter(from)) {
            throw new Refusal("invalid-time", "end " + end + " is not after start " + from);
        }
        for (Break pause : breaks) {
            if (!pause.start().isAfter(from) && !pause.end().isBefore(end)) {
                throw new Refusal("invalid-time", "the breaks leave no time between start " + from + " and end " + end);
            }
        }
    }

    private static List<Break> joined(List<Break> breaks) {
        if (breaks.size() < 2) {
            return List.copyOf(breaks);
        }
        List<Break> sorted = new ArrayList<>(breaks);
        sorted.sort(Comparator.comparing(Break::start));
        List<Break> joined = new ArrayList<>();
        for (Break next : sorted) {
            int last = joined.size() - 1;
            if (last < 0 || next.start().isAfter(joined.get(last).end())) {
                joined.add(next);
            } else if (next.end().isAfter(joined.get(last).end())) {
                joined.set(last, new Break(joined.get(last).start(), next.end()));
            }
        }
        return List.copyOf(joined);
    }
}
