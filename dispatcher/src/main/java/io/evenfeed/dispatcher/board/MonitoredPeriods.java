package io.evenfeed.dispatcher.board;

import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.dispatcher.board.LineView.Queued;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows one line's monitor records. It keeps a few of them whole, however many periods the line has had. */
final class MonitoredPeriods {
    private static final int QUEUED_SHOWN = 50;

    // Most lines have no queued period and no warning, and an empty tree holds no table.
    private final Map<String, Queued> queued = new TreeMap<>();
    private final Map<String, List<WarningMessage>> periodWarnings = new TreeMap<>();
    private final FigureHistory history = new FigureHistory();
    private PeriodView newest;
    private @Nullable PeriodView releasing;
    private @Nullable PeriodView next;
    private @Nullable PeriodView finished;
    private @Nullable PeriodView waiting;
    private @Nullable PeriodView upcoming;
    private boolean hasWorkOrders;

    MonitoredPeriods(PeriodView first) {
        newest = first;
    }

    void see(PeriodView period) {
        boolean wasReleasing = isOf(releasing, period);
        newest = period;
        waiting = period.waiting() != null ? period : isOf(waiting, period) ? null : waiting;
        upcoming = period.lists().hasComing() ? period : isOf(upcoming, period) ? null : upcoming;
        hasWorkOrders |= period.unitFigures().workOrders() != null;
        List<WarningMessage> own = new ArrayList<>(period.warnings());
        own.removeIf(warning -> !warning.concernsPeriod());
        periodWarnings.compute(period.period(), (name, old) -> own.isEmpty() ? null : own);
        releasing = wasReleasing ? null : releasing;
        next = isOf(next, period) ? null : next;
        finished = isOf(finished, period) ? null : finished;
        if (period.status().equals("queued")) {
            queued.put(
                    period.period(),
                    new Queued(
                            period.period(),
                            period.start(),
                            period.end(),
                            period.units(),
                            period.hasShift() ? period.taktSeconds() : 0));
            next = next == null
                            || isStopped(period)
                            || (!isStopped(next) && period.start().isBefore(next.start()))
                    ? period
                    : next;
        } else if (period.status().equals("releasing")) {
            queued.remove(period.period());
            releasing = period;
        } else {
            boolean ranJustNow = (queued.remove(period.period()) != null || wasReleasing) && period.released() > 0;
            // A late event also causes a record of an older period.
            boolean later = finished == null
                    || (period.released() > 0 && !period.start().isBefore(finished.start()));
            finished = ranJustNow || later ? period : finished;
        }
        if (isOf(current(), period)) {
            history.add(period);
        }
    }

    /** The dispatcher has forgotten the period, which was finished. */
    void forget(String period) {
        periodWarnings.remove(period);
    }

    LineView.Periods view() {
        return new LineView.Periods(
                current(),
                newest,
                queued.size(),
                waiting == null ? null : waiting.waiting(),
                upcoming == null ? null : upcoming.lists(),
                hasWorkOrders);
    }

    List<WarningMessage> warnings() {
        List<WarningMessage> warnings = new ArrayList<>(newest.warnings());
        warnings.removeIf(WarningMessage::concernsPeriod);
        periodWarnings.values().forEach(warnings::addAll);
        return warnings;
    }

    List<Queued> firstQueued() {
        return queued.values().stream()
                .sorted(Comparator.comparing(Queued::start))
                .limit(QUEUED_SHOWN)
                .toList();
    }

    List<LineView.Sample> history() {
        return history.samples();
    }

    private PeriodView current() {
        if (releasing != null) {
            return releasing;
        }
        if (next != null && (finished == null || isStopped(next))) {
            return next;
        }
        return finished != null ? finished : newest;
    }

    /** It has an alert, or it has begun and is the one that the line waits at. */
    private static boolean isStopped(PeriodView queued) {
        return !queued.alerts().isEmpty() || (queued.released() > 0 && queued.waiting() != null);
    }

    private static boolean isOf(@Nullable PeriodView kept, PeriodView period) {
        return kept != null && kept.period().equals(period.period());
    }
}
