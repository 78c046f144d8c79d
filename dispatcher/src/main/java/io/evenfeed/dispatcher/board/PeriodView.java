package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.client.json.Times;
import io.evenfeed.client.output.WarningMessage;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A monitor record, with the fields that are compared and counted taken out of it.
 *
 * @param units those to build: ordered, replacing scrap or carried in, less those that it gave up at its end
 * @param taktSeconds 0 unless the period is paced and not complete
 * @param recent null on a line without settings
 * @param violations of all sequence rules together; null unless the period is planned under rules
 * @param json the record as it was written, without its {@code lists}
 */
public record PeriodView(
        String line,
        String period,
        String status,
        Instant start,
        @Nullable Instant end,
        boolean hasShift,
        double taktSeconds,
        long units,
        long released,
        Books books,
        double variance,
        double lowerBound,
        boolean optimal,
        double batchVariance,
        double maxDeviation,
        Observed observed,
        @Nullable Recent recent,
        double lateSeconds,
        @Nullable Long violations,
        List<String> alerts,
        List<WarningMessage> warnings,
        long lastSeq,
        long inFlight,
        boolean lineHeld,
        boolean branchHeld,
        @Nullable Waiting waiting,
        UnitFigures unitFigures,
        Instant at,
        UnitLists lists,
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

    /** The units, of all products together, by which a period differs from its order. */
    public record Books(long scrapped, long carriedIn, long carriedOut, long shortfall) {

        public static final Books NONE = new Books(0, 0, 0, 0);

        private static Books of(JsonNode record) {
            Books books = new Books(
                    sum(record.path("scrapped")),
                    sum(record.path("carriedIn")),
                    sum(record.path("carriedOut")),
                    sum(record.path("shortfall")));
            return books.equals(NONE) ? NONE : books;
        }

        public long givenUp() {
            return carriedOut + shortfall;
        }
    }

    /** The figures of the line's last units, across periods. */
    public record Recent(long units, double variance, double lowerBound, double maxDeviation) {

        private static @Nullable Recent of(JsonNode field) {
            return field.isObject()
                    ? new Recent(
                            field.path("units").asLong(),
                            field.path("variance").asDouble(),
                            field.path("lowerBound").asDouble(),
                            field.path("maxDeviation").asDouble())
                    : null;
        }
    }

    /** Why the next unit does not go, and when that ends if it ends by itself. */
    public record Waiting(String reason, @Nullable Instant until) {}

    /** Empty if the text is not a monitor record. */
    public static Optional<PeriodView> read(String json) {
        Map<String, String> lists = new HashMap<>();
        String rest = JsonTrees.withoutLists(json, UnitLists.FIELDS, lists);
        return JsonTrees.read(rest, record -> of(record, UnitLists.of(lists), rest));
    }

    public boolean complete() {
        return status.equals("complete");
    }

    /** Read anew at each call: for thousands of lines the text is far smaller than its fields. */
    public PeriodDetail detail() {
        return JsonTrees.read(json, PeriodDetail::of).orElseThrow();
    }

    private static PeriodView of(JsonNode record, UnitLists lists, String json) {
        Books books = Books.of(record);
        return new PeriodView(
                record.required("line").asText(),
                record.required("period").asText(),
                record.required("status").asText().intern(),
                Times.parse(record.required("start").asText()),
                record.has("end") ? Times.parse(record.path("end").asText()) : null,
                record.has("shift"),
                record.path("taktSeconds").asDouble(),
                Math.max(0, sum(record.path("counts")) + books.scrapped() + books.carriedIn() - books.givenUp()),
                sum(record.path("released")),
                books,
                record.path("variance").asDouble(),
                record.path("lowerBound").asDouble(),
                record.path("optimal").asBoolean(),
                record.path("batchVariance").asDouble(),
                record.path("maxDeviation").asDouble(),
                Observed.of(record.path("observed")),
                Recent.of(record.path("recent")),
                record.path("lateSeconds").asDouble(),
                record.has("violations") ? sum(record.path("violations")) : null,
                JsonTrees.texts(record.path("alerts")),
                JsonTrees.warnings(record),
                record.path("lastSeq").asLong(),
                record.path("inFlight").asLong(),
                record.path("lineHeld").asBoolean(),
                !record.path("heldBranches").isEmpty(),
                waiting(record.path("waiting")),
                UnitFigures.of(record),
                Times.parse(record.required("at").asText()),
                lists,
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
