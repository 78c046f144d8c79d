package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.output.WarningMessage;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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

    /**
     * Like {@link #read}, but the first object of this name is not built. The tree has null in its place, and the reader
     * gets its text, or null if there is no such object.
     */
    static <T> Optional<T> readAround(String json, String name, BiFunction<JsonNode, @Nullable String, T> reader) {
        try (JsonParser parser = JSON.createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT && name.equals(parser.currentName())) {
                    int from = (int) parser.currentTokenLocation().getCharOffset();
                    int to = (int) parser.skipChildren().currentLocation().getCharOffset();
                    return read(
                            json.substring(0, from) + "null" + json.substring(to),
                            record -> reader.apply(record, json.substring(from, to)));
                }
            }
        } catch (IOException e) {
            LOG.debug("not a record of the dispatcher", e);
            return Optional.empty();
        }
        return read(json, record -> reader.apply(record, null));
    }

    /**
     * The record with null in the place of each list that is a field of one of these names. The lists' texts are put into
     * {@code taken}. A text that is not JSON is returned as it is.
     */
    static String withoutLists(String json, Set<String> names, Map<String, String> taken) {
        // Most records have no such list, and are not to be parsed twice.
        if (names.stream().noneMatch(json::contains)) {
            return json;
        }
        StringBuilder rest = new StringBuilder();
        int copied = 0;
        try (JsonParser parser = JSON.createParser(json)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                boolean wanted = parser.nextToken() == JsonToken.START_ARRAY && names.contains(name);
                int from = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren();
                if (wanted) {
                    rest.append(json, copied, from).append("null");
                    copied = (int) parser.currentLocation().getCharOffset();
                    taken.put(name, json.substring(from, copied));
                }
            }
        } catch (IOException notJson) {
            return json;
        }
        return rest.append(json, copied, json.length()).toString();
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
