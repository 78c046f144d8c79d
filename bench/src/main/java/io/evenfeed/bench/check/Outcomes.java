package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Checks that every input gets one receipt with the outcome that it should have, and that a rejection is reported once. */
final class Outcomes {
    private final Consumer<String> violation;
    private final Map<String, List<String>> allowedByRequest = new HashMap<>();
    private final Set<String> toBeRejected = new HashSet<>();
    private long inputs;

    Outcomes(Consumer<String> violation) {
        this.violation = violation;
    }

    /** The input must have one of these outcomes. */
    void expect(SentInput sent, String... outcomes) {
        inputs++;
        List<String> allowed = List.of(outcomes);
        allowedByRequest.put(sent.request(), allowed);
        if (allowed.contains("rejected")) {
            toBeRejected.add(sent.location());
        }
    }

    /** An event is accepted if it is news, and is otherwise a duplicate. */
    void expectNews(SentInput sent, boolean isNews) {
        expect(sent, isNews ? "accepted" : "duplicate");
    }

    void receipt(JsonNode receipt) {
        List<String> allowed = allowedByRequest.remove(receipt.get("request").asText());
        if (allowed == null) {
            violation.accept("input: " + receipt + " is one too many");
        } else if (!allowed.contains(receipt.get("outcome").asText())) {
            violation.accept("input: " + receipt + " should be " + String.join(" or ", allowed));
        }
    }

    void rejected(JsonNode record) {
        if (!toBeRejected.remove(
                record.get("topic").asText() + "-" + record.get("partition") + "@" + record.get("offset"))) {
            violation.accept("input: rejected wrongly or twice: " + record);
        }
    }

    /** Call once, after all records. */
    void checkAllAnswered() {
        allowedByRequest.forEach((request, allowed) ->
                violation.accept("input: " + request + " vanished; it should be " + String.join(" or ", allowed)));
        toBeRejected.forEach(location -> violation.accept("input: " + location + " is not on the rejected topic"));
    }

    long inputs() {
        return inputs;
    }
}
