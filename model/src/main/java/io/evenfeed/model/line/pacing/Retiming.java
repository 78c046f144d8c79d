package io.evenfeed.model.line.pacing;

import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.settings.WorkingTime;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Timing;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Carries a period's timing over a change of its order, its plan or the line's settings. A new takt counts from the last
 * unit released.
 */
public final class Retiming {

    private Retiming() {}

    /** The timing for the period as it is {@code after} the change. */
    public static Timing of(PeriodSettings before, PeriodSettings after, Instant now) {
        Period old = before.period();
        Period changed = after.period();
        Timetable was = Timetable.of(before);
        boolean sameTimes = old.order().hasTheSameTimesAs(changed.order());
        boolean sameTerms = sameTimes
                && old.demand().total() == changed.demand().total()
                && Objects.equals(before.sharedTakt(), after.sharedTakt());
        Timing timing = new Timing(sameTerms ? old.timing().fittedTakt() : fittedTakt(was, after, now), null);
        Timetable is = Timetable.of(new PeriodSettings(changed.with(timing), after.line()));
        Timing.Anchors anchors = old.timing().anchors();
        if (anchors == null || was == null || is == null || changed.unitsLeft() == 0) {
            return timing;
        }
        boolean samePace = sameTimes
                && was.takt().equals(is.takt())
                && workedTheSame(was, is, anchors.promised().time(), now);
        Timing.Anchor actual = was.lastUnit(anchors);
        if (samePace
                && was.spacingFrom(anchors.actual()).equals(is.spacingFrom(anchors.actual()))
                && actual.equals(is.lastUnit(anchors))) {
            return timing.with(anchors);
        }
        if (changed.start().isAfter(is.due(actual, actual.position() + 1, is.spacingFrom(actual)))) {
            // The period is postponed. It begins afresh at its new start, and is not late for the wait.
            return timing;
        }
        return timing.with(new Timing.Anchors(samePace ? anchors.promised() : actual, actual));
    }

    /** A calendar that changes the past would otherwise make a period late, or early, for time that is over. */
    private static boolean workedTheSame(Timetable was, Timetable is, Instant from, Instant to) {
        return was.workingTime().equals(is.workingTime())
                || was.workingTime().between(from, to).equals(is.workingTime().between(from, to));
    }

    /**
     * The takt that an {@code end} gives ignores time that the period has lost, so a later end or lower counts would leave
     * it as late as before. The takt therefore grows only as far as the units left still fit. Null if the order's own
     * takt serves.
     */
    private static @Nullable Fraction fittedTakt(@Nullable Timetable was, PeriodSettings settings, Instant now) {
        Period changed = settings.period();
        Instant end = changed.order().end();
        Fraction ordered = settings.sharedTakt();
        int left = changed.unitsLeft();
        if (was == null || end == null || ordered == null || left == 0) {
            return null;
        }
        WorkingTime working = settings.workingTime();
        Fraction fits = Fraction.of(
                working.between(Timetable.latest(now, changed.start()), end).toMillis(), left);
        Timing.Anchors anchors = was.period().timing().anchors();
        if (anchors != null) {
            // The next unit is a takt behind the last one, so that takt has to fit too.
            Instant lastDue = was.lastUnit(anchors).time();
            Fraction fitsBehindLast = Fraction.of(working.between(lastDue, end).toMillis(), left + 1L);
            fits = Collections.min(List.of(fits, fitsBehindLast));
        }
        Fraction longest = Collections.max(List.of(was.takt(), fits));
        return longest.compareTo(ordered) < 0 ? longest : null;
    }
}
