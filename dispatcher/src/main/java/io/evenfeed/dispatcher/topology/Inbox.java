package io.evenfeed.dispatcher.topology;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Uuid;

/**
 * The inbox topic as the cluster has it, which decides where state lives.
 *
 * @param id names the folder of the local state, so that state from another cluster is never taken for this one's
 */
record Inbox(Uuid id, int partitions, int replication) {
    /** Fails if the inbox no longer has the partitions that the stored lines were spread over. */
    static Inbox of(Cluster cluster) {
        String name = cluster.topics().inbox();
        String changelog = cluster.topics().changelog();
        Map<String, TopicDescription> topics = cluster.ask(
                "cannot describe " + name + " and " + changelog,
                admin -> admin.describeTopics(List.of(name, changelog))
                        .allTopicNames()
                        .get());
        TopicDescription inbox = Objects.requireNonNull(topics.get(name));
        int partitions = inbox.partitions().size();
        int stored = Objects.requireNonNull(topics.get(changelog)).partitions().size();
        if (stored != partitions) {
            throw new Failure(name + " has " + partitions + " partitions, but the lines are stored in " + stored
                    + "; recreate it with " + stored + ", or use a new --prefix");
        }
        return new Inbox(
                inbox.topicId(),
                partitions,
                inbox.partitions().get(0).replicas().size());
    }
}
