package io.evenfeed.model.line.pacing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.settings.PeriodSettings;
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
 * When the units of a paced period are due. Takts are in milliseconds.
 *
 * @param takt that of a period that is on time
 * @param fastestTakt how far the period may speed up to reach its end; it is {@code takt} if it may not
 * @param turnsPerUnit above 1 while branches are held, because their turns pass unused
 */
public record Timetable(
        Period period, WorkingTime workingTime, Fraction takt, Fraction fastestTakt, Fraction turnsPerUnit) {

    private static final long SECOND_MILLIS = 1000;
    private static final Fraction ONE = Fraction.of(1, 1);

    /** Null for a period without a pace. */
    public static @Nullable Timetable of(PeriodSettings settings) {
        Period period = settings.period();
        Fraction takt = settings.takt();
        if (takt == null) {
            return null;
        }
        Fraction least = settings.minTakt();
        Fraction fastest = least != null && least.compareTo(takt) < 0 ? least : takt;
        return new Timetable(period, settings.workingTime(), takt, fastest, turnsPerUnit(period));
    }

    public Instant due(Timing.Anchors anchors, int position) {
        return due(anchors.actual(), position, spacingFrom(anchors.actual()));
    }

    /** The last unit released. It keeps its time even if a change has since taken that out of the working time. */
    Timing.Anchor lastUnit(Timing.Anchors anchors) {
        int last = released() - 1;
        return anchors.actual().position() == last ? anchors.actual() : new Timing.Anchor(due(anchors, last), last);
    }

    /** When the next unit is due. A period that had to wait its turn keeps a takt behind the one before it. */
    public Instant nextDue(Flow flow) {
        Timing.Anchors anchors = anchors();
        Instant due = period.start();
        if (anchors != null) {
            due = latest(due, due(anchors, released()));
        } else if (!flow.lastTakt().isZero() && (period.order().start() == null || !due.isAfter(flow.lastDue()))) {
            due = latest(due, flow.lastDue().plus(Collections.min(List.of(flow.lastTakt(), wholeTakt()))));
        }
        return workingTime.firstFrom(due);
    }

    /** The anchors for releasing at {@code now}. After a stall they start from now, so that there is no burst. */
    public Timing.Anchors anchorsAt(Flow flow, Instant now) {
        Instant due = nextDue(flow);
        Timing.Anchors anchors = anchors();
        Fraction spacing = spacingFrom(anchors != null ? anchors.actual() : new Timing.Anchor(due, released()));
        long inOneSecond = (long) (SECOND_MILLIS / spacing.doubleValue());
        long tolerated =
                inOneSecond == 0 ? SECOND_MILLIS : times(inOneSecond, spacing).toMillis() - 1;
        boolean madeUp = workingTime.between(due, now).toMillis() < tolerated;
        Timing.Anchor actual = new Timing.Anchor(madeUp ? due : now, released());
        if (anchors != null && actual.time().equals(due(anchors, released()))) {
            return anchors;
        }
        return new Timing.Anchors(Objects.requireNonNullElse(promised(), actual), actual);
    }

    /** The takt at which the units left will go, if nothing stops the line from now on. */
    public Fraction expectedTakt(Flow flow, Instant now) {
        return fastestTakt.equals(takt) ? takt : taktFrom(expectedAnchor(flow, now));
    }

    /** When the last unit's takt will then be over. Empty if the working time runs out first. */
    public Optional<Instant> expectedEnd(Flow flow, Instant now) {
        Timing.Anchor from = expectedAnchor(flow, now);
        return Optional.of(workingTime.whenWorked(from.time(), timeNeeded(from, taktFrom(from))))
                .filter(CalendarTime.NEVER::isAfter);
    }

    /** How much working time the period is behind its end, or behind its takt since it began. */
    public Duration lateness(Flow flow, Instant now) {
        Instant end = period.order().end();
        Timing.Anchor promised = promised();
        if (end != null) {
            Timing.Anchor from = expectedAnchor(flow, now);
            return timeNeeded(from, taktFrom(from)).minus(workingTime.between(from.time(), end));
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
        Instant end = period.order().end();
        if (end == null && promised() == null) {
            return Optional.empty();
        }
        // The expected end is rounded anew once the next unit is overdue, so the slack is measured from then.
        Instant overdue = nextRelease(flow, now).plusMillis(1);
        Duration behind = end == null
                ? lateness(flow, overdue)
                : times(period.unitsLeft(), fastestTakt).minus(workingTime.between(overdue, end));
        long slack = allowed - behind.toMillis();
        return Optional.of(slack < 0 ? overdue : workingTime.whenWorked(overdue, Duration.ofMillis(slack + 1)));
    }

    /** The takt, rounded up to a millisecond. */
    public Duration wholeTakt() {
        return times(1, takt);
    }

    /** The same for the takt under these anchors, which is shorter while the period catches up. */
    public Duration wholeTakt(Timing.Anchors anchors) {
        return times(1, taktFrom(anchors.actual()));
    }

    /** The time between releases. */
    Fraction spacingFrom(Timing.Anchor anchor) {
        return turnsPerUnit.equals(ONE) ? taktFrom(anchor) : taktFrom(anchor).times(turnsPerUnit);
    }

    Instant due(Timing.Anchor anchor, int position, Fraction each) {
        return workingTime.after(anchor.time(), times(position - anchor.position(), each));
    }

    Instant nextRelease(Flow flow, Instant now) {
        return workingTime.firstFrom(latest(nextDue(flow), now));
    }

    static Instant latest(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    /** The longest takt, within its two limits, at which the units from the anchor on are done by the end. */
    private Fraction taktFrom(Timing.Anchor anchor) {
        Instant end = period.order().end();
        int units = period.plan().units() - anchor.position();
        if (fastestTakt.equals(takt) || end == null || units <= 0) {
            return takt;
        }
        Fraction fitting = Fraction.of(workingTime.between(anchor.time(), end).toMillis(), units);
        return Collections.max(List.of(fastestTakt, Collections.min(List.of(takt, fitting))));
    }

    /** The anchor in force if the next unit can keep to it, or else that unit. */
    private Timing.Anchor expectedAnchor(Flow flow, Instant now) {
        Instant next = nextRelease(flow, now);
        Timing.Anchors anchors = anchors();
        return anchors != null && turnsPerUnit.equals(ONE) && next.equals(due(anchors, released()))
                ? anchors.actual()
                : new Timing.Anchor(next, released());
    }

    private Duration timeNeeded(Timing.Anchor from, Fraction each) {
        return times(period.plan().units() - from.position(), each);
    }

    /**
     * The free products share the rest of the plan's turns with the held ones. Held units pile up in that rest, though, so
     * each replanning would slow the free products down further. They never get slower than their share of the order.
     */
    private static Fraction turnsPerUnit(Period period) {
        Plan plan = period.plan();
        int planned = plan.sequence().length();
        int free = plan.heldFrom() - plan.sequenceStart();
        if (free == 0 || free == planned) {
            return ONE;
        }
        Counts ordered = period.demand();
        int orderedFree =
                ordered.total() - plan.held().stream().mapToInt(ordered::get).sum();
        boolean orderIsFaster = (long) ordered.total() * free < (long) planned * orderedFree;
        return orderIsFaster ? Fraction.of(ordered.total(), orderedFree) : Fraction.of(planned, free);
    }

    private Timing.@Nullable Anchor promised() {
        Timing.Anchors anchors = anchors();
        if (anchors != null) {
            return anchors.promised();
        }
        return period.order().start() != null && released() == 0 ? new Timing.Anchor(period.start(), 0) : null;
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
}
