package io.evenfeed.model.line.pacing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.settings.Settings;
import io.evenfeed.model.line.settings.WorkingTime;
import io.evenfeed.model.line.state.Flow;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.Timing;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When the units of a paced period are due.
 *
 * @param takt in milliseconds
 * @param spacing the time between releases. It is longer than the takt while branches are held, because their turns pass
 *     unused.
 */
public record Timetable(Period period, WorkingTime workingTime, Fraction takt, Fraction spacing) {
    private static final long SECOND_MILLIS = 1000;

    /** Null for a period without a pace. */
    public static @Nullable Timetable of(Period period) {
        Fraction fitted = period.timing().fittedTakt();
        Fraction takt = fitted != null ? fitted : Settings.orderedTakt(period);
        return takt == null ? null : new Timetable(period, Settings.workingTime(period), takt, spacing(period, takt));
    }

    public Instant due(Timing.Anchors anchors, int position) {
        return due(anchors.actual(), position, spacing);
    }

    /** When the next unit is due. A period that had to wait its turn keeps a takt behind the one before it. */
    public Instant nextDue(Flow flow) {
        Timing.Anchors anchors = anchors();
        Instant due = period.start();
        if (anchors != null) {
            due = latest(due, due(anchors, released()));
        } else if (!flow.lastTakt().isZero() && (pace().start() == null || !due.isAfter(flow.lastDue()))) {
            due = latest(due, flow.lastDue().plus(Collections.min(List.of(flow.lastTakt(), wholeTakt()))));
        }
        return workingTime.firstFrom(due);
    }

    /** The anchors for releasing at {@code now}. After a stall they start from now, so that there is no burst. */
    public Timing.Anchors anchorsAt(Flow flow, Instant now) {
        Instant due = nextDue(flow);
        long inOneSecond = (long) (SECOND_MILLIS / spacing.doubleValue());
        long tolerated =
                inOneSecond == 0 ? SECOND_MILLIS : times(inOneSecond, spacing).toMillis() - 1;
        boolean madeUp = workingTime.between(due, now).toMillis() < tolerated;
        Timing.Anchor actual = new Timing.Anchor(madeUp ? due : now, released());
        Timing.Anchors anchors = anchors();
        if (anchors != null && actual.time().equals(due(anchors, released()))) {
            return anchors;
        }
        return new Timing.Anchors(Objects.requireNonNullElse(promised(), actual), actual);
    }

    /** When the last unit's takt will be over, if nothing stops the line from now on. */
    public Instant expectedEnd(Flow flow, Instant now) {
        Instant next = nextRelease(flow, now);
        Timing.Anchors anchors = anchors();
        return anchors != null && spacing.equals(takt) && next.equals(due(anchors, released()))
                ? due(anchors, period.plan().units())
                : workingTime.after(next, times(period.unitsLeft(), takt));
    }

    /** How much working time the period is behind its {@code end}, or behind its takt since it began. */
    public Duration lateness(Flow flow, Instant now) {
        Instant end = pace().end();
        Timing.Anchor promised = promised();
        if (end != null) {
            return workingTime.between(end, expectedEnd(flow, now));
        }
        return promised == null
                ? Duration.ZERO
                : workingTime.between(due(promised, released(), takt), nextRelease(flow, now));
    }

    /** When the period is late by more than one takt, and at least a second, if no unit goes until then. */
    public Optional<Instant> lateAt(Flow flow, Instant now) {
        long allowed = Math.max(SECOND_MILLIS, wholeTakt().toMillis());
        if (lateness(flow, now).toMillis() > allowed) {
            return Optional.of(now);
        }
        if (pace().end() == null && promised() == null) {
            return Optional.empty();
        }
        // The expected end is rounded anew once the next unit is overdue, so the slack is measured from then.
        Instant overdue = nextRelease(flow, now).plusMillis(1);
        long slack = allowed - lateness(flow, overdue).toMillis();
        return Optional.of(slack < 0 ? overdue : workingTime.whenWorked(overdue, Duration.ofMillis(slack + 1)));
    }

    /** The takt, rounded up to a millisecond. */
    public Duration wholeTakt() {
        return times(1, takt);
    }

    Instant due(Timing.Anchor anchor, int position, Fraction each) {
        return workingTime.after(anchor.time(), times(position - anchor.position(), each));
    }

    static Instant latest(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    /**
     * The free products share the rest of the plan's turns with the held ones. Held units pile up in that rest, though, so
     * each replanning would slow the free products down further. They never get slower than their share of the order.
     */
    private static Fraction spacing(Period period, Fraction takt) {
        Plan plan = period.plan();
        int planned = plan.sequence().length();
        int free = plan.heldFrom() - plan.sequenceStart();
        if (free == 0 || free == planned) {
            return takt;
        }
        Counts ordered = period.order().counts();
        int orderedFree =
                ordered.total() - plan.held().stream().mapToInt(ordered::get).sum();
        boolean orderIsFaster = (long) ordered.total() * free < (long) planned * orderedFree;
        return takt.times(orderIsFaster ? Fraction.of(ordered.total(), orderedFree) : Fraction.of(planned, free));
    }

    private Instant nextRelease(Flow flow, Instant now) {
        return workingTime.firstFrom(latest(nextDue(flow), now));
    }

    private Timing.@Nullable Anchor promised() {
        Timing.Anchors anchors = anchors();
        if (anchors != null) {
            return anchors.promised();
        }
        return pace().start() != null && released() == 0 ? new Timing.Anchor(period.start(), 0) : null;
    }

    /** Rounded up, so that no unit is early. */
    private static Duration times(long units, Fraction millis) {
        if (millis.numerator().bitLength() < Integer.SIZE && units == (int) units) {
            return Duration.ofMillis(-Math.floorDiv(
                    -millis.numerator().longValue() * units,
                    millis.denominator().longValueExact()));
        }
        BigInteger[] whole =
                millis.numerator().multiply(BigInteger.valueOf(units)).divideAndRemainder(millis.denominator());
        return Duration.ofMillis(whole[0].longValueExact() + Math.max(0, whole[1].signum()));
    }

    private Timing.@Nullable Anchors anchors() {
        return period.timing().anchors();
    }

    private int released() {
        return period.progress().units();
    }

    private Pace pace() {
        return period.order().pace();
    }
}
