package io.evenfeed.dispatcher.topology;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import io.evenfeed.dispatcher.topics.TopicSetup;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class StreamsClientsIT {
    private static final Duration FOR_EVER = Duration.ofDays(1);

    @Test
    @Timeout(120)
    void theMainConsumerReportsItsRecordsAndWaitsNoLongerThanTheNextAlarm() {
        Cluster cluster = Kafka.cluster();
        OptionalTopics optionalTopics = TopicSetup.createMissing(cluster, 1);
        String topic = cluster.topics().orders();
        Kafka.send(cluster, topic, null, "one");
        Kafka.send(cluster, topic, null, "two");
        InstantSource clock = InstantSource.system();
        PollLoop loop = new PollLoop(clock);

        try (TopicQueries queries = new TopicQueries(cluster);
                Consumer<byte[], byte[]> consumer = new StreamsClients(
                                () -> loop,
                                new InputGaps(cluster, queries, clock),
                                new OptionalTopicLoss(optionalTopics, queries::id))
                        .getConsumer(Map.of(
                                "bootstrap.servers", cluster.bootstrapServers(), "auto.offset.reset", "earliest"))) {
            consumer.assign(List.of(new TopicPartition(topic, 0)));
            assertThat(consumer.poll(FOR_EVER)).hasSize(2);
            assertThat(List.of(loop.drained(), loop.drained())).containsExactly(false, true);

            loop.wakeAt(clock.millis() + 50);
            assertThat(consumer.poll(FOR_EVER)).isEmpty();
        }
    }
}
