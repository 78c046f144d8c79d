package io.evenfeed.dispatcher.board;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What the timeline keeps of a period that has begun or ended. */
final class WatchedPeriod {
    private final String name;
    private final ProgressCurve curve = new ProgressCurve();
    private Instant start;
    private @Nullable Instant end;
    private double takt;
    private long planned;
    private PeriodView.Books books;
    private boolean complete;

    /** A period without an end may have waited for its turn, so its start is counted back from its progress. */
    WatchedPeriod(PeriodView first, double taktBeforeStart) {
        takt = taktBeforeStart;
        name = first.period();
        books = first.books();
        double worked = (double) (first.released() - 1) * first.taktSeconds() + Math.max(0, first.lateSeconds());
        Instant countedBack = first.at().minusMillis((long) (worked * 1000));
        start = first.taktSeconds() > 0 && countedBack.isAfter(first.start()) ? countedBack : first.start();
    }

    void see(PeriodView period) {
        end = period.end();
        start = end == null ? start : period.start();
        if (end != null) {
            // A shift that catches up reports a shorter takt than it was planned with.
            takt = period.hasShift() ? Math.max(takt, period.taktSeconds()) : 0;
        } else if (period.taktSeconds() > 0) {
            takt = period.taktSeconds();
        }
        books = period.books();
        planned = period.units() + books.givenUp();
        complete = period.complete();
        // The record of a period that gave units up is written after its end, and after an outage long after it.
        Instant at = end != null && books.givenUp() > 0 && period.at().isAfter(end) ? end : period.at();
        curve.add(at.toEpochMilli(), (int) period.released());
    }

    String name() {
        return name;
    }

    ProgressCurve curve() {
        return curve;
    }

    boolean complete() {
        return complete;
    }

    long shortfall() {
        return books.shortfall();
    }

    /** Its end if it gave units up there, and otherwise the time of its last unit so far. */
    long lastActive() {
        return end != null && books.givenUp() > 0 ? end.toEpochMilli() : curve.lastTime();
    }

    Activity.Run run() {
        return new Activity.Run(name, start, end, takt, planned, books, complete, curve.points());
    }
}
