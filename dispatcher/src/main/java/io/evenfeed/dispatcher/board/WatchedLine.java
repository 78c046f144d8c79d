package io.evenfeed.dispatcher.board;

import io.evenfeed.model.line.report.Alert;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the board knows of one line. A part exists only once it is needed, because a plant can have many lines. */
final class WatchedLine {
    private static final String NO_WORKING_TIME = Alert.NO_WORKING_TIME.code();
    private static final String RULES = Alert.RULES.code();

    private @Nullable MonitoredPeriods periods;
    private @Nullable LineRecord record;
    private @Nullable ProgressHistory progress;
    private @Nullable HoldHistory holds;

    /** Each instance follows the progress of a line with settings from its own start, which is {@code boardStart}. */
    void see(PeriodView period, Instant boardStart) {
        if (periods == null) {
            periods = new MonitoredPeriods(period);
        }
        periods.see(period);
        seeHolds(period.lineHeld(), period.branchHeld() || period.unitFigures().heldWorkOrders() > 0, period.at());
        // The line's own record may be read later than this one.
        boolean needsSettings =
                period.recent() != null || period.hasShift() || period.books().givenUp() > 0;
        if (progress == null && needsSettings) {
            progress = new ProgressHistory(boardStart);
        }
        if (progress != null) {
            progress.see(period);
        }
    }

    void see(LineRecord newest, Instant boardStart) {
        record = newest;
        if (!newest.hasWork()) {
            seeHolds(newest.lineHeld(), !newest.heldBranches().isEmpty(), newest.at());
        }
        if (hasSettings()) {
            followProgress(periods == null ? boardStart : newest.at());
        }
    }

    /** Says whether it was not followed before. */
    boolean followProgress(Instant since) {
        if (progress != null) {
            return false;
        }
        progress = new ProgressHistory(since);
        if (periods != null) {
            progress.see(periods.view().current());
        }
        return true;
    }

    void stopFollowingUnlessItHasSettings() {
        progress = hasSettings() ? progress : null;
    }

    void forgetPeriod(String period) {
        if (periods != null) {
            periods.forget(period);
        }
    }

    void forgetRecord() {
        record = null;
    }

    boolean hasHadAnOrder() {
        return periods != null;
    }

    boolean hasWorkOrders() {
        return periods != null && periods.view().hasWorkOrders();
    }

    /** There is a view unless the line has had no order and its record is forgotten. */
    LineView view(Instant now) {
        LineView.Shortfall shortfall = progress == null ? LineView.Shortfall.NONE : progress.shortfall(now);
        if (periods == null) {
            LineRecord own = Objects.requireNonNull(record);
            return new LineView(
                    own.line(), null, hasSettings(), own.alerts(), own.warnings(), own.lineHeld(), shortfall, own.at());
        }
        LineView.Periods shown = periods.view();
        PeriodView newest = shown.newest();
        return new LineView(
                newest.line(),
                shown,
                hasSettings(),
                withOwnAlert(alertsOf(shown)),
                periods.warnings(),
                newest.lineHeld(),
                shortfall,
                newest.at());
    }

    LineView.Detail detail(Instant now) {
        return new LineView.Detail(
                view(now),
                record,
                periods == null ? List.of() : periods.firstQueued(),
                periods == null ? List.of() : periods.history(),
                new Activity(
                        progress == null ? null : progress.watchedSince(),
                        progress == null ? List.of() : progress.runs(),
                        holds == null ? List.of() : holds.holds()));
    }

    private boolean hasSettings() {
        return record != null && record.settingsJson() != null;
    }

    /** No amendment cures the violations of a finished period, so its alert ends when its units have left the line. */
    private static List<String> alertsOf(LineView.Periods shown) {
        List<String> alerts = shown.current().alerts();
        return alerts.contains(RULES)
                        && shown.current().complete()
                        && shown.newest().inFlight() == 0
                ? alerts.stream().filter(alert -> !alert.equals(RULES)).toList()
                : alerts;
    }

    /** A line that has finished every period has this alert on the lines topic only. */
    private List<String> withOwnAlert(List<String> alerts) {
        return record != null && record.alerts().contains(NO_WORKING_TIME) && !alerts.contains(NO_WORKING_TIME)
                ? Stream.concat(alerts.stream(), Stream.of(NO_WORKING_TIME)).toList()
                : alerts;
    }

    private void seeHolds(boolean lineHeld, boolean partHeld, Instant at) {
        if (holds == null && (lineHeld || partHeld)) {
            holds = new HoldHistory();
        }
        if (holds != null) {
            holds.see(lineHeld, partHeld, at);
        }
    }
}
