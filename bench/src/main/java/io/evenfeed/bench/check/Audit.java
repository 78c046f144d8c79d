package io.evenfeed.bench.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.bench.rig.Clients;
import io.evenfeed.bench.rig.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** The result of running the {@link Checker} on the committed records of a run. */
public record Audit(long inputs, long units, Coverage coverage, List<String> violations) {
    private static final ExpectedSequences EXPECTED_SEQUENCES = new ExpectedSequences();

    /** {@code seen} has each line's {@link #digest} from a consumer that read the feed while the faults happened. */
    public static Audit of(String servers, String prefix, Map<String, Long> seen, List<Long> restarts) {
        Checker checker = new Checker(EXPECTED_SEQUENCES, new StopIntervals(restarts));
        Map<String, Long> kept = new HashMap<>();
        List<JsonNode> receipts = new ArrayList<>();
        Map<String, Long> answeredAt = new HashMap<>();
        Clients.readAll(servers, prefix + ".receipts", record -> {
            receipts.add(Json.parse(record.value()));
            answeredAt.put(record.key(), record.timestamp());
        });
        Clients.readAll(servers, prefix + ".line-events", record -> checker.event(sent(record, answeredAt)));
        Clients.readAll(servers, prefix + ".orders", record -> checker.order(sent(record, answeredAt)));
        receipts.forEach(checker::receipt);
        Clients.readAll(servers, prefix + ".rejected", record -> checker.rejected(Json.parse(record.value())));
        Clients.readAll(
                servers,
                prefix + ".schedule",
                record -> checker.schedule(Json.parse(record.value()), record.timestamp()));
        Clients.readAll(servers, prefix + ".feed", record -> {
            digest(kept, record);
            checker.unit(Json.parse(record.value()));
        });
        Clients.readAll(servers, prefix + ".monitor", record -> checker.monitor(Json.parse(record.value())));
        Clients.readAll(servers, prefix + ".lines", record -> checker.line(Json.parse(record.value())));
        List<String> violations = new ArrayList<>(checker.violations());
        if (!kept.equals(seen)) {
            violations.add("durability: the feed is not what its consumer saw at the time");
        }
        return new Audit(checker.inputs(), checker.units(), checker.coverage(), violations);
    }

    public static void digest(Map<String, Long> digests, ConsumerRecord<String, String> unit) {
        digests.put(
                unit.key(),
                31 * digests.getOrDefault(unit.key(), 0L) + unit.value().hashCode());
    }

    private static SentInput sent(ConsumerRecord<String, String> record, Map<String, Long> answeredAt) {
        String request =
                new String(record.headers().lastHeader("evenfeed-request").value(), UTF_8);
        return new SentInput(
                request,
                record.topic() + "-" + record.partition() + "@" + record.offset(),
                record.timestamp(),
                answeredAt.getOrDefault(request, Long.MAX_VALUE),
                Json.parse(record.value()));
    }
}
