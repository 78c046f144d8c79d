package io.evenfeed.model.line.settings;

import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.state.Flow;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What governs a period's releases: what its order gives, and otherwise the line's settings. */
public record PeriodSettings(Period period, LineSettings line) {

    public static PeriodSettings of(Period period, PendingChanges line) {
        return new PeriodSettings(period, line.settings());
    }

    public WorkingTime workingTime() {
        return new WorkingTime(line.calendar(), period.order().pace().breaks());
    }

    /**
     * In milliseconds: the order's takt, the line's, or the period's working time shared between its units. An amendment
     * may have shortened the last of these, but it is never below the line's shortest takt. Null without a pace.
     */
    public @Nullable Fraction takt() {
        Fraction shared = sharedTakt();
        if (shared == null) {
            return fixedTakt();
        }
        Fraction fitted = period.timing().fittedTakt();
        Fraction takt = fitted != null && fitted.compareTo(shared) < 0 ? fitted : shared;
        Fraction least = minTakt();
        return least != null && least.compareTo(takt) > 0 ? least : takt;
    }

    /** The order's takt, or else the line's. */
    public @Nullable Fraction fixedTakt() {
        Duration own = period.order().pace().takt();
        return millis(own != null ? own : line.takt());
    }

    /** The takt that spreads the units up to the end. Null unless that is the period's pace. */
    public @Nullable Fraction sharedTakt() {
        Pace pace = period.order().pace();
        Instant end = period.order().end();
        if (end == null || pace.takt() != null || (pace.end() == null && line.takt() != null)) {
            return null;
        }
        int units = period.demand().total();
        Duration time = workingTime().between(period.start(), end);
        if (time.isZero() && line.takt() == null) {
            // The period lies outside every shift. It still needs a pace, or it would go at once in the next one.
            time = new WorkingTime(null, pace.breaks()).between(period.start(), end);
        }
        return units == 0 || time.isZero() ? null : Fraction.of(time.toMillis(), units);
    }

    /** In milliseconds. Null unless the period has an end to catch up with. */
    public @Nullable Fraction minTakt() {
        return period.order().end() == null ? null : millis(line.minTakt());
    }

    public @Nullable Integer wipLimit() {
        Integer own = period.order().wipLimit();
        return own != null ? own : line.wipLimit();
    }

    /** How many more units the limit lets into the line. */
    public int freePlaces(Flow flow) {
        Integer limit = wipLimit();
        return limit == null ? Integer.MAX_VALUE : (int) Math.max(0, limit - flow.inFlight());
    }

    /** When the period's units are carried or dropped. Null if they go on until the last. */
    public @Nullable Instant stopsAt() {
        return line.atEnd() == LineSettings.AtEnd.FINISH ? null : period.order().end();
    }

    private static @Nullable Fraction millis(@Nullable Duration takt) {
        return takt == null ? null : Fraction.of(takt.toNanos(), 1_000_000);
    }
}
