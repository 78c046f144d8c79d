package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a monitor record says of its period's sequence rules.
 *
 * @param violations by the rule's name, in the order of the rules
 */
public record RuleFigures(Map<String, Long> violations, List<Mark> marks) {

    /** The rules whose violations are shown at the unit with this position in its period, from 1. */
    public record Mark(long position, List<String> violates) {}

    /** Null unless the period is planned under rules. */
    static @Nullable RuleFigures of(JsonNode record) {
        if (!record.has("violations")) {
            return null;
        }
        Map<String, Long> violations = new LinkedHashMap<>();
        record.path("violations").forEachEntry((rule, count) -> violations.put(rule, count.asLong()));
        return new RuleFigures(
                Collections.unmodifiableMap(violations),
                record.path("marks")
                        .valueStream()
                        .map(mark -> new Mark(mark.path("position").asLong(), JsonTrees.texts(mark.path("violates"))))
                        .toList());
    }
}
