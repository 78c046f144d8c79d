package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import io.evenfeed.dispatcher.topics.TopicSetup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What any release has stored opens and continues. A fixture is never changed; a new format gets a new one. */
class StoredStateIT {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "format-1.txt",
                "format-2.txt",
                "format-2-settings.txt",
                "format-2-work-orders.txt",
                "format-2-rules.txt"
            })
    void halfReleasedPeriodsContinueFromTheirStoredRecords(String fixture, @TempDir Path data) throws Exception {
        Cluster cluster = Kafka.cluster();
        OptionalTopics optionalTopics = TopicSetup.createMissing(cluster, 1);
        String changelog = cluster.topics().changelog();
        List<String> expected = new ArrayList<>();
        try (var producer = cluster.producer()) {
            for (String line : Files.readAllLines(Path.of("src/test/resources/stored", fixture))) {
                String[] parts = line.split(" ", 3);
                if (parts[0].equals("feed")) {
                    expected.add(parts[1] + " " + parts[2]);
                } else {
                    String topic = parts[0].equals("inbox") ? cluster.topics().inbox() : changelog;
                    producer.send(new ProducerRecord<>(
                                    topic,
                                    HexFormat.of().parseHex(parts[1]),
                                    HexFormat.of().parseHex(parts[2])))
                            .get();
                }
            }
        }

        List<Throwable> deaths = new CopyOnWriteArrayList<>();
        Dispatcher dispatcher =
                Dispatcher.start(cluster, optionalTopics, data, InstantSource.system(), new Board(), deaths::add);
        try (dispatcher) {
            List<String> feed = Kafka.read(cluster, cluster.topics().feed(), expected.size()).stream()
                    .map(unit -> described(Rig.parse(unit.getBytes(UTF_8))))
                    .toList();

            assertThat(feed).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(feed.stream()
                            .filter(unit -> unit.matches("paced \\d+ p .*"))
                            .map(unit -> unit.split(" ", -1)[4])
                            .collect(Collectors.joining()))
                    .as("the second half of the paper's cycle")
                    .isEqualTo("ABABABAABABABAAB");
            assertThat(Kafka.read(cluster, cluster.topics().rejected(), 1))
                    .singleElement()
                    .asString()
                    .contains("stale-revision");
        }
        assertThat(deaths).isEmpty();
    }

    static String described(JsonNode unit) {
        return Stream.concat(
                        Stream.of("line", "seq", "period", "position", "product", "ordinal")
                                .map(field -> unit.get(field).asText()),
                        Stream.of("workOrder", "serial", "replaces", "attributes")
                                .filter(unit::has)
                                .map(field -> unit.get(field).toString()))
                .collect(Collectors.joining(" "));
    }
}
