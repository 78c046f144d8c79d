package io.evenfeed.dispatcher.cli.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Follower;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineSettings;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;

/** Reads the latest committed record of each line from the lines topic. */
public final class LinesTopic {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int EMPTY_POLLS_BEFORE_CHECK = 25;

    /** A command that can do without the topic does not wait long for it. */
    private static final Duration OPTIONAL_READ_TIMEOUT = Duration.ofSeconds(5);

    private LinesTopic() {}

    /** The values by line, in the order of the names. A line whose latest record is a tombstone is left out. */
    static NavigableMap<String, String> latest(Cluster cluster, Predicate<String> wanted) {
        return latest(cluster, wanted, () -> false);
    }

    /** The settings of those of the lines that have some. Empty if the topic, which is optional, cannot be read in time. */
    public static Map<String, LineSettings> settingsIfReadable(Cluster cluster, Set<String> lines) {
        Map<String, LineSettings> settings = new HashMap<>();
        recordsIfReadable(cluster, lines)
                .forEach((line, record) ->
                        Optional.ofNullable(record.settings()).ifPresent(found -> settings.put(line, found)));
        return settings;
    }

    /** Empty if the line has no record, or if the topic cannot be read in time. */
    public static Optional<LineRecord> recordIfReadable(Cluster cluster, String line) {
        return Optional.ofNullable(recordsIfReadable(cluster, Set.of(line)).get(line));
    }

    private static Map<String, LineRecord> recordsIfReadable(Cluster cluster, Set<String> lines) {
        long started = System.nanoTime();
        Map<String, LineRecord> records = new HashMap<>();
        try {
            latest(cluster, lines::contains, () -> System.nanoTime() - started > OPTIONAL_READ_TIMEOUT.toNanos())
                    .forEach((line, value) -> records.put(line, LineRecord.read(value)));
            return records;
        } catch (Failure | Refusal unreadable) {
            return Map.of();
        }
    }

    private static NavigableMap<String, String> latest(
            Cluster cluster, Predicate<String> wanted, BooleanSupplier timedOut) {
        NavigableMap<String, String> latest = new TreeMap<>(Names.ORDER);
        try (Follower follower = open(cluster)) {
            int emptyPolls = 0;
            while (!follower.caughtUp()) {
                if (timedOut.getAsBoolean()) {
                    throw new Failure("reading " + cluster.topics().lines() + " takes too long");
                }
                ConsumerRecords<byte[], byte[]> records = follower.poll(POLL);
                for (ConsumerRecord<byte[], byte[]> record : records) {
                    String line = record.key() == null ? null : new String(record.key(), UTF_8);
                    if (line != null && wanted.test(line)) {
                        latest.compute(
                                line,
                                (key, earlier) -> record.value() == null ? null : new String(record.value(), UTF_8));
                    }
                }
                emptyPolls = records.isEmpty() ? emptyPolls + 1 : 0;
                // An outage looks like a quiet topic, and must end the command.
                if (emptyPolls == EMPTY_POLLS_BEFORE_CHECK) {
                    cluster.check();
                    emptyPolls = 0;
                }
            }
        }
        return latest;
    }

    private static Follower open(Cluster cluster) {
        try {
            return Follower.fromStart(cluster, cluster.topics().lines());
        } catch (Failure failure) {
            throw new Failure(
                    failure.getMessage() + ". This topic is optional, so a dispatcher may be running without it;"
                            + " 'evenfeed tail monitor' then shows the lines' periods",
                    failure);
        }
    }
}
