package io.evenfeed.dispatcher.simulated;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the demo needs of a monitor record.
 *
 * @param units those ordered, and one for each that was scrapped
 * @param latest the products of the last units released
 */
public record Progress(
        String line,
        String period,
        boolean complete,
        long revision,
        int released,
        int units,
        long inFlight,
        double variance,
        double batchVariance,
        List<String> latest,
        List<String> alerts,
        Instant start,
        @Nullable Instant expectedEnd) {

    static Progress of(JsonNode json) {
        int scrapped = sum(json.path("scrapped"));
        return new Progress(
                json.path("line").asText(),
                json.path("period").asText(),
                json.path("status").asText().equals("complete"),
                json.path("revision").asLong(),
                sum(json.path("released")),
                sum(json.path("counts")) + scrapped,
                json.path("inFlight").asLong(),
                json.path("variance").asDouble(),
                json.path("batchVariance").asDouble(),
                json.path("latest").valueStream().map(JsonNode::asText).toList(),
                json.path("alerts").valueStream().map(JsonNode::asText).toList(),
                Instant.parse(json.path("start").asText()),
                json.has("expectedEnd") ? Instant.parse(json.path("expectedEnd").asText()) : null);
    }

    private static int sum(JsonNode counts) {
        return counts.valueStream().mapToInt(JsonNode::asInt).sum();
    }
}
