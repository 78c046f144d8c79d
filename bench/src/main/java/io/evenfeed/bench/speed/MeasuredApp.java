package io.evenfeed.bench.speed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Clients;
import io.evenfeed.bench.rig.JavaProcess;
import io.evenfeed.bench.rig.Json;
import io.evenfeed.bench.rig.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;

/** An application that is being measured, with clients for its topics. */
final class MeasuredApp implements AutoCloseable {
    final JavaProcess process;
    final String prefix;

    private final String servers;
    private final Producer<String, String> producer;

    MeasuredApp(String servers, String prefix, JavaProcess process) {
        this.servers = servers;
        this.prefix = prefix;
        this.process = process;
        producer = Clients.producer(servers);
    }

    /** Returns an order with nine A to seven B, as in the paper. */
    static ObjectNode order(String line, String period, int units) {
        ObjectNode order = Json.order(line, period);
        int a = (int) (units * 9L / 16);
        order.putObject("counts").put("A", a).put("B", units - a);
        return order;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost input shows as output that never comes.
    void send(JsonNode input) {
        producer.send(Clients.record(prefix, input));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost input shows as a receipt that never comes.
    void sendForReceipt(JsonNode input) {
        producer.send(Clients.request(prefix, input, UUID.randomUUID().toString()));
    }

    /** Returns a consumer of committed records at the end of the feed. */
    Consumer<String, String> feed() {
        return readerAtEnd("feed");
    }

    Consumer<String, String> readerAtEnd(String topic) {
        Consumer<String, String> reader = Clients.reader(servers, prefix + "." + topic);
        reader.endOffsets(reader.assignment()).forEach(reader::seek);
        return reader;
    }

    /** Waits for that many more records, and returns their values. */
    List<JsonNode> read(Consumer<String, String> reader, int records) {
        List<JsonNode> values = new ArrayList<>();
        Wait.until(records + " records have come", () -> {
            process.requireNoUnexpectedExit();
            // The wait pauses between its attempts, so one attempt goes on for as long as records come.
            for (int before = -1; before < values.size() && values.size() < records; ) {
                before = values.size();
                reader.poll(Duration.ofSeconds(1)).forEach(record -> values.add(Json.parse(record.value())));
            }
            return values.size() >= records;
        });
        return values;
    }

    @Override
    public void close() {
        producer.close();
        process.kill();
    }
}
