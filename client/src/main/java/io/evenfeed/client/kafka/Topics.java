package io.evenfeed.client.kafka;

import io.evenfeed.model.cycle.Refusal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;

/** The names of one dispatcher's topics. The prefix also names its Streams application. */
public record Topics(String prefix) {
    /** Kafka allows 249 characters; the rest is room for the longest suffix, a changelog's. */
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z0-9._-]{1,200}");

    public Topics {
        if (!PREFIX.matcher(prefix).matches() || prefix.equals(".") || prefix.equals("..")) {
            throw new Refusal(
                    "invalid-prefix",
                    "prefix '" + Refusal.brief(prefix)
                            + "' cannot name a topic; use 1 to 200 of a-z, A-Z, 0-9, '.', '_' and '-'");
        }
    }

    public String orders() {
        return prefix + ".orders";
    }

    public String lineEvents() {
        return prefix + ".line-events";
    }

    public String feed() {
        return prefix + ".feed";
    }

    public String monitor() {
        return prefix + ".monitor";
    }

    /** Each line's settings and state. */
    public String lines() {
        return prefix + ".lines";
    }

    /** The units of frozen zones, announced ahead of their release. */
    public String schedule() {
        return prefix + ".schedule";
    }

    public String rejected() {
        return prefix + ".rejected";
    }

    /** Internal: every input, keyed by its line. */
    public String inbox() {
        return prefix + ".inbox";
    }

    /** Internal: the dispatcher's answers to {@code submit}. */
    public String receipts() {
        return prefix + ".receipts";
    }

    /** Internal: every line's state. Kafka Streams derives this name from the application's and the store's. */
    public String changelog() {
        return prefix + "-lines-changelog";
    }

    /** The partition of a line's records. It is the one that the Java producer chooses for that key. */
    public static int partitionOf(byte[] line, int partitions) {
        return Utils.toPositive(Utils.murmur2(line)) % partitions;
    }

    /** The topics without which the dispatcher does not start, except for the changelog. */
    public List<String> required() {
        return List.of(orders(), lineEvents(), feed(), monitor(), rejected(), inbox(), receipts());
    }

    /** The topics that the first release did not have. A cluster may lack them, or grant no right to them. */
    public List<String> optional() {
        return List.of(lines(), schedule());
    }

    /** The topics that commands list. The changelog is not among them. */
    public List<String> all() {
        return Stream.concat(required().stream(), optional().stream()).toList();
    }

    public List<String> requiredWithChangelog() {
        return Stream.concat(required().stream(), Stream.of(changelog())).toList();
    }

    public List<String> allWithChangelog() {
        return Stream.concat(all().stream(), Stream.of(changelog())).toList();
    }

    /** The topics that senders write to. */
    public List<String> inputs() {
        return List.of(orders(), lineEvents());
    }

    public List<String> compacted() {
        return List.of(monitor(), lines(), changelog());
    }
}
