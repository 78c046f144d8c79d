package io.evenfeed.client.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.input.Message;
import io.evenfeed.client.json.Fields;
import io.evenfeed.model.cycle.Refusal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Finds a unit on the feed. An operator asks about recent ones, so it reads back from the end in growing steps. */
public final class FeedSearch {
    private static final Duration SEARCH_TIMEOUT = Duration.ofSeconds(60);

    /** A command that only words its answer with the unit does not wait long for it. */
    private static final Duration WORDING_TIMEOUT = Duration.ofSeconds(2);

    public record Unit(String period, String product) {}

    private FeedSearch() {}

    public static Unit find(Cluster cluster, String line, long seq) {
        return find(cluster, line, seq, SEARCH_TIMEOUT);
    }

    /** Empty if the feed cannot be read, or does not show the unit within two seconds. */
    public static Optional<Unit> findIfRecent(Cluster cluster, String line, long seq) {
        try {
            return Optional.of(find(cluster, line, seq, WORDING_TIMEOUT));
        } catch (Failure | Refusal notFound) {
            return Optional.empty();
        }
    }

    private static Unit find(Cluster cluster, String line, long seq, Duration timeout) {
        String topic = cluster.topics().feed();
        byte[] key = line.getBytes(UTF_8);
        long began = System.nanoTime();
        try (Consumer<byte[], byte[]> consumer = cluster.consumer()) {
            int partitions = Math.max(1, consumer.partitionsFor(topic, timeout).size());
            TopicPartition partition = new TopicPartition(topic, Topics.partitionOf(key, partitions));
            consumer.assign(List.of(partition));
            long first = consumer.beginningOffsets(List.of(partition), timeout).getOrDefault(partition, 0L);
            long to = consumer.endOffsets(List.of(partition), timeout).getOrDefault(partition, 0L);
            boolean foundEarlierUnit = false;
            for (long step = 1000; to > first && !foundEarlierUnit; to -= step, step *= 4) {
                consumer.seek(partition, Math.max(first, to - step));
                while (consumer.position(partition) < to) {
                    if (System.nanoTime() - began > timeout.toNanos()) {
                        throw new Failure("seq " + seq + " was not found in " + timeout.toSeconds()
                                + " s; give --period and --product");
                    }
                    for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(200))) {
                        if (Arrays.equals(record.key(), key)) {
                            Fields unit = Message.read(record.value());
                            if (unit.seq() == seq) {
                                return new Unit(unit.name("period"), unit.name("product"));
                            }
                            foundEarlierUnit |= unit.seq() < seq;
                        }
                    }
                }
            }
        } catch (KafkaException e) {
            throw cluster.failure("cannot read " + topic, e);
        }
        throw new Refusal(
                "unknown-unit",
                "the feed has no seq " + seq + " of line " + line + "; if it has expired, give --period and --product");
    }
}
