package io.evenfeed.dispatcher.topics;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.broker.EmbeddedBroker;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.TestTopics;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopicUpgradeIT {
    @Test
    void theEmbeddedBrokersTopicsGainWhatTheyLackAndKeepWhatTheUserSet(@TempDir Path data) {
        int port = Jar.freePort();
        Cluster cluster = new Cluster(EmbeddedBroker.address(port), KafkaSettings.NONE, new Topics("evenfeed"));
        EmbeddedBroker broker = EmbeddedBroker.start(data, port);
        try (broker) {
            // As the first release created them, but for the user's retention.ms.
            TestTopics.create(cluster, "evenfeed.orders", 1, Map.of("cleanup.policy", "delete"));
            TestTopics.create(cluster, "evenfeed.monitor", 1, Map.of("cleanup.policy", "compact"));
            TestTopics.create(cluster, "evenfeed.inbox", 1, Map.of("retention.ms", "3600000"));
        }

        try (Jar run = Jar.start("run", "--data-dir=" + data, "--kafka-port=" + port, "--partitions=1", "--http-port=0")
                .awaitReady()) {
            assertThat(TestTopics.ownSettings(cluster, "evenfeed.orders"))
                    .containsEntry("message.timestamp.type", "LogAppendTime");
            assertThat(TestTopics.ownSettings(cluster, "evenfeed.monitor")).containsEntry("segment.ms", "3600000");
            assertThat(TestTopics.ownSettings(cluster, "evenfeed.lines")).containsEntry("cleanup.policy", "compact");
            assertThat(run.err())
                    .filteredOn(line -> line.contains("WARN"))
                    .singleElement()
                    .asString()
                    .contains("evenfeed.inbox: retention.ms=3600000");
        }
    }
}
