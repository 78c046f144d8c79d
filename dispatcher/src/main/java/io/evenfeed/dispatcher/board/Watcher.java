package io.evenfeed.dispatcher.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.board.Board.Freshness;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a {@link Board} up to date, on a thread of its own. To a consumer an outage looks like a quiet topic, so it
 * also asks Kafka for the topics' ends now and then. Its failures never stop the dispatcher.
 */
public final class Watcher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Watcher.class);
    private static final Duration PROBE_INTERVAL = Duration.ofSeconds(3);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(5);

    /** A new record ends the wait at once. An idle plant costs less CPU the longer it is, but a probe queues behind it. */
    private static final int FETCH_WAIT_MILLIS = 2_000;

    private final Cluster cluster;
    private final Board board;
    private final Consumer<byte[], byte[]> consumer;
    private final Thread thread = new Thread(this::watch, "evenfeed-board");
    private Map<TopicPartition, Long> endsAtStart = Map.of();
    private boolean loaded;
    private volatile boolean closed;

    private Watcher(Cluster cluster, Board board) {
        this.cluster = cluster;
        this.board = board;
        consumer = cluster.consumer(Map.of(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, FETCH_WAIT_MILLIS));
    }

    public static Watcher start(Cluster cluster, Board board) {
        Watcher watcher = new Watcher(cluster, board);
        watcher.thread.setDaemon(true);
        watcher.thread.start();
        return watcher;
    }

    @Override
    public void close() {
        closed = true;
        consumer.wakeup();
        try {
            thread.join(REQUEST_TIMEOUT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void watch() {
        try {
            while (!closed) {
                try {
                    readUntilNextProbe();
                } catch (WakeupException closing) {
                    return;
                } catch (KafkaException e) {
                    if (board.freshness() != Freshness.CUT_OFF) {
                        LOG.warn("cannot read the monitor and rejected topics: {}", Failure.reason(e));
                    }
                    board.setFreshness(Freshness.CUT_OFF);
                    Thread.sleep(500);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            board.setFreshness(Freshness.CUT_OFF);
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private void readUntilNextProbe() {
        if (endsAtStart.isEmpty()) {
            assign();
        }
        consumer.endOffsets(endsAtStart.keySet(), REQUEST_TIMEOUT);
        if (board.freshness() == Freshness.CUT_OFF) {
            LOG.info("the monitor and rejected topics can be read again");
        }
        for (long began = System.nanoTime(); System.nanoTime() - began < PROBE_INTERVAL.toNanos(); ) {
            loaded = loaded
                    || endsAtStart.entrySet().stream()
                            .allMatch(end -> consumer.position(end.getKey(), REQUEST_TIMEOUT) >= end.getValue());
            board.setFreshness(loaded ? Freshness.LIVE : Freshness.LOADING);
            consumer.poll(loaded ? PROBE_INTERVAL : Duration.ofMillis(100)).forEach(this::see);
        }
    }

    /** All of the monitor topic, and the last rejections. */
    private void assign() {
        List<TopicPartition> partitions = Stream.of(
                        cluster.topics().monitor(), cluster.topics().rejected())
                .flatMap(topic -> consumer.partitionsFor(topic, REQUEST_TIMEOUT).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        if (partitions.isEmpty()) {
            throw new KafkaException("they do not exist");
        }
        consumer.assign(partitions);
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, REQUEST_TIMEOUT);
        consumer.beginningOffsets(partitions, REQUEST_TIMEOUT).forEach((partition, beginning) -> {
            // Transaction markers take offsets too.
            long recent = ends.getOrDefault(partition, 0L) - 2L * Board.REJECTIONS_KEPT;
            consumer.seek(partition, isMonitor(partition.topic()) ? beginning : Math.max(beginning, recent));
        });
        endsAtStart = ends;
    }

    private void see(ConsumerRecord<byte[], byte[]> record) {
        if (record.value() == null) {
            if (isMonitor(record.topic()) && record.key() != null) {
                board.seeForgotten(new String(record.key(), UTF_8));
            }
            return;
        }
        String json = new String(record.value(), UTF_8);
        if (isMonitor(record.topic())) {
            board.seeMonitor(json);
        } else {
            long firstFresh = endsAtStart.getOrDefault(new TopicPartition(record.topic(), record.partition()), 0L);
            board.seeRejected(json, record.offset() >= firstFresh);
        }
    }

    private boolean isMonitor(String topic) {
        return topic.equals(cluster.topics().monitor());
    }
}
