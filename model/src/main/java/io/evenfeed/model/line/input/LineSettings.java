package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.rules.Rule;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a line knows about itself, so that its orders need only counts.
 *
 * @param takt for a period whose order has no pace
 * @param wipLimit for a period whose order has no limit
 * @param minTakt how far a period that is behind its end may speed up
 * @param continuous whether each period is planned to join the units before it
 * @param calendar without one, all time is working time
 * @param frozenUnits how many units are announced ahead; 0 for a line without a frozen zone
 * @param sequenceRules for every period, beside those of its order
 */
public record LineSettings(
        @Nullable Duration takt,
        @Nullable Integer wipLimit,
        @Nullable Duration minTakt,
        AtEnd atEnd,
        boolean continuous,
        @Nullable ShiftCalendar calendar,
        int frozenUnits,
        List<Rule> sequenceRules) {
    public static final int MOST_FROZEN_UNITS = 1_000;

    public static final LineSettings NONE = new LineSettings(null, null, null, AtEnd.FINISH, false, null, 0, List.of());

    /** What becomes of the units that a period has left at its end. */
    public enum AtEnd {
        /** They go on. */
        FINISH,
        /** They join the next period. */
        CARRY,
        /** They are dropped. */
        CLOSE
    }

    /** Refuses settings that contradict each other. Inputs are validated; stored state never is. */
    public LineSettings validated() {
        if (takt != null && minTakt != null && minTakt.compareTo(takt) > 0) {
            throw new Refusal(
                    "invalid-pace",
                    "minTaktSeconds is " + Pace.seconds(minTakt).toPlainString() + " and taktSeconds is "
                            + Pace.seconds(takt).toPlainString()
                            + "; the first is the shortest takt, so it cannot be the greater");
        }
        if (calendar != null) {
            calendar.validated();
        }
        return this;
    }
}
