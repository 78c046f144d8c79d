package io.evenfeed.dispatcher.topics;

import io.evenfeed.client.kafka.Topics;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.common.Uuid;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Which of the {@linkplain Topics#optional optional topics} this instance writes to. A start decides that. A topic can be
 * given up later, and is then not used again before the next start. For any thread.
 */
public final class OptionalTopics {
    private static final Logger LOG = LoggerFactory.getLogger(OptionalTopics.class);

    private final Topics topics;
    private final Map<String, Uuid> inUse;

    /** {@code inUse} has the id of each optional topic that can be written to, by its name. */
    public OptionalTopics(Topics topics, Map<String, Uuid> inUse) {
        this.topics = topics;
        this.inUse = new ConcurrentHashMap<>(inUse);
    }

    /** For example {@code has(Topics::lines)}. */
    public boolean has(Function<Topics, String> topic) {
        return inUse.containsKey(topic.apply(topics));
    }

    /** The id that each topic in use had at the start, by its name. */
    public Map<String, Uuid> inUse() {
        return Map.copyOf(inUse);
    }

    /** Logs a warning and returns true, unless the topic was not in use. */
    public boolean giveUp(String name, String reason) {
        boolean wasInUse = inUse.remove(name) != null;
        if (wasInUse) {
            warnOf(Map.of(name, reason));
        }
        return wasInUse;
    }

    /** Logs one line for all topics, and none if there is none. */
    static void warnOf(Map<String, String> reasonByTopic) {
        if (!reasonByTopic.isEmpty()) {
            LOG.warn(
                    "running without optional topics: {}. Units are released as usual. To use such a topic, have it"
                            + " created, grant Read and Write on it, and restart",
                    reasonByTopic.entrySet().stream()
                            .map(each -> each.getKey() + " (" + each.getValue() + ")")
                            .collect(Collectors.joining(", ")));
        }
    }
}
