package io.evenfeed.client.output;

import io.evenfeed.client.input.SettingsMessage;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.report.LineReport;
import io.evenfeed.model.line.state.Configuration;
import org.jspecify.annotations.Nullable;

/** A record of the lines topic. Its key is the line. */
public final class LineMessage {

    private LineMessage() {}

    /** Null, for a tombstone, if there is nothing to say of the line. */
    public static byte @Nullable [] write(LineReport report) {
        return report.isBlank() ? null : JsonObject.bytes(json -> write(json, report));
    }

    private static void write(JsonObject json, LineReport report) {
        json.text("line", report.line());
        Configuration configuration = report.configuration();
        if (configuration != null) {
            json.number("revision", configuration.revision())
                    .object(
                            "settings",
                            settings -> SettingsMessage.write(settings, GivenSettings.of(configuration.settings())));
        }
        json.text("period", report.period()).number("queuedPeriods", report.queuedPeriods());
        MonitorMessage.writeWaiting(json, report.reasonToWait());
        MonitorMessage.writeRecent(json, report.recent());
        WarningMessage.write(json, WarningMessage.of(report.warnings()));
        MonitorMessage.writeHeldWorkOrders(json, report.holds());
        json.number("frozen", AnswerMessage.unlessZero(report.frozen()));
        json.texts("alerts", report.alerts())
                .number("lastSeq", report.seq())
                .number("inFlight", report.inFlight())
                .flag("lineHeld", report.holds().line())
                .texts(
                        "heldBranches",
                        report.holds().branches().stream().sorted(Names.ORDER).toList())
                .time("at", report.at());
    }
}
