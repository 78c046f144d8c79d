package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.input.Received;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.client.output.MonitorMessage;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.state.Stores;

/**
 * Two sub-topologies, joined by the inbox topic.
 *
 * <pre>
 * orders ──────┐                             ┌─► feed, schedule
 *              ├─► intake ─► inbox ─► lines ─┼─► monitor
 * line-events ─┘               ▲        │    └─► rejected, receipts
 *                              └─ tick ─┘
 * </pre>
 */
final class DispatchTopology {
    static final String STORE = "lines";
    static final String INBOX = "to-inbox";
    static final String TICKS = "ticks";
    static final String FEED = "feed";
    static final String SCHEDULE = "schedule";
    static final String MONITOR = "monitor";
    static final String LINE_REPORTS = "line-reports";
    static final String REJECTED = "rejected";
    static final String RECEIPTS = "receipts";

    private static final String LINES = "lines";

    private DispatchTopology() {}

    /**
     * A line's state lives in the partition that its name hashes to among {@code inboxPartitions}. That number is fixed
     * here, so partitions added to a running inbox cannot send a line to where its {@code seq} would start again.
     */
    static Topology build(Topics topics, int inboxPartitions, InstanceParts instance) {
        // With a policy of the source's own, the consumer throws instead of resetting silently: see InputGaps.
        AutoOffsetReset earliest = AutoOffsetReset.earliest();
        return new Topology()
                .addSource(earliest, "orders", topics.orders())
                .addSource(earliest, "line-events", topics.lineEvents())
                .addProcessor("order-intake", () -> new Intake(Received.Kind.ORDER, instance), "orders")
                .addProcessor("event-intake", () -> new Intake(Received.Kind.LINE_EVENT, instance), "line-events")
                .addSink(
                        INBOX,
                        topics.inbox(),
                        by((key, n) -> Topics.partitionOf(key, inboxPartitions)),
                        "order-intake",
                        "event-intake")
                .addSource(earliest, "inbox", topics.inbox())
                .addProcessor(LINES, () -> new LinesProcessor(instance), "inbox")
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                        Stores.persistentKeyValueStore(STORE), Serdes.Bytes(), Serdes.ByteArray())
                                .withCachingEnabled()
                                .withLoggingEnabled(Map.of()),
                        LINES)
                .addSink(FEED, topics.feed(), LINES)
                .addSink(SCHEDULE, topics.schedule(), LINES)
                .addSink(MONITOR, topics.monitor(), by((key, n) -> Topics.partitionOf(lineOfMonitorKey(key), n)), LINES)
                .addSink(LINE_REPORTS, topics.lines(), LINES)
                .addSink(TICKS, topics.inbox(), by((key, n) -> Integer.parseInt(new String(key, UTF_8))), LINES)
                .addSink(REJECTED, topics.rejected(), LINES)
                .addSink(RECEIPTS, topics.receipts(), LINES);
    }

    @SuppressWarnings("removal") // The deprecated method is still the only abstract one.
    private static StreamPartitioner<byte[], byte[]> by(BiFunction<byte[], Integer, Integer> partition) {
        return (topic, key, value, partitions) -> Optional.of(Set.of(partition.apply(key, partitions)));
    }

    private static byte[] lineOfMonitorKey(byte[] key) {
        return MonitorMessage.lineOf(new String(key, UTF_8)).getBytes(UTF_8);
    }
}
