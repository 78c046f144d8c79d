package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.client.json.Times;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record of the rejected topic, without the input itself. */
public record Rejection(
        @Nullable String line, String reason, String message, String topic, int partition, long offset, Instant at) {
    /** Empty if the text is not such a record. */
    public static Optional<Rejection> read(String json) {
        return JsonTrees.read(json, Rejection::of);
    }

    private static Rejection of(JsonNode record) {
        return new Rejection(
                record.path("line").textValue(),
                record.required("reason").asText(),
                record.required("message").asText(),
                record.path("topic").asText(),
                record.path("partition").asInt(),
                record.path("offset").asLong(),
                Times.parse(record.required("at").asText()));
    }
}
