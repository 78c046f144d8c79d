package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Follower;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import io.evenfeed.dispatcher.topics.TopicSetup;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Topics on the real broker, and dispatchers in this JVM. Single quotes in a message stand for double ones. */
final class LivePlant implements AutoCloseable {
    final Cluster cluster;
    final Board board = new Board();
    private final Path folder;
    private final OptionalTopics optionalTopics;
    private final Producer<byte[], byte[]> producer;
    private final Follower receipts;
    private final Map<String, JsonNode> answers = new HashMap<>();
    private final List<Dispatcher> running = new CopyOnWriteArrayList<>();
    private final List<Failure> deaths = new CopyOnWriteArrayList<>();

    LivePlant(Cluster cluster, Path folder) {
        this.cluster = cluster;
        this.folder = folder;
        optionalTopics = TopicSetup.createMissing(cluster, 2);
        producer = cluster.producer();
        receipts = Follower.fromStart(cluster, cluster.topics().receipts());
    }

    /** Returns once it has caught up. */
    Dispatcher start() {
        Dispatcher dispatcher = startWithoutWaiting();
        dispatcher
                .running()
                .toCompletableFuture()
                .orTimeout(Jar.TEST_TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join();
        return dispatcher;
    }

    Dispatcher startWithoutWaiting() {
        Path data = folder.resolve("instance-" + running.size());
        Dispatcher dispatcher =
                Dispatcher.start(cluster, optionalTopics, data, InstantSource.system(), board, deaths::add);
        running.add(dispatcher);
        return dispatcher;
    }

    void stop() {
        running.forEach(Dispatcher::close);
        running.clear();
    }

    /** Returns the id of the request. All inputs have one key, so those of one topic keep their order. */
    String send(String topic, String json) {
        String request = UUID.randomUUID().toString();
        ProducerRecord<byte[], byte[]> record =
                Kafka.record(topic, "key", json == null ? null : json.replace('\'', '"'));
        record.headers().add("evenfeed-request", request.getBytes(UTF_8));
        try {
            producer.send(record).get();
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(e);
        }
        return request;
    }

    /** Sends an order and returns its receipt. */
    JsonNode order(String json) {
        return receipt(send(cluster.topics().orders(), json));
    }

    JsonNode event(String json) {
        return receipt(send(cluster.topics().lineEvents(), json));
    }

    JsonNode receipt(String request) {
        await().atMost(Jar.TEST_TIMEOUT)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .until(() -> {
                    receipts.poll(Duration.ofMillis(50))
                            .forEach(record -> answers.put(new String(record.key(), UTF_8), Rig.parse(record.value())));
                    return answers.containsKey(request);
                });
        return answers.get(request);
    }

    /** The line's committed records on a topic. */
    List<JsonNode> read(String topic, String line) {
        return Kafka.read(cluster, topic, 0).stream()
                .map(record -> Rig.parse(record.getBytes(UTF_8)))
                .filter(record -> record.path("line").asText().equals(line))
                .toList();
    }

    /** The products on the line's feed, run together. */
    String feed(String line) {
        return read(cluster.topics().feed(), line).stream()
                .map(unit -> unit.get("product").asText())
                .collect(Collectors.joining());
    }

    void awaitFeed(String line, String products) {
        await().atMost(Jar.TEST_TIMEOUT)
                .untilAsserted(() -> assertThat(feed(line)).isEqualTo(products));
    }

    JsonNode lastMonitorRecord(String line) {
        List<JsonNode> records = read(cluster.topics().monitor(), line);
        return records.get(records.size() - 1);
    }

    @Override
    public void close() {
        stop();
        receipts.close();
        producer.close();
        assertThat(deaths).isEmpty();
    }
}
