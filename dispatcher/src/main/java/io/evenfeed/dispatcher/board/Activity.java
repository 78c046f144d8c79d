package io.evenfeed.dispatcher.board;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a line has done in the last two days, oldest first. Times that are numbers are milliseconds since 1970.
 *
 * @param watchedSince before this time, the board knows only what was left on the monitor topic; null if it does not
 *     follow the line's progress
 */
public record Activity(@Nullable Instant watchedSince, List<Run> runs, List<Hold> holds) {

    /**
     * A period that has begun or ended.
     *
     * @param start from when its units were due
     * @param takt in seconds; 0 if its units are spread up to its end, or if it has no known pace
     * @param planned its units, with those that it gave up at its end
     */
    public record Run(
            String period,
            Instant start,
            @Nullable Instant end,
            double takt,
            long planned,
            PeriodView.Books books,
            boolean complete,
            List<Point> released) {}

    public record Point(long at, long units) {}

    /** {@code to} is null while the hold lasts. Unless {@code wholeLine}, branches or work orders were held. */
    public record Hold(Instant from, @Nullable Instant to, boolean wholeLine) {}
}
