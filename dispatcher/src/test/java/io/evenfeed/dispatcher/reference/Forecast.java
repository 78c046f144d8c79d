package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Timetable.Anchor;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a paced period with units left will go on, if nothing stops the line from now on. */
final class Forecast {
    private final Period period;
    private final Ratio usualTakt;
    private final long now;
    private final long nextRelease;

    /** The unit that the times of the rest count from. */
    private final Anchor from;

    final Ratio takt;

    Forecast(ReferenceLine line, Period period, Ratio usualTakt, long now) {
        this.period = period;
        this.usualTakt = usualTakt;
        this.now = now;
        int released = period.units.size();
        nextRelease = period.working().next(Math.max(now, line.pacing.nextDue(period, usualTakt)));
        Timetable timetable = period.timetable;
        from = timetable != null
                        && line.rules.spacing(period, usualTakt).equals(usualTakt)
                        && timetable.due(released) == nextRelease
                ? timetable.actual()
                : new Anchor(released, nextRelease);
        takt = line.pacing.taktFrom(from, period, usualTakt);
    }

    /** When the last unit's takt is over. A period whose time is up as a break begins has ended then, and not after it. */
    @Nullable
    Long end() {
        long lastMoment = period.working().plus(from.time(), timeNeeded() - 1);
        return lastMoment == WorkingTime.NEVER ? null : lastMoment + 1;
    }

    /** The working time by which the period is behind its end, or behind its takt since it began. */
    long lateness() {
        WorkingTime working = period.working();
        Long end = period.pace().end();
        if (end != null) {
            return timeNeeded() - working.between(from.time(), end);
        } else if (period.timetable != null) {
            return working.between(period.timetable.promisedDue(period.units.size()), nextRelease);
        }
        return Pacing.isPromisedAtStart(period) ? working.between(period.start(), nextRelease) : 0;
    }

    /** The number in a receipt's {@code does-not-fit}: at the order's takt or the line's, if there is one. */
    int unitsOverAsOrdered() {
        Ratio given =
                period.order.pace().takt() != null ? period.order.pace().takt() : period.configuration.settings.takt();
        return given == null ? unitsOverAtBest() : unitsOver(given);
    }

    /** The number in the monitor's {@code does-not-fit}: at the shortest takt that the period may have. */
    int unitsOverAtBest() {
        return unitsOver(usualTakt.min(Objects.requireNonNullElse(period.configuration.settings.minTakt(), usualTakt)));
    }

    private int unitsOver(Ratio each) {
        Long end = period.pace().end();
        if (!period.configuration.wasGiven || end == null || end <= now) {
            return 0;
        }
        Ratio available = new Ratio(period.working().between(nextRelease, end), 1);
        return (int) IntStream.range(0, Tally.total(period.left()))
                .filter(unitsBefore -> !each.times(new Ratio(unitsBefore, 1)).isBelow(available))
                .count();
    }

    private long timeNeeded() {
        return takt.timesRoundedUp(period.unitsFrom(from));
    }
}
