package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one line was sent and what it released, apart from its periods. It checks when a unit went, and the line's record. */
final class LineHistory {
    /** A line makes up a delay of up to a second, so its units can be that much closer together than its takt. */
    private static final long DELAY_MADE_UP_MILLIS = 1_000;

    /** When the first confirmation of each unit was sent. */
    final List<Long> confirmedAt = new ArrayList<>();

    @Nullable
    SettingsHistory settings;

    /** The limit that its orders give, or 0. */
    int orderedLimit;

    boolean held;
    long seq;

    @Nullable
    JsonNode lastRecord;

    private final String name;
    private final Consumer<String> violation;
    private long earliestByTakt = Long.MIN_VALUE;

    LineHistory(String name, Consumer<String> violation) {
        this.name = name;
        this.violation = violation;
    }

    void release(JsonNode unit, PeriodHistory period) {
        long before = seq;
        seq = unit.get("seq").asLong();
        if (seq != before + 1) {
            violation.accept("seq: " + seq + " follows " + before + " on " + name);
        }
        if (settings != null) {
            checkAgainstSettings(unit, period, settings.inForceAt(releasedAt(unit)));
        } else {
            checkLimit(unit, orderedLimit);
        }
    }

    /** Call once, after all records. */
    void checkLastRecord() {
        if (seq == 0 && settings == null) {
            return;
        }
        JsonNode record = lastRecord;
        if (record == null
                || record.get("lastSeq").asLong() != seq
                || record.get("inFlight").asLong() != seq - confirmedAt.size()
                || record.get("lineHeld").asBoolean() != held) {
            violation.accept("lines: %s has seq %d, %d confirmed and held=%b, not %s"
                    .formatted(name, seq, confirmedAt.size(), held, record));
        } else if (settings == null
                ? record.has("settings")
                : record.path("revision").asLong() != settings.revision()
                        || !Settings.of(record.path("settings")).equals(settings.last())) {
            violation.accept("lines: " + name + " was sent other settings than those in " + record);
        }
    }

    static long releasedAt(JsonNode unit) {
        return Instant.parse(unit.get("releasedAt").asText()).toEpochMilli();
    }

    private void checkAgainstSettings(JsonNode unit, PeriodHistory period, List<Settings> inForce) {
        long time = releasedAt(unit);
        if (inForce.stream().noneMatch(each -> each.isWorkingTime(time))) {
            violation.accept("calendar: " + unit + " went outside working time");
        }
        if (time >= period.end && inForce.stream().allMatch(Settings::stopsAtEnd)) {
            violation.accept("end: " + unit + " went after its period's end");
        }
        // The settings can change before the next unit, so the takt is applied when that unit comes.
        long takt =
                inForce.stream().mapToLong(Settings::shortestTaktMillis).min().orElse(0);
        if (time < earliestByTakt + takt) {
            violation.accept("takt: " + unit + " went too early");
        }
        earliestByTakt = Math.max(earliestByTakt + takt, time - DELAY_MADE_UP_MILLIS);
        checkLimit(unit, inForce.stream().mapToInt(Settings::wipLimit).max().orElse(0));
    }

    /** The unit needs seq − limit confirmations, and the last of them must have been sent before it went. */
    private void checkLimit(JsonNode unit, int limit) {
        long needed = seq - limit;
        if (limit > 0
                && needed > 0
                && (confirmedAt.size() < needed || confirmedAt.get((int) needed - 1) > releasedAt(unit))) {
            violation.accept("limit: passed by " + unit);
        }
    }
}
