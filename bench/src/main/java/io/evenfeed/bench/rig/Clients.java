package io.evenfeed.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Plain Kafka clients, as an outside program would make them. */
public final class Clients {
    private Clients() {}

    /** Returns a producer whose timeouts are longer than any outage in a run. */
    public static Producer<String, String> producer(String servers) {
        return new KafkaProducer<>(
                Map.of(
                        "bootstrap.servers",
                        servers,
                        "delivery.timeout.ms",
                        600_000,
                        "max.block.ms",
                        600_000,
                        "linger.ms",
                        0),
                new StringSerializer(),
                new StringSerializer());
    }

    /** Returns the record for an order or a line event, keyed by its line. */
    public static ProducerRecord<String, String> record(String prefix, JsonNode input) {
        return new ProducerRecord<>(
                prefix + (input.has("type") ? ".line-events" : ".orders"),
                input.get("line").asText(),
                input.toString());
    }

    /** As {@link #record}, for an input that gets a receipt under this id. */
    public static ProducerRecord<String, String> request(String prefix, JsonNode input, String id) {
        ProducerRecord<String, String> record = record(prefix, input);
        record.headers().add("evenfeed-request", id.getBytes(UTF_8));
        return record;
    }

    /** Returns how many offsets of the reader's topic are committed. */
    public static long committed(Consumer<String, String> reader) {
        return reader.endOffsets(reader.assignment()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /** Returns a consumer of committed records, at the beginning of all the topic's partitions. */
    public static Consumer<String, String> reader(String servers, String topic) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "bootstrap.servers",
                servers,
                "isolation.level",
                "read_committed",
                "auto.offset.reset",
                "earliest",
                "max.poll.records",
                20_000));
        Consumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
        Wait.until(topic + " exists", () -> !consumer.partitionsFor(topic).isEmpty());
        consumer.assign(consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList());
        return consumer;
    }

    /** Passes every committed record that the topic has now to the action. */
    public static void readAll(
            String servers, String topic, java.util.function.Consumer<ConsumerRecord<String, String>> action) {
        try (Consumer<String, String> consumer = reader(servers, topic)) {
            readToEnd(consumer, action);
        }
    }

    /** Passes every record from the consumer's position to the present end of its partitions to the action. */
    public static void readToEnd(
            Consumer<String, String> consumer, java.util.function.Consumer<ConsumerRecord<String, String>> action) {
        Map<TopicPartition, Long> ends = consumer.endOffsets(List.copyOf(consumer.assignment()));
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            consumer.poll(Duration.ofMillis(100)).forEach(action);
        }
    }
}
