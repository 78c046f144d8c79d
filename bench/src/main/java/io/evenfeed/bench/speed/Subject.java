package io.evenfeed.bench.speed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Clients;
import io.evenfeed.bench.rig.Json;
import io.evenfeed.bench.rig.Node;
import io.evenfeed.dispatcher.cluster.Cluster;
import io.evenfeed.dispatcher.cluster.KafkaSettings;
import io.evenfeed.dispatcher.cluster.Topics;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** An application being measured: a process with a 512 MB heap, on topics of its own. */
final class Subject implements AutoCloseable {
    final Node process;
    final Path dataDir;

    private final String servers;
    private final String prefix;
    private final Producer<String, String> producer;

    private Subject(Path folder, String servers, String prefix, List<String> launch) {
        this.servers = servers;
        this.prefix = prefix;
        dataDir = folder.resolve(prefix);
        createTopics(servers, prefix);
        process = new Node(folder.resolve(prefix + ".log"), launch).start().awaitReady();
        producer = Clients.producer(servers);
    }

    static Subject evenfeed(Path folder, String servers, String prefix) {
        return new Subject(
                folder,
                servers,
                prefix,
                List.of(
                        "-Xmx512m",
                        "-jar",
                        Node.JAR,
                        "run",
                        "--bootstrap-servers=" + servers,
                        "--prefix=" + prefix,
                        "--data-dir=" + folder.resolve(prefix),
                        "--http-port=0"));
    }

    static Subject obvious(Path folder, String servers, String prefix) {
        return new Subject(
                folder,
                servers,
                prefix,
                List.of(
                        "-Xmx512m",
                        "-cp",
                        Node.CLASS_PATH,
                        ObviousApp.class.getName(),
                        servers,
                        prefix,
                        folder.resolve(prefix).toString()));
    }

    static void createTopics(String servers, String prefix) {
        new Cluster(servers, KafkaSettings.NONE, new Topics(prefix)).createMissingTopics(Cluster.DEFAULT_PARTITIONS);
    }

    /** Nine A to seven B, as in the paper. */
    static ObjectNode order(String line, String period, int units) {
        ObjectNode order = Json.order(line, period);
        int a = (int) (units * 9L / 16);
        order.putObject("counts").put("A", a).put("B", units - a);
        return order;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost input shows as output that never comes.
    void send(JsonNode input) {
        String topic = prefix + (input.has("type") ? ".line-events" : ".orders");
        producer.send(new ProducerRecord<>(topic, input.get("line").asText(), input.toString()));
    }

    /** A committed reader at the end of the feed. */
    Consumer<String, String> feed() {
        Consumer<String, String> reader = Clients.reader(servers, prefix + ".feed");
        reader.endOffsets(reader.assignment()).forEach(reader::seek);
        return reader;
    }

    @Override
    public void close() {
        producer.close();
        process.kill();
    }
}
