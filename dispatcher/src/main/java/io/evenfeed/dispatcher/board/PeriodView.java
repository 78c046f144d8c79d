package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.client.json.Times;
import io.evenfeed.client.output.WarningMessage;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A monitor record, with the fields that are compared and counted taken out of it.
 *
 * @param units those ordered, and those that replace scrap
 * @param json the record as it was written
 */
public record PeriodView(
        String line,
        String period,
        String status,
        Instant start,
        long units,
        long released,
        double variance,
        double lowerBound,
        boolean optimal,
        double batchVariance,
        double maxDeviation,
        Observed observed,
        double lateSeconds,
        List<String> alerts,
        List<WarningMessage> warnings,
        long lastSeq,
        long inFlight,
        boolean lineHeld,
        @Nullable Waiting waiting,
        Instant at,
        String json) {

    public record Observed(long units, double variance, double lowerBound) {

        private static final Observed NOTHING = new Observed(0, 0, 0);

        private static Observed of(JsonNode field) {
            long units = field.path("units").asLong();
            return units == 0
                    ? NOTHING
                    : new Observed(
                            units,
                            field.path("variance").asDouble(),
                            field.path("lowerBound").asDouble());
        }
    }

    /** Why the next unit does not go, and when that ends if it ends by itself. */
    public record Waiting(String reason, @Nullable Instant until) {}

    /** Empty if the text is not a monitor record. */
    public static Optional<PeriodView> read(String json) {
        return JsonTrees.read(json, record -> of(record, json));
    }

    public boolean complete() {
        return status.equals("complete");
    }

    /** Read anew at each call: for thousands of lines the text is far smaller than its fields. */
    public PeriodDetail detail() {
        return JsonTrees.read(json, PeriodDetail::of).orElseThrow();
    }

    private static PeriodView of(JsonNode record, String json) {

        return new PeriodView(
                record.required("line").asText(),
                record.required("period").asText(),
                record.required("status").asText().intern(),
                Times.parse(record.required("start").asText()),
                sum(record.path("counts")) + sum(record.path("scrapped")),
                sum(record.path("released")),
                record.path("variance").asDouble(),
                record.path("lowerBound").asDouble(),
                record.path("optimal").asBoolean(),
                record.path("batchVariance").asDouble(),
                record.path("maxDeviation").asDouble(),
                Observed.of(record.path("observed")),
                record.path("lateSeconds").asDouble(),
                JsonTrees.texts(record.path("alerts")),
                JsonTrees.warnings(record),
                record.path("lastSeq").asLong(),
                record.path("inFlight").asLong(),
                record.path("lineHeld").asBoolean(),
                waiting(record.path("waiting")),
                Times.parse(record.required("at").asText()),
                json);
    }

    private static @Nullable Waiting waiting(JsonNode field) {
        return field.isObject()
                ? new Waiting(
                        field.path("reason").asText().intern(),
                        field.has("until") ? Times.parse(field.path("until").asText()) : null)
                : null;
    }

    private static long sum(JsonNode counts) {
        long sum = 0;
        for (JsonNode count : counts) {
            sum += count.asLong();
        }
        return sum;
    }
}
