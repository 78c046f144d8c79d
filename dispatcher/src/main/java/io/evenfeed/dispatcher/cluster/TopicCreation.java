package io.evenfeed.dispatcher.cluster;

import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_COMPACT;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_DELETE;
import static org.apache.kafka.common.config.TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_MS_CONFIG;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates the topics that are missing. It looks first, so a user who may not create topics can use existing ones. */
final class TopicCreation {
    private static final int FULL_REPLICATION = 3;
    private static final Duration LEADER_PATIENCE = Duration.ofSeconds(30);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(50);

    private final Admin admin;
    private final Topics topics;
    private final int partitions;

    TopicCreation(Admin admin, Topics topics, int partitions) {
        this.admin = admin;
        this.topics = topics;
        this.partitions = partitions;
    }

    /** Returns the topics that were missing. */
    List<String> run() throws ExecutionException, InterruptedException {
        List<String> missing = missing();
        if (!missing.isEmpty()) {
            create(missing);
        }
        awaitLeaders();
        return missing;
    }

    static NewTopic layout(Topics topics, String name, int partitions, int brokers) {
        int replication = Math.min(FULL_REPLICATION, brokers);
        Map<String, String> config = new HashMap<>();
        config.put(MIN_IN_SYNC_REPLICAS_CONFIG, replication == FULL_REPLICATION ? "2" : "1");
        config.put(
                CLEANUP_POLICY_CONFIG, name.equals(topics.monitor()) ? CLEANUP_POLICY_COMPACT : CLEANUP_POLICY_DELETE);
        boolean receipts = name.equals(topics.receipts());
        if (receipts || name.equals(topics.inbox())) {
            config.put(RETENTION_MS_CONFIG, days(receipts ? 1 : 7));
            // Retention removes whole segments only.
            config.put(SEGMENT_MS_CONFIG, days(1));
        }
        return new NewTopic(name, receipts ? 1 : partitions, (short) replication).configs(config);
    }

    private List<String> missing() throws ExecutionException, InterruptedException {
        List<String> missing = new ArrayList<>();
        for (var topic : admin.describeTopics(topics.all()).topicNameValues().entrySet()) {
            if (failsWith(UnknownTopicOrPartitionException.class, topic.getValue())) {
                missing.add(topic.getKey());
            }
        }
        return missing;
    }

    private void create(List<String> names) throws ExecutionException, InterruptedException {
        int brokers = admin.describeCluster().nodes().get().size();
        List<NewTopic> layouts = names.stream()
                .map(name -> layout(topics, name, partitions, brokers))
                .toList();
        for (KafkaFuture<Void> created : admin.createTopics(layouts).values().values()) {
            // Another instance that started at the same time may have been first.
            failsWith(TopicExistsException.class, created);
        }
    }

    /** Metadata names a leader before that broker knows it is one. Only the leader itself can tell an offset. */
    private void awaitLeaders() throws ExecutionException, InterruptedException {
        long start = System.nanoTime();
        while (true) {
            try {
                admin.listOffsets(everyPartition()).all().get();
                return;
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof RetriableException)
                        || System.nanoTime() - start > LEADER_PATIENCE.toNanos()) {
                    throw e;
                }
                Thread.sleep(RETRY_PAUSE.toMillis());
            }
        }
    }

    private Map<TopicPartition, OffsetSpec> everyPartition() throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        for (TopicDescription topic :
                admin.describeTopics(topics.all()).allTopicNames().get().values()) {
            topic.partitions()
                    .forEach(each ->
                            wanted.put(new TopicPartition(topic.name(), each.partition()), OffsetSpec.latest()));
        }
        return wanted;
    }

    /** Waits for the result. Any error but the expected one is thrown. */
    private static boolean failsWith(Class<? extends Exception> expected, KafkaFuture<?> result)
            throws ExecutionException, InterruptedException {
        try {
            result.get();
            return false;
        } catch (ExecutionException e) {
            if (expected.isInstance(e.getCause())) {
                return true;
            }
            throw e;
        }
    }

    private static String days(int days) {
        return String.valueOf(Duration.ofDays(days).toMillis());
    }
}
