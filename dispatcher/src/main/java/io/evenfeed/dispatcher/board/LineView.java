package io.evenfeed.dispatcher.board;

import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.model.line.input.LineSettings;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The current state of a line.
 *
 * @param periods null if the line has had no order
 * @param alerts those of its current period, and its own
 * @param warnings those that hold, about its holds and about any of its periods
 * @param at when its newest record was written
 */
public record LineView(
        String name,
        @Nullable Periods periods,
        boolean hasSettings,
        List<String> alerts,
        List<WarningMessage> warnings,
        boolean lineHeld,
        Shortfall shortfall,
        Instant at) {

    /**
     * What the monitor says of a line.
     *
     * @param current the one that it is working on or is stopped before, else the one it finished last, else the next
     * @param newest its most recent record, of any period, which has the line's own figures
     * @param queued how many are queued, counting {@code current} if it is
     * @param waiting why its next unit does not go, which may be a unit of a later period than {@code current}
     * @param upcoming the lists that have its coming units; null if it has neither work orders nor a frozen zone, or has
     *     finished every period
     * @param hasWorkOrders whether any of its periods has had some
     */
    public record Periods(
            PeriodView current,
            PeriodView newest,
            int queued,
            PeriodView.@Nullable Waiting waiting,
            @Nullable UnitLists upcoming,
            boolean hasWorkOrders) {}

    /**
     * The units that were dropped at the ends of periods.
     *
     * @param lastPeriod by the period that ended last
     * @param lastDay by the periods that ended in the last 24 hours
     */
    public record Shortfall(long lastPeriod, long lastDay) {
        static final Shortfall NONE = new Shortfall(0, 0);
    }

    /** What a line's own page adds: the first of its queued periods, and its recent figures, oldest first. */
    public record Detail(
            LineView line, @Nullable LineRecord record, List<Queued> queued, List<Sample> history, Activity activity) {

        public @Nullable LineSettings settings() {
            return record == null ? null : record.settings().orElse(null);
        }
    }

    /** {@code shiftTakt} is the takt in seconds of a period that has a shift, and otherwise 0. */
    public record Queued(
            String period, Instant start, @Nullable Instant end, long units, double shiftTakt) {}

    /** {@code observed} is NaN until a unit has arrived. */
    public record Sample(long at, String period, double variance, double lowerBound, double observed, double batch) {}
}
