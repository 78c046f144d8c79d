package io.evenfeed.dispatcher.reference;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields of an order that concern time.
 *
 * @param takt in milliseconds
 */
record Pace(
        @Nullable Long start,
        @Nullable Ratio takt,
        @Nullable Long end,
        List<Break> breaks) {
    static final Pace NONE = new Pace(null, null, null, List.of());

    /** It includes its start and not its end. */
    record Break(long start, long end) {}

    Pace withStart(@Nullable Long other) {
        return new Pace(other, takt, end, breaks);
    }

    Pace withRate(@Nullable Ratio otherTakt, @Nullable Long otherEnd) {
        return new Pace(start, otherTakt, otherEnd, breaks);
    }

    Pace withBreaks(List<Break> other) {
        return new Pace(start, takt, end, other);
    }

    Pace within(DatedShifts.@Nullable Dated shift) {
        return shift == null
                ? this
                : new Pace(
                        requireNonNullElse(start, shift.start()), takt, requireNonNullElse(end, shift.end()), breaks);
    }

    /** The same pace with its breaks in order, and those that touch or overlap joined. The methods below need that. */
    Pace normalized() {
        List<Break> joined = new ArrayList<>();
        for (Break next :
                breaks.stream().sorted(Comparator.comparingLong(Break::start)).toList()) {
            if (!joined.isEmpty() && joined.get(joined.size() - 1).end() >= next.start()) {
                Break last = joined.remove(joined.size() - 1);
                joined.add(new Break(last.start(), Math.max(last.end(), next.end())));
            } else {
                joined.add(next);
            }
        }
        return withBreaks(joined);
    }

    /** The time between two moments that lies outside the breaks. It is negative if the second is the earlier. */
    long workingTime(long from, long to) {
        return workingClock(to) - workingClock(from);
    }

    /** The first moment outside a break by which so much working time has passed. */
    long plusWorkingTime(long from, long millis) {
        long time = skipBreak(from);
        long remaining = millis;
        for (Break next : breaks) {
            if (next.start() > time && next.start() - time <= remaining) {
                remaining -= next.start() - time;
                time = next.end();
            }
        }
        return time + remaining;
    }

    /** The end of the break that the time is in, or else the time itself. */
    long skipBreak(long time) {
        for (Break each : breaks) {
            if (each.start() <= time && time < each.end()) {
                return each.end();
            }
        }
        return time;
    }

    /** What a clock shows that stands still during the breaks. */
    private long workingClock(long time) {
        long shown = time;
        for (Break each : breaks) {
            if (time > each.start()) {
                shown -= Math.min(time, each.end()) - each.start();
            }
        }
        return shown;
    }
}
