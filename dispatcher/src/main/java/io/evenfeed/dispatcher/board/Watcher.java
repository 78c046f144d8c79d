package io.evenfeed.dispatcher.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.board.Board.Freshness;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.WakeupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a {@link Board} up to date, on a thread of its own. To a consumer an outage looks like a quiet topic, so it
 * also asks Kafka for the topics' ends now and then. Its failures never stop the dispatcher.
 *
 * <p>The lines topic is optional. Once it is found missing or forbidden, it is not asked for again.
 */
public final class Watcher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Watcher.class);
    private static final Duration PROBE_INTERVAL = Duration.ofSeconds(3);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(5);

    /** A new record ends the wait at once. An idle plant costs less CPU the longer it is, but a probe queues behind it. */
    private static final int FETCH_WAIT_MILLIS = 2_000;

    private final Cluster cluster;
    private final Board board;
    private final String monitorTopic;
    private final String linesTopic;
    private final Consumer<byte[], byte[]> consumer;
    private final Thread thread = new Thread(this::watch, "evenfeed-board");
    private Map<TopicPartition, Long> endsAtStart = Map.of();
    private boolean wantsLines = true;
    private boolean loaded;
    private volatile boolean closed;

    private Watcher(Cluster cluster, Board board) {
        this.cluster = cluster;
        this.board = board;
        monitorTopic = cluster.topics().monitor();
        linesTopic = cluster.topics().lines();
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
                    if (wantsLines && forbidsLines(e)) {
                        goOnWithoutLines("may not be read");
                        continue;
                    }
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
        if (wantsLines && consumer.partitionsFor(linesTopic, REQUEST_TIMEOUT).isEmpty()) {
            goOnWithoutLines("does not exist");
        }
        consumer.endOffsets(
                endsAtStart.keySet().stream()
                        .filter(partition -> !isLines(partition.topic()))
                        .toList(),
                REQUEST_TIMEOUT);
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

    /** All of the monitor and lines topics, and the last rejections. */
    private void assign() {
        List<TopicPartition> partitions = Stream.of(
                        monitorTopic, cluster.topics().rejected(), linesTopic)
                .filter(topic -> wantsLines || !isLines(topic))
                .flatMap(topic -> consumer.partitionsFor(topic, REQUEST_TIMEOUT).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        if (partitions.stream().allMatch(partition -> isLines(partition.topic()))) {
            throw new KafkaException("they do not exist");
        }
        consumer.assign(partitions);
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, REQUEST_TIMEOUT);
        consumer.beginningOffsets(partitions, REQUEST_TIMEOUT).forEach((partition, beginning) -> {
            // Transaction markers take offsets too.
            long recent = ends.getOrDefault(partition, 0L) - 2L * Board.REJECTIONS_KEPT;
            consumer.seek(
                    partition,
                    isMonitor(partition.topic()) || isLines(partition.topic())
                            ? beginning
                            : Math.max(beginning, recent));
        });
        endsAtStart = ends;
    }

    private boolean forbidsLines(KafkaException error) {
        return error instanceof TopicAuthorizationException refusal
                && refusal.unauthorizedTopics().contains(linesTopic);
    }

    /** The dispatcher itself says at its start that it lacks the topic, so only a loss is worth a line in the log. */
    private void goOnWithoutLines(String why) {
        wantsLines = false;
        Map<TopicPartition, Long> others = new HashMap<>(endsAtStart);
        if (others.keySet().removeIf(partition -> isLines(partition.topic()))) {
            LOG.info("{} {}, so the dashboard shows no settings until a restart", linesTopic, why);
            consumer.assign(others.keySet());
            endsAtStart = others;
            board.forgetLinesTopic();
        }
    }

    private void see(ConsumerRecord<byte[], byte[]> record) {
        if (record.value() == null) {
            if (isMonitor(record.topic()) && record.key() != null) {
                board.seeForgotten(new String(record.key(), UTF_8));
            } else if (isLines(record.topic()) && record.key() != null) {
                board.seeForgottenLine(new String(record.key(), UTF_8));
            }
            return;
        }
        String json = new String(record.value(), UTF_8);
        if (isMonitor(record.topic())) {
            board.seeMonitor(json);
        } else if (isLines(record.topic())) {
            board.seeLine(json);
        } else {
            long firstFresh = endsAtStart.getOrDefault(new TopicPartition(record.topic(), record.partition()), 0L);
            board.seeRejected(json, record.offset() >= firstFresh);
        }
    }

    private boolean isMonitor(String topic) {
        return topic.equals(monitorTopic);
    }

    private boolean isLines(String topic) {
        return topic.equals(linesTopic);
    }
}
