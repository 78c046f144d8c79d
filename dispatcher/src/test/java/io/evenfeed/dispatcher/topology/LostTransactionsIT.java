package io.evenfeed.dispatcher.topology;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import io.evenfeed.dispatcher.topics.TopicSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.Partitioner;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.streams.errors.StreamsException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LostTransactionsIT {
    /** Fails the tenth unit as a broker does that has aborted the transaction. */
    public static final class LosesOne implements Partitioner {
        static final AtomicInteger UNITS = new AtomicInteger();

        @Override
        public int partition(
                String topic,
                Object key,
                byte[] keyBytes,
                Object value,
                byte[] valueBytes,
                org.apache.kafka.common.Cluster cluster) {
            if (topic.endsWith(".feed") && UNITS.incrementAndGet() == 10) {
                throw new InvalidTxnStateException("aborted");
            }
            return 0;
        }

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }

    @Test
    void aTransactionThatKafkaGaveUpIsDoneAgainAndEveryUnitComesOnce(@TempDir Path folder) throws IOException {
        Cluster plain = Kafka.cluster();
        OptionalTopics optionalTopics = TopicSetup.createMissing(plain, 1);
        Path settings = Files.writeString(
                folder.resolve("kafka.properties"), "producer.partitioner.class=" + LosesOne.class.getName());
        Cluster cluster = new Cluster(plain.bootstrapServers(), KafkaSettings.read(settings), plain.topics());
        Kafka.send(
                plain,
                plain.topics().orders(),
                "L",
                "{\"line\":\"L\",\"period\":\"p\",\"counts\":{\"A\":18,\"B\":14}}");

        List<Failure> deaths = new CopyOnWriteArrayList<>();
        try (Dispatcher dispatcher =
                Dispatcher.start(cluster, optionalTopics, folder, InstantSource.system(), new Board(), deaths::add)) {
            assertThat(Kafka.read(plain, plain.topics().feed(), 32))
                    .map(unit -> Rig.parse(Rig.bytes(unit)).get("seq").asInt())
                    .isEqualTo(IntStream.rangeClosed(1, 32).boxed().toList());
            assertThat(dispatcher.isProcessing()).isTrue();
        }
        assertThat(LosesOne.UNITS).hasValueGreaterThanOrEqualTo(10 + 32);
        assertThat(deaths).isEmpty();
    }

    @Test
    void anErrorThatANewThreadWouldMeetAgainIsNoLostTransaction() {
        assertThat(LostTransactions.isCauseOf(new StreamsException(new TopicAuthorizationException("no right"))))
                .isFalse();
        assertThat(LostTransactions.isCauseOf(new StreamsException(new FencedInstanceIdException("twin"))))
                .isFalse();
    }
}
