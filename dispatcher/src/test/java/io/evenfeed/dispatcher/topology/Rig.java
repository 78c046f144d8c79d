package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.test.TestRecord;

/** The topology in Kafka's test driver, spoken to in JSON. Single quotes in a message stand for double ones. */
final class Rig implements AutoCloseable {
    static final Instant START = Instant.parse("2026-03-02T05:00:00Z");
    static final Topics TOPICS = new Topics("evenfeed");

    private static final ObjectMapper JSON = new ObjectMapper();

    final TopologyTestDriver driver;

    /** Searches wait here until a test runs them. */
    final List<Runnable> searches = new ArrayList<>();

    final Board board = new Board();

    /** Its clock stands still, so Kafka never seems silent. */
    final CatchUp catchUp = new CatchUp(InstantSource.fixed(START));

    Rig(Path stateDir) {
        InstanceParts instance = new InstanceParts(
                new SearchPool(search -> searches.add(search), search -> searches.add(search)),
                PollLoop.forEachThread(InstantSource.system()),
                catchUp,
                "inbox-id",
                topic -> topic + "-id",
                new OptionalTopics(TOPICS, Map.of(TOPICS.lines(), Uuid.ONE_UUID, TOPICS.schedule(), Uuid.ONE_UUID)),
                board);
        driver = new TopologyTestDriver(
                DispatchTopology.build(TOPICS, 1, instance),
                StreamsSettings.of(Map.of("bootstrap.servers", "127.0.0.1:1"), "evenfeed", stateDir, 1),
                START);
        finishCatchingUp();
    }

    /** The driver has processed all that was sent, so any later record of the inbox passes this checkpoint. */
    void finishCatchingUp() {
        try {
            catchUp.finish(catchUp.awaitRound(), new CatchUp.Checkpoint(List.of(), Map.of(0, 0L)));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    void order(String json) {
        send(TOPICS.orders(), new TestRecord<>(null, bytes(json)));
    }

    void event(String json) {
        send(TOPICS.lineEvents(), new TestRecord<>(null, bytes(json)));
    }

    void send(String topic, TestRecord<byte[], byte[]> record) {
        driver.createInputTopic(topic, new ByteArraySerializer(), new ByteArraySerializer())
                .pipeInput(record);
    }

    void pass(Duration time) {
        driver.advanceWallClockTime(time);
    }

    /** What has come out since the last look. */
    List<TestRecord<byte[], byte[]>> records(String topic) {
        return driver.createOutputTopic(topic, new ByteArrayDeserializer(), new ByteArrayDeserializer())
                .readRecordsToList();
    }

    List<JsonNode> read(String topic) {
        return records(topic).stream().map(record -> parse(record.value())).toList();
    }

    String products() {
        return read(TOPICS.feed()).stream()
                .map(unit -> unit.get("product").asText())
                .collect(Collectors.joining());
    }

    static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }

    static JsonNode parse(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        driver.close();
    }
}
