package io.evenfeed.dispatcher.topology;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.testing.Kafka;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionalTopicLossIT {
    @Test
    void theLinesGoOnWhenAnOptionalTopicIsDeleted(@TempDir Path folder) {
        Cluster shared = Kafka.cluster();
        // The new thread waits until Kafka has aborted the old thread's transaction.
        KafkaSettings settings = new KafkaSettings(Map.of("producer.transaction.timeout.ms", "5000"));
        Topics topics = shared.topics();
        try (LivePlant plant = new LivePlant(new Cluster(shared.bootstrapServers(), settings, topics), folder)) {
            plant.start();
            plant.event("{'line':'L','type':'configure','settings':{'wipLimit':2}}");
            plant.order("{'line':'L','period':'p','counts':{'A':2,'B':1}}");
            plant.awaitFeed("L", "AA");
            assertThat(plant.read(topics.lines(), "L")).isNotEmpty();

            shared.administer(
                    "cannot delete the topic",
                    admin -> admin.deleteTopics(List.of(topics.lines())).all().get());
            assertThat(plant.event("{'line':'L','type':'configure','settings':{'wipLimit':3}}")
                            .get("outcome")
                            .asText())
                    .isNotIn("rejected", "duplicate");
            plant.awaitFeed("L", "AAB");
        }
    }
}
