package io.evenfeed.dispatcher.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of the product's records on the monitor or the lines topic. A field is named by its path, and an expected null means that it is absent. */
record MonitorRecord(JsonNode json) {
    List<String> texts(String field) {
        List<String> texts = new ArrayList<>();
        node(field).forEach(item -> texts.add(item.asText()));
        return texts;
    }

    void requireText(String field, @Nullable Object expected) {
        JsonNode node = node(field);
        require(field, expected == null ? null : expected.toString(), node.isMissingNode() ? null : node.asText());
    }

    void requireTime(String field, @Nullable Long expected) {
        JsonNode node = node(field);
        require(field, expected, node.isMissingNode() ? null : Json.time(node));
    }

    void requireCounts(String field, Map<String, Integer> expected) {
        require(field, Tally.positive(expected), counts(field));
    }

    /** The number in the warning {@code does-not-fit}, or 0 if there is none. */
    int unitsThatDoNotFit() {
        for (JsonNode warning : json.path("warnings")) {
            if (warning.path("code").asText().equals("does-not-fit")) {
                return Json.unitsIn(warning.path("message").asText());
            }
        }
        return 0;
    }

    Map<String, Integer> counts(String field) {
        Map<String, Integer> counts = new HashMap<>();
        node(field)
                .properties()
                .forEach(count -> counts.put(count.getKey(), count.getValue().asInt()));
        return Tally.positive(counts);
    }

    void requireNear(String field, double expected, double tolerance) {
        JsonNode node = node(field);
        if (!node.isNumber() || Math.abs(node.asDouble() - expected) > tolerance) {
            require(field, expected, node);
        }
    }

    void require(String field, @Nullable Object expected, @Nullable Object actual) {
        if (!Objects.equals(expected, actual)) {
            Mismatch.requireEqual(
                    field
                            + (json.has("status")
                                    ? " on the monitor of "
                                            + json.path("period").asText()
                                    : " on the lines topic"),
                    expected,
                    actual);
        }
    }

    private JsonNode node(String field) {
        int slash = field.indexOf('/');
        return slash < 0
                ? json.path(field)
                : json.path(field.substring(0, slash)).path(field.substring(slash + 1));
    }
}
