package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.client.input.SettingsMessage;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.Times;
import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineSettings;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record of the lines topic. Its settings stay text until a page asks for them. The texts are interned, so lines with
 * equal calendars share one copy.
 *
 * @param settingsJson with null in the place of the calendar; null if the line has never had settings
 * @param hasWork whether the line has a current period or has released a unit, and so has monitor records
 */
public record LineRecord(
        String line,
        @Nullable String settingsJson,
        @Nullable String calendarJson,
        boolean hasWork,
        List<String> alerts,
        List<WarningMessage> warnings,
        boolean lineHeld,
        List<String> heldBranches,
        Instant at) {

    private static final String CALENDAR = "calendar";

    /**
     * Whether the line has no settings and has monitor records, which then say all that this record does. Most records
     * are such, so this does not parse. No name can look like a field, because its quotes are escaped.
     */
    static boolean onlyRepeatsTheMonitor(String json) {
        return !json.contains("\"settings\":") && (json.contains("\"period\":") || !json.contains("\"lastSeq\":0,"));
    }

    /** Empty if the text is not such a record. */
    public static Optional<LineRecord> read(String json) {
        return JsonTrees.readAround(json, CALENDAR, LineRecord::of);
    }

    /** Read anew at each call. Empty if there are none, or if a later release wrote some that this one cannot read. */
    public Optional<LineSettings> settings() {
        if (settingsJson == null) {
            return Optional.empty();
        }
        String field = "\"" + CALENDAR + "\":";
        try {
            String whole = settingsJson.replace(field + "null", field + calendarJson);
            return Optional.of(SettingsMessage.read(JsonText.parse(whole)).appliedTo(LineSettings.NONE));
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }

    private static LineRecord of(JsonNode record, @Nullable String calendar) {
        return new LineRecord(
                record.required("line").asText(),
                record.has("settings") ? record.path("settings").toString().intern() : null,
                calendar == null ? null : calendar.intern(),
                record.has("period") || record.path("lastSeq").asLong() > 0,
                JsonTrees.texts(record.path("alerts")),
                JsonTrees.warnings(record),
                record.path("lineHeld").asBoolean(),
                JsonTrees.texts(record.path("heldBranches")),
                Times.parse(record.required("at").asText()));
    }
}
