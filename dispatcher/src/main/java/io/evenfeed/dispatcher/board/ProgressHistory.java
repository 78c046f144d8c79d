package io.evenfeed.dispatcher.board;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The progress of a line's recent periods, in bounded memory. */
final class ProgressHistory {
    static final int MOST_PERIODS = 100;
    static final int MOST_INNER_POINTS = 128;
    private static final long KEPT_MILLIS = Duration.ofDays(2).toMillis();
    private static final Comparator<WatchedPeriod> BY_ACTIVITY = Comparator.comparingLong(WatchedPeriod::lastActive);

    private final Instant watchedSince;
    private final List<WatchedPeriod> periods = new ArrayList<>();

    /** Of the queued shifts. One that starts late reports only the shorter takt at which it catches up. */
    private final Map<String, Double> taktsBeforeStart = new TreeMap<>();

    ProgressHistory(Instant watchedSince) {
        this.watchedSince = watchedSince;
    }

    void see(PeriodView period) {
        WatchedPeriod watched = periods.stream()
                .filter(kept -> kept.name().equals(period.period()))
                .findAny()
                .orElse(null);
        if (watched != null) {
            watched.see(period);
        } else if (period.released() > 0 || period.books().givenUp() > 0) {
            watched = new WatchedPeriod(
                    period, Objects.requireNonNullElse(taktsBeforeStart.remove(period.period()), 0.0));
            watched.see(period);
            periods.add(watched);
            forgetOldPeriods();
        } else if (period.complete()) {
            taktsBeforeStart.remove(period.period());
        } else if (period.hasShift() && period.at().isBefore(period.start())) {
            taktsBeforeStart.put(period.period(), period.taktSeconds());
        }
        long now = period.at().toEpochMilli();
        if (periods.stream().mapToInt(kept -> kept.curve().innerPoints()).sum() > MOST_INNER_POINTS) {
            Collections.min(
                            periods,
                            Comparator.comparingDouble(kept -> kept.curve().leastLoss(now)))
                    .curve()
                    .removeLeastImportant(now);
        }
    }

    LineView.Shortfall shortfall(Instant now) {
        long dayBefore = now.minus(Duration.ofDays(1)).toEpochMilli();
        return new LineView.Shortfall(
                periods.stream()
                        .filter(WatchedPeriod::complete)
                        .max(BY_ACTIVITY)
                        .map(WatchedPeriod::shortfall)
                        .orElse(0L),
                periods.stream()
                        .filter(period -> period.lastActive() > dayBefore)
                        .mapToLong(WatchedPeriod::shortfall)
                        .sum());
    }

    Instant watchedSince() {
        return watchedSince;
    }

    List<Activity.Run> runs() {
        return periods.stream().sorted(BY_ACTIVITY).map(WatchedPeriod::run).toList();
    }

    /** Age counts from the line's own last activity, so that Friday's shortfall is still known on Monday. */
    private void forgetOldPeriods() {
        periods.sort(BY_ACTIVITY);
        long oldest = periods.get(periods.size() - 1).lastActive() - KEPT_MILLIS;
        while (periods.size() > MOST_PERIODS
                || (periods.size() > 2 && periods.get(0).lastActive() < oldest)) {
            periods.remove(0);
        }
    }
}
