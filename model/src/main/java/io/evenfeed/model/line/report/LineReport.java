package io.evenfeed.model.line.report;

import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.settings.Configurations;
import io.evenfeed.model.line.state.Configuration;
import io.evenfeed.model.line.state.Holds;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a line is, apart from any one period.
 *
 * @param configuration null if the line has never had settings
 * @param frozen how many units are announced
 * @param period the current one
 * @param alerts the codes of the current period's alerts, and of the line's own
 * @param warnings those about its holds
 * @param isBlank whether there is nothing to say: the line's only input was a hold, which has ended
 */
public record LineReport(
        String line,
        @Nullable Configuration configuration,
        Holds holds,
        long seq,
        long inFlight,
        int frozen,
        @Nullable RecentFigures recent,
        @Nullable String period,
        int queuedPeriods,
        @Nullable Wait reasonToWait,
        List<String> alerts,
        List<Warning> warnings,
        boolean isBlank,
        Instant at) {

    /**
     * Null if nothing has to be said. Progress is reported along with the monitor's records, so it is as rare as those and
     * costs no tick of its own.
     */
    public static @Nullable LineReport ifDue(boolean monitorIsWritten, @Nullable Wait wait, PendingChanges line) {
        LineState before = line.before();
        boolean noWorkingTime = Configurations.hasNoWorkingTimeAhead(line);
        boolean wasWoken = before.wakeAt() != null && !before.wakeAt().isAfter(line.now());
        boolean due = monitorIsWritten
                || line.wasReconfigured()
                || !line.holds().equals(before.holds())
                || (noWorkingTime && wasWoken)
                || (!before.listed() && !before.isBlank());
        if (!due) {
            return null;
        }
        line.setListed();
        Period current = line.current();
        List<String> alerts = new ArrayList<>();
        for (Alert alert : Alert.values()) {
            if (alert == Alert.NO_WORKING_TIME ? noWorkingTime : current != null && alert.wasReportedFor(current)) {
                alerts.add(alert.code());
            }
        }
        return new LineReport(
                before.line(),
                line.configuration(),
                line.holds(),
                line.flow().seq(),
                line.flow().inFlight(),
                line.zone().units(),
                RecentFigures.of(line),
                current == null ? null : current.name(),
                line.periods().queue(Status.QUEUED).size(),
                wait,
                alerts,
                line.notices()
                        .without(warning -> warning.code().concernsPeriod())
                        .warnings(),
                line.periodCount() == 0 && !line.isConfigured() && line.holds().equals(Holds.NONE),
                line.now());
    }
}
