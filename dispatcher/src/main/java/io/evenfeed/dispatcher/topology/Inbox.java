package io.evenfeed.dispatcher.topology;

import io.evenfeed.dispatcher.cluster.Cluster;
import io.evenfeed.dispatcher.failure.Failure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/**
 * The inbox topic as the cluster has it, which decides where state lives.
 *
 * @param id names the folder of the local state, so that state from another cluster is never taken for this one's
 */
record Inbox(String id, int partitions, int replication) {
    /** Fails if the inbox no longer has the partitions that the stored lines were spread over. */
    static Inbox of(Cluster cluster) {
        String name = cluster.topics().inbox();
        String changelog = cluster.topics().prefix() + "-" + DispatchTopology.STORE + "-changelog";
        return cluster.ask("cannot describe " + name + " and " + changelog, admin -> {
            Map<String, KafkaFuture<TopicDescription>> topics =
                    admin.describeTopics(List.of(name, changelog)).topicNameValues();
            TopicDescription inbox = described(topics, name);
            int partitions = inbox.partitions().size();
            int stored = partitionsOr(partitions, topics, changelog);
            if (stored != partitions) {
                throw new Failure(name + " has " + partitions + " partitions, but the lines are stored in " + stored
                        + "; recreate it with " + stored + ", or use a new --prefix");
            }
            return new Inbox(
                    inbox.topicId().toString(),
                    partitions,
                    inbox.partitions().get(0).replicas().size());
        });
    }

    private static int partitionsOr(int ifMissing, Map<String, KafkaFuture<TopicDescription>> topics, String name)
            throws ExecutionException, InterruptedException {
        try {
            return described(topics, name).partitions().size();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                return ifMissing;
            }
            throw e;
        }
    }

    private static TopicDescription described(Map<String, KafkaFuture<TopicDescription>> topics, String name)
            throws ExecutionException, InterruptedException {
        return Objects.requireNonNull(topics.get(name)).get();
    }
}
