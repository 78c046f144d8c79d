package io.evenfeed.dispatcher.topics;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.testing.TestTopics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;

class TopicCreationIT {
    private final Cluster cluster = Kafka.cluster();
    private final Topics topics = cluster.topics();

    @Test
    void instancesThatRaceCreateWhatIsMissingAndKeepTheRest() throws Exception {
        try (Admin admin = cluster.admin()) {
            admin.createTopics(List.of(new NewTopic(topics.orders(), 2, (short) 1)))
                    .all()
                    .get();

            Stream.generate(() -> CompletableFuture.runAsync(() -> TopicSetup.createMissing(cluster, 3)))
                    .limit(3)
                    .toList()
                    .forEach(CompletableFuture::join);

            var described = admin.describeTopics(topics.all()).allTopicNames().get();
            assertThat(topics.all())
                    .map(name -> described.get(name).partitions().size())
                    .containsExactly(2, 3, 3, 3, 3, 3, 1, 3, 3);
            assertThat(config(admin, topics.monitor(), "cleanup.policy")).isEqualTo("compact");
            assertThat(TestTopics.ownSettings(cluster, topics.lines()))
                    .containsEntry("cleanup.policy", "compact")
                    .isEqualTo(TestTopics.ownSettings(cluster, topics.monitor()));
            assertThat(config(admin, topics.receipts(), "retention.ms")).isEqualTo("86400000");
            assertThat(config(admin, topics.inbox(), "retention.ms")).isEqualTo("604800000");
            assertThat(config(admin, topics.inbox(), "segment.ms")).isEqualTo("86400000");
        }
    }

    @Test
    void theChangelogFollowsAnExistingInbox() {
        TestTopics.create(cluster, topics.inbox(), 2, Map.of());
        TopicSetup.createMissing(cluster, 3);

        assertThat(TestTopics.partitions(cluster, topics.changelog())).isEqualTo(2);
        assertThat(TestTopics.ownSettings(cluster, topics.changelog()))
                .isEqualTo(Map.of(
                        "cleanup.policy", "compact",
                        "min.insync.replicas", "1",
                        "segment.bytes", "16777216",
                        "delete.retention.ms", "86400000"));
    }

    @Test
    void aMissingInboxFollowsAnExistingChangelog() {
        TestTopics.create(cluster, topics.changelog(), 2, Map.of("cleanup.policy", "compact"));
        TopicSetup.createMissing(cluster, 3);

        assertThat(TestTopics.partitions(cluster, topics.inbox())).isEqualTo(2);
    }

    private static String config(Admin admin, String topic, String name) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return admin.describeConfigs(List.of(resource))
                .all()
                .get()
                .get(resource)
                .get(name)
                .value();
    }
}
