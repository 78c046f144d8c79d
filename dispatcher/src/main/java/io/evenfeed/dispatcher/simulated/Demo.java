package io.evenfeed.dispatcher.simulated;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.dispatcher.cluster.Cluster;
import io.evenfeed.dispatcher.cluster.Follower;
import io.evenfeed.dispatcher.cluster.Requests;
import io.evenfeed.dispatcher.failure.Failure;
import io.evenfeed.model.line.Order;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;

/** The sample plant's planning office: it watches the monitor, and keeps every line supplied with orders. */
public final class Demo implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Cluster cluster;
    private final Consumer<String> news;
    private final Follower monitor;
    private final Follower rejected;
    private final Producer<byte[], byte[]> producer;
    private final Map<String, Shifts> lines = new LinkedHashMap<>();

    /** Tells {@code news} of every order that it sends, and of every rejected input. */
    public Demo(Cluster cluster, Consumer<String> news) {
        this.cluster = cluster;
        this.news = news;
        monitor = Follower.fromStart(cluster, cluster.topics().monitor());
        rejected = Follower.fromEnd(cluster, cluster.topics().rejected());
        producer = cluster.producer();
        SampleLine.PLANT.forEach(line -> lines.put(line.name(), new Shifts(line)));
        send(new ProducerRecord<>(cluster.topics().orders(), SampleLine.FAULTY_ORDER.getBytes(UTF_8)));
    }

    /** How a {@link Floor} is to play that line; empty unless it is a sample line. */
    public static Optional<Setup> setupOf(String line) {
        return SampleLine.named(line).map(SampleLine::setup);
    }

    /** Reads what has come, without waiting for more, and sends the orders that are due. */
    public void step() {
        for (JsonNode report : poll(monitor)) {
            Shifts shifts = lines.get(report.path("line").asText());
            if (shifts != null) {
                shifts.see(Progress.of(report));
            }
        }
        for (JsonNode input : poll(rejected)) {
            news.accept("rejected: " + input.path("message").asText());
        }
        if (monitor.caughtUp()) {
            lines.values().forEach(shifts -> shifts.due().ifPresent(this::place));
        }
    }

    /** The period that each line works on. */
    public List<Progress> progress() {
        return lines.values().stream().flatMap(line -> line.current().stream()).toList();
    }

    @Override
    public void close() {
        try (monitor;
                rejected) {
            producer.close(Duration.ZERO);
        }
    }

    private void place(Order order) {
        send(Requests.record(cluster.topics(), order));
        String counts = order.counts().products().stream()
                .map(product -> product + "=" + order.counts().get(product))
                .collect(Collectors.joining(" "));
        String verb = Objects.equals(order.revision(), 1L) ? " ordered: " : " amended: ";
        news.accept(order.line() + ": " + order.period() + verb + counts);
    }

    private void send(ProducerRecord<byte[], byte[]> record) {
        try {
            producer.send(record).get();
        } catch (ExecutionException | KafkaException e) {
            throw cluster.failure("cannot send a sample order", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cluster.failure("cannot send a sample order", e);
        }
    }

    private static List<JsonNode> poll(Follower follower) {
        List<JsonNode> values = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : follower.poll(Duration.ZERO)) {
            try {
                if (record.value() != null) {
                    values.add(JSON.readTree(record.value()));
                }
            } catch (IOException e) {
                throw Failure.of("a record on " + record.topic() + " is not JSON", e);
            }
        }
        return values;
    }
}
