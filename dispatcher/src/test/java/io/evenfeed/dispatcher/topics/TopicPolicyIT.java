package io.evenfeed.dispatcher.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.broker.EmbeddedBroker;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.testing.TestTopics;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker with a {@link ManagedServicePolicy}. It creates any missing topic that a producer asks about. */
class TopicPolicyIT {
    @TempDir
    static Path folder;

    private static EmbeddedBroker broker;

    @BeforeAll
    static void startBroker() {
        broker = EmbeddedBroker.start(
                folder,
                0,
                Map.of(
                        "create.topic.policy.class.name",
                        ManagedServicePolicy.class.getName(),
                        "auto.create.topics.enable",
                        "true"));
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @Test
    void unitsAreReleasedOnAClusterThatRefusesTuning() {
        Cluster cluster = cluster("serverless");
        try (Jar run = Jar.start(
                        "run",
                        "--bootstrap-servers=" + broker.bootstrapServers(),
                        "--prefix=serverless",
                        "--partitions=1",
                        "--data-dir=" + folder.resolve("run"),
                        "--http-port=0")
                .awaitReady()) {
            Kafka.send(cluster, "serverless.orders", null, "{\"line\":\"l\",\"period\":\"p\",\"counts\":{\"A\":3}}");

            assertThat(Kafka.read(cluster, "serverless.feed", 3)).hasSize(3);
            assertThat(run.err())
                    .filteredOn(line -> line.contains("WARN") || line.contains("ERROR"))
                    .satisfiesExactly(
                            line -> assertThat(line)
                                    .contains(
                                            "refused some tuning",
                                            "message.timestamp.type on serverless.orders, serverless.line-events;",
                                            "min.insync.replicas on serverless.orders,",
                                            "segment.bytes on serverless.monitor, serverless-lines-changelog, serverless.lines;",
                                            "segment.ms on serverless.monitor, serverless.inbox, serverless.receipts"),
                            line -> assertThat(line).contains("set message.timestamp.type=LogAppendTime"));
        }
        assertThat(TestTopics.ownSettings(cluster, "serverless-lines-changelog"))
                .isEqualTo(Map.of("cleanup.policy", "compact", "delete.retention.ms", "86400000"));
        assertThat(TestTopics.ownSettings(cluster, "serverless.inbox"))
                .isEqualTo(Map.of("cleanup.policy", "delete", "retention.ms", "604800000"));
        assertThat(TestTopics.ownSettings(cluster, "serverless.monitor"))
                .containsOnlyKeys("cleanup.policy", "max.compaction.lag.ms", "min.cleanable.dirty.ratio");
    }

    @Test
    void aSettingIsDroppedOnlyWhereItsValueIsRefused() {
        Cluster cluster = cluster("demanding");
        TopicSetup.createMissing(cluster, 1);

        assertThat(TestTopics.ownSettings(cluster, "demanding.monitor"))
                .containsOnlyKeys(
                        "cleanup.policy",
                        "min.insync.replicas",
                        "segment.bytes",
                        "max.compaction.lag.ms",
                        "min.cleanable.dirty.ratio");
        assertThat(TestTopics.ownSettings(cluster, "demanding.inbox")).containsEntry("segment.ms", "86400000");
    }

    @Test
    void theCleanupPolicyIsNeverDropped() {
        Cluster cluster = cluster("uncompacted");

        assertThatThrownBy(() -> TopicSetup.createMissing(cluster, 1))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll(
                        "uncompacted.monitor", "cleanup.policy=compact", "This plan has no compaction");
        assertThat(topicsOf(cluster)).doesNotContain("uncompacted.monitor", "uncompacted-lines-changelog");
    }

    @Test
    void unitsAreReleasedWithoutAnOptionalTopicThatIsRefusedAndTheBrokerIsNeverMadeToCreateIt() {
        Cluster cluster = cluster("listed");
        try (Jar run = Jar.start(
                        "run",
                        "--bootstrap-servers=" + broker.bootstrapServers(),
                        "--prefix=listed",
                        "--partitions=1",
                        "--data-dir=" + folder.resolve("listed"),
                        "--http-port=0",
                        "--json")
                .awaitReady()) {
            Kafka.send(
                    cluster,
                    "listed.line-events",
                    null,
                    "{\"line\":\"l\",\"type\":\"configure\",\"settings\":{\"wipLimit\":9}}");
            Kafka.send(cluster, "listed.orders", null, "{\"line\":\"l\",\"period\":\"p\",\"counts\":{\"A\":3}}");
            assertThat(Kafka.read(cluster, "listed.feed", 3)).hasSize(3);
            assertThat(run.err())
                    .filteredOn(line -> line.contains("listed.lines"))
                    .singleElement()
                    .asString()
                    .contains("WARN", "running without optional topics", "not on the platform team's list");
            assertThat(run.awaitLine("{")).contains("listed.monitor").doesNotContain("listed.lines");
        }
        assertThat(topicsOf(cluster)).doesNotContain("listed.lines");
    }

    private static Set<String> topicsOf(Cluster cluster) {
        return cluster.ask(
                "cannot list the topics", admin -> admin.listTopics().names().get());
    }

    private static Cluster cluster(String prefix) {
        return new Cluster(broker.bootstrapServers(), KafkaSettings.NONE, new Topics(prefix));
    }
}
