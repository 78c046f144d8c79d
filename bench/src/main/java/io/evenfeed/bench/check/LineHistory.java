package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one line was sent and what it released, apart from its periods. It checks when a unit went, and the line's record. */
final class LineHistory {
    /** A line makes up a delay of up to a second, so its units can be that much closer together than its takt. */
    private static final long DELAY_MADE_UP_MILLIS = 1_000;

    final WorkOrders workOrders;
    final Announcements announcements;

    @Nullable
    SettingsHistory settings;

    boolean held;
    long seq;

    @Nullable
    JsonNode lastRecord;

    private final String name;
    private final Consumer<String> violation;

    /** When each event about a unit was first sent, by {@link #eventKey}. */
    private final Map<String, Long> unitEvents = new HashMap<>();

    /** When the first confirmation of each unit was sent. */
    private final List<Long> confirmedAt = new ArrayList<>();

    /** The limit that its orders give, or 0. */
    private int orderedLimit;

    private long earliestByTakt = Long.MIN_VALUE;

    LineHistory(String name, Consumer<String> violation) {
        this.name = name;
        this.violation = violation;
        workOrders = new WorkOrders(name, violation);
        announcements = new Announcements(violation);
    }

    /** Takes an order that has taken effect, and returns the counts that its period then has. */
    Map<String, Integer> order(SentInput sent, String period, Map<String, Integer> countsBefore) {
        JsonNode order = sent.value();
        orderedLimit = order.path("wipLimit").asInt(orderedLimit);
        if (order.has("workOrders")) {
            if (workOrders.order(sent, period)) {
                announcements.allowWithdrawals(sent);
            }
            return workOrders.counts(period);
        }
        Map<String, Integer> counts = PeriodHistory.counts(order.get("counts"));
        if (countsBefore.entrySet().stream().anyMatch(had -> counts.getOrDefault(had.getKey(), 0) < had.getValue())) {
            announcements.allowWithdrawals(sent);
        }
        return counts;
    }

    /** Takes an event about a unit, and returns whether it is the first of its type for that unit. */
    boolean unitEvent(SentInput sent) {
        JsonNode event = sent.value();
        String type = event.get("type").asText();
        boolean first =
                unitEvents.putIfAbsent(eventKey(type, event.has("seq") ? "seq" : "serial", event), sent.at()) == null;
        if (first && !type.equals("arrived")) {
            confirmedAt.add(sent.at());
        }
        return first;
    }

    void release(JsonNode unit, PeriodHistory period) {
        long before = seq;
        seq = unit.get("seq").asLong();
        if (seq != before + 1) {
            violation.accept("seq: " + seq + " follows " + before + " on " + name);
        }
        Long scrapSentAt = unitEvents.isEmpty()
                ? null
                : unitEvents.getOrDefault(
                        eventKey("scrapped", "seq", unit), unitEvents.get(eventKey("scrapped", "serial", unit)));
        if (scrapSentAt != null) {
            period.scrapped.merge(unit.get("product").asText(), 1, Integer::sum);
        }
        if (settings == null) {
            checkLimit(unit, orderedLimit);
            return;
        }
        // The workload gives a line its frozen zone with the first settings, and never takes it away.
        long fixedAt = hasFrozenZone() ? announcements.checkRelease(unit) : releasedAt(unit);
        checkAgainstSettings(unit, settings, fixedAt, period);
        if (!workOrders.isEmpty() || unit.has("workOrder")) {
            workOrders.release(unit, fixedAt, scrapSentAt);
        }
    }

    boolean hasFrozenZone() {
        return settings != null && settings.last().frozenUnits() > 0;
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
        } else if (record.path("frozen").asInt() != announcements.behind(seq)
                || !record.path("heldWorkOrders")
                        .valueStream()
                        .map(JsonNode::asText)
                        .collect(Collectors.toSet())
                        .equals(workOrders.held())) {
            violation.accept("lines: %s has %d units announced and holds work orders %s, not %s"
                    .formatted(name, announcements.behind(seq), workOrders.held(), record));
        }
    }

    static long releasedAt(JsonNode unit) {
        return Instant.parse(unit.get("releasedAt").asText()).toEpochMilli();
    }

    private static String eventKey(String type, String field, JsonNode eventOrUnit) {
        return type + " " + field + " " + eventOrUnit.get(field);
    }

    /** An announced unit may go after its period's end, so the end is compared with {@code fixedAt}. */
    private void checkAgainstSettings(JsonNode unit, SettingsHistory history, long fixedAt, PeriodHistory period) {
        long time = releasedAt(unit);
        List<Settings> inForce = history.inForceAt(time);
        if (inForce.stream().noneMatch(each -> each.isWorkingTime(time))) {
            violation.accept("calendar: " + unit + " went outside working time");
        }
        if (fixedAt >= period.end && history.inForceAt(fixedAt).stream().allMatch(Settings::stopsAtEnd)) {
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
