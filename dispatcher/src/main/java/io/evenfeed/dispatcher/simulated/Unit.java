package io.evenfeed.dispatcher.simulated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a line needs of a feed record. */
record Unit(
        String line,
        long seq,
        String period,
        String product,
        @Nullable String serial) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Empty if the value is not a feed record. Unknown fields are passed over, because later releases may add some. */
    static Optional<Unit> read(byte @Nullable [] value) {
        try {
            JsonNode json = value == null ? JSON.missingNode() : JSON.readTree(value);
            if (!json.path("seq").isIntegralNumber()
                    || !Stream.of("line", "period", "product")
                            .allMatch(name -> json.path(name).isTextual())) {
                return Optional.empty();
            }
            return Optional.of(new Unit(
                    json.path("line").asText(),
                    json.path("seq").asLong(),
                    json.path("period").asText(),
                    json.path("product").asText(),
                    json.path("serial").textValue()));
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }
}
