package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.output.WarningMessage;
import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the output topics' records as JSON trees. Anyone may have written to those topics. */
final class JsonTrees {
    private static final Logger LOG = LoggerFactory.getLogger(JsonTrees.class);
    private static final ObjectMapper JSON = new ObjectMapper();

    private JsonTrees() {}

    /** Empty if the text is not JSON, or lacks what the reader requires. */
    static <T> Optional<T> read(String json, Function<JsonNode, T> reader) {
        try {
            return Optional.of(reader.apply(JSON.readTree(json)));
        } catch (JsonProcessingException | IllegalArgumentException | DateTimeException e) {
            LOG.debug("not a record of the dispatcher", e);
            return Optional.empty();
        }
    }

    static List<String> texts(JsonNode array) {
        return array.isEmpty()
                ? List.of()
                : array.valueStream().map(JsonNode::asText).toList();
    }

    static List<WarningMessage> warnings(JsonNode record) {
        JsonNode list = record.path("warnings");
        return list.isEmpty()
                ? List.of()
                : list.valueStream()
                        .map(item -> new WarningMessage(
                                item.path("code").asText(), item.path("message").asText()))
                        .toList();
    }
}
