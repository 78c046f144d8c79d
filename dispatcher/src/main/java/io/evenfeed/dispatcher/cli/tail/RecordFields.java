package io.evenfeed.dispatcher.cli.tail;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.RoundingMode;

/** A record's fields as text. One that is missing is a question mark, because anyone can write to a topic. */
final class RecordFields {
    private RecordFields() {}

    static String text(JsonNode record, String field) {
        return record.hasNonNull(field) ? record.path(field).asText() : "?";
    }

    static String figure(JsonNode record, String field) {
        JsonNode figure = record.path(field);
        return figure.isNumber()
                ? figure.decimalValue()
                        .setScale(4, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : "?";
    }
}
