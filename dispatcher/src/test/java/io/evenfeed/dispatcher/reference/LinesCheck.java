package io.evenfeed.dispatcher.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Compares the product's last record on the lines topic with the reference. */
final class LinesCheck {
    private final ReferenceLine line;
    private final MonitorCheck monitor;

    /** It is a missing node before the first record, and after a tombstone. */
    private JsonNode last = MissingNode.getInstance();

    /** The latest time of any record. It is not that of the last one if the clock has stepped back. */
    private long latestAt = Long.MIN_VALUE;

    private Settings expectedSettings = Settings.EMPTY;
    private JsonNode expectedJson = MissingNode.getInstance();

    LinesCheck(ReferenceLine line, MonitorCheck monitor) {
        this.line = line;
        this.monitor = monitor;
    }

    void checkNew(JsonNode record, long now) {
        last = record;
        latestAt = Math.max(latestAt, now);
        if (!record.isMissingNode()) {
            new MonitorRecord(record).requireTime("at", now);
            checkProgress(new MonitorRecord(record), now);
            new MonitorRecord(record)
                    .requireTime("waiting/until", waiting(now).map(Wait::until).orElse(null));
        }
    }

    /** The last record shows news at once, and progress when a second has passed since it was written. */
    void checkStanding(long now) {
        boolean known =
                line.configuration.wasGiven || !line.periods.isEmpty() || line.lineHeld || !line.heldBranches.isEmpty();
        Mismatch.requireEqual("whether the line is on the lines topic", known, !last.isMissingNode());
        if (known) {
            checkNews(new MonitorRecord(last), now);
            if (now >= latestAt + MonitorCheck.PROGRESS_INTERVAL) {
                checkProgress(new MonitorRecord(last), now);
            }
        }
    }

    private void checkNews(MonitorRecord actual, long now) {
        Configuration configuration = line.configuration;
        if (configuration.wasGiven && !configuration.settings.equals(expectedSettings)) {
            expectedSettings = configuration.settings;
            expectedJson =
                    Json.parse(SettingsJson.of(expectedSettings).toString().getBytes(UTF_8));
        }
        actual.require("settings", expectedJson, last.path("settings"));
        actual.requireText("revision", configuration.revision);
        actual.requireText("lineHeld", line.lineHeld);
        actual.require("heldBranches", List.copyOf(line.heldBranches), actual.texts("heldBranches"));
        actual.requireText("queuedPeriods", line.queued().size());
        Period current = line.current();
        actual.requireText("period", current == null ? null : current.name());
        Set<String> alerts = current == null ? new TreeSet<>() : monitor.alerts(current, now);
        // A line without a period does not take its alert back for a clock that has stepped back.
        if (configuration.hasNoWorkingTimeAhead(current == null ? Math.max(now, Json.time(last.path("at"))) : now)) {
            alerts.add("no-working-time");
        }
        Set<String> shown = new TreeSet<>(actual.texts("alerts"));
        shown.remove("uneven");
        actual.require("alerts", alerts, shown);
    }

    private void checkProgress(MonitorRecord actual, long now) {
        actual.requireText("lastSeq", line.units.size());
        actual.requireText("inFlight", line.inFlight());
        actual.requireText("waiting/reason", waiting(now).map(Wait::reason).orElse(null));
    }

    private Optional<Wait> waiting(long now) {
        return Optional.ofNullable(line.current()).map(current -> line.waiting(current, now));
    }
}
