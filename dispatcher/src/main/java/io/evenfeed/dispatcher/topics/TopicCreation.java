package io.evenfeed.dispatcher.topics;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates the topics that are missing. It looks first, so a user who may not create topics can use existing ones. */
final class TopicCreation {
    private static final Duration LEADER_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(50);

    private final Admin admin;
    private final Topics topics;
    private final int partitions;
    private final TuningFallback fallback;

    TopicCreation(Admin admin, Topics topics, int partitions) {
        this.admin = admin;
        this.topics = topics;
        this.partitions = partitions;
        fallback = new TuningFallback(admin);
    }

    /**
     * The topics that the dispatcher can use.
     *
     * @param described has each of them by its name
     * @param lacking has each optional topic that it cannot use, with the reason
     */
    record Result(Map<String, TopicDescription> described, Map<String, String> lacking) {}

    /** Returns once each partition has a leader. Only a required topic can make it fail. */
    Result run() throws ExecutionException, InterruptedException {
        Map<String, TopicDescription> existing = existing(admin, topics.requiredWithChangelog());
        Map<String, TopicDescription> described = new HashMap<>();
        Map<String, String> lacking = new LinkedHashMap<>();
        try {
            createRequired(existing);
            if (!existing.containsKey(topics.changelog())) {
                createChangelog();
            }
            for (String name : topics.optional()) {
                try {
                    described.put(name, prepareOptional(name));
                } catch (ExecutionException | KafkaException e) {
                    lacking.put(name, Failure.reason(e));
                }
            }
        } finally {
            fallback.logDroppedTuning();
        }
        described.putAll(awaitLeaders(topics.requiredWithChangelog()));
        return new Result(described, lacking);
    }

    /** Those of the named topics that the cluster has. */
    static Map<String, TopicDescription> existing(Admin admin, List<String> names)
            throws ExecutionException, InterruptedException {
        Map<String, TopicDescription> existing = new HashMap<>();
        for (var topic : admin.describeTopics(names).topicNameValues().entrySet()) {
            try {
                existing.put(topic.getKey(), topic.getValue().get());
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                    throw e;
                }
            }
        }
        return existing;
    }

    static int replicasFor(int brokers) {
        return Math.min(TopicLayout.FULL_REPLICATION, brokers);
    }

    static int replicasOf(TopicDescription topic) {
        return topic.partitions().get(0).replicas().size();
    }

    private void createRequired(Map<String, TopicDescription> existing)
            throws ExecutionException, InterruptedException {
        List<String> missing = topics.required().stream()
                .filter(name -> !existing.containsKey(name))
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        int replicas = replicasForCluster();
        TopicDescription changelog = existing.get(topics.changelog());
        int inboxPartitions =
                changelog == null ? partitions : changelog.partitions().size();
        create(missing.stream()
                .map(name -> TopicLayout.of(
                        topics, name, name.equals(topics.inbox()) ? inboxPartitions : partitions, replicas))
                .toList());
    }

    /** It follows the inbox as the cluster has it, which another instance may just have created with other partitions. */
    private void createChangelog() throws ExecutionException, InterruptedException {
        TopicDescription inbox =
                Objects.requireNonNull(awaitLeaders(List.of(topics.inbox())).get(topics.inbox()));
        create(List.of(
                TopicLayout.of(topics, topics.changelog(), inbox.partitions().size(), replicasOf(inbox))));
    }

    /**
     * A failed write would abort the transaction that releases units, so the right to write is checked here. Only the
     * admin client is used, because a producer that asks about a missing topic can make the broker create it.
     */
    private TopicDescription prepareOptional(String name) throws ExecutionException, InterruptedException {
        String missingRight = "this user may not describe it";
        try {
            if (existing(admin, List.of(name)).isEmpty()) {
                missingRight = "it does not exist, and this user may not create it";
                create(List.of(TopicLayout.of(topics, name, partitions, replicasForCluster())));
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof AuthorizationException
                    ? new KafkaException(missingRight)
                    : new KafkaException(e);
        }
        TopicDescription topic =
                Objects.requireNonNull(awaitLeaders(List.of(name)).get(name));
        Set<AclOperation> rights = topic.authorizedOperations();
        // A service that does not report rights does not list Describe either, which this user has just used.
        if (rights != null && rights.contains(AclOperation.DESCRIBE) && !rights.contains(AclOperation.WRITE)) {
            throw new KafkaException("this user may not write to it");
        }
        return topic;
    }

    private int replicasForCluster() throws ExecutionException, InterruptedException {
        return replicasFor(admin.describeCluster().nodes().get().size());
    }

    private void create(List<TopicLayout> layouts) throws ExecutionException, InterruptedException {
        Map<String, KafkaFuture<Void>> results = admin.createTopics(
                        layouts.stream().map(TopicLayout::newTopic).toList())
                .values();
        for (TopicLayout layout : layouts) {
            try {
                Objects.requireNonNull(results.get(layout.name())).get();
            } catch (ExecutionException e) {
                // A topic exists already if another instance that started at the same time was first.
                if (TuningFallback.isRefusal(e)) {
                    fallback.create(layout);
                } else if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    /**
     * Metadata names a leader before that broker knows it is one. So this also asks for offsets, which only a ready
     * leader returns.
     */
    private Map<String, TopicDescription> awaitLeaders(List<String> names)
            throws ExecutionException, InterruptedException {
        long start = System.nanoTime();
        while (true) {
            try {
                Map<String, TopicDescription> described = admin.describeTopics(
                                names, new DescribeTopicsOptions().includeAuthorizedOperations(true))
                        .allTopicNames()
                        .get();
                admin.listOffsets(everyPartition(described)).all().get();
                return described;
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof RetriableException)
                        || System.nanoTime() - start > LEADER_TIMEOUT.toNanos()) {
                    throw e;
                }
                Thread.sleep(RETRY_PAUSE.toMillis());
            }
        }
    }

    private static Map<TopicPartition, OffsetSpec> everyPartition(Map<String, TopicDescription> described) {
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        described.forEach((name, topic) -> topic.partitions()
                .forEach(each -> wanted.put(new TopicPartition(name, each.partition()), OffsetSpec.latest())));
        return wanted;
    }
}
