package io.evenfeed.dispatcher.topology;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the lines going when an optional topic is deleted, or the right to write to it is withdrawn.
 *
 * <p>A producer retries a record for a deleted topic for ever, and its stream thread waits for it. So this asks now and
 * then whether the topics still exist. When one is lost, it gives the topic up and closes the producers. Each stream
 * thread then fails and is replaced, and the new thread does the aborted transaction again without that topic.
 */
final class OptionalTopicLoss implements BackgroundThread.Task {
    private static final Logger LOG = LoggerFactory.getLogger(OptionalTopicLoss.class);
    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(4);

    /** One broker's metadata can lag behind, so a topic counts as deleted only if a second answer agrees. */
    private static final Duration PAUSE_BEFORE_SECOND_CHECK = Duration.ofSeconds(1);

    private final OptionalTopics optional;
    private final UnaryOperator<String> topicIds;
    private final Map<Thread, Producer<?, ?>> producers = new ConcurrentHashMap<>();
    private final Set<Thread> threadsWithClosedProducer = ConcurrentHashMap.newKeySet();

    /** {@code topicIds} asks Kafka for the present id of a topic. */
    OptionalTopicLoss(OptionalTopics optional, UnaryOperator<String> topicIds) {
        this.optional = optional;
        this.topicIds = topicIds;
    }

    /** A stream thread calls this with its producer. */
    void onTransactionBegun(Producer<?, ?> producer) {
        producers.put(Thread.currentThread(), producer);
    }

    /** The stream thread that failed calls this. If it returns true, a new thread will not meet the same error. */
    synchronized boolean isCauseOf(Throwable error) {
        for (String topic : forbiddenTopics(error)) {
            giveUp(topic, "this user may no longer write to it");
        }
        producers.remove(Thread.currentThread());
        return threadsWithClosedProducer.remove(Thread.currentThread());
    }

    @Override
    public void run() throws InterruptedException {
        while (!optional.inUse().isEmpty()) {
            Thread.sleep(CHECK_INTERVAL.toMillis());
            for (Map.Entry<String, Uuid> topic : optional.inUse().entrySet()) {
                if (isDeleted(topic.getKey(), topic.getValue())) {
                    Thread.sleep(PAUSE_BEFORE_SECOND_CHECK.toMillis());
                    if (isDeleted(topic.getKey(), topic.getValue())) {
                        giveUp(topic.getKey(), "it was deleted");
                    }
                }
            }
        }
    }

    /** A topic with another id may be one that the broker has created by itself, without compaction. */
    private boolean isDeleted(String topic, Uuid idAtStart) {
        try {
            return !topicIds.apply(topic).equals(TopicQueries.text(idAtStart));
        } catch (InterruptException closed) {
            throw closed;
        } catch (KafkaException e) {
            LOG.debug("cannot describe {}", topic, e);
            return Failure.causedBy(e, UnknownTopicOrPartitionException.class);
        }
    }

    private synchronized void giveUp(String topic, String reason) {
        if (optional.giveUp(topic, reason)) {
            producers.forEach((thread, producer) -> {
                threadsWithClosedProducer.add(thread);
                producer.close(Duration.ZERO);
            });
        }
    }

    private static List<String> forbiddenTopics(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> cause instanceof TopicAuthorizationException forbidden
                        ? forbidden.unauthorizedTopics().stream()
                        : Stream.empty())
                .toList();
    }
}
