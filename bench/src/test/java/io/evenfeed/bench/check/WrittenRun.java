package io.evenfeed.bench.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.util.List;

/**
 * Gives the checker a run that is written as text, with a topic and a record on each line. An input's {@code sentAt} and
 * a schedule record's {@code timestamp} stand for their Kafka timestamps, and {@code answeredAt} for that of the receipt.
 */
final class WrittenRun {
    private WrittenRun() {}

    static Checker check(String run) {
        Checker checker = new Checker(new ExpectedSequences(), new StopIntervals(List.of(2500L)));
        List<String> lines = run.replace('\'', '"').lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split(" ", 2);
            JsonNode record = Json.parse(parts[1]);
            long sentAt = record.path("sentAt").asLong(2000);
            SentInput sent = new SentInput(
                    "r" + i, "t-0@" + i, sentAt, record.path("answeredAt").asLong(sentAt), record);
            switch (parts[0]) {
                case "order" -> checker.order(sent);
                case "event" -> checker.event(sent);
                case "receipt" -> checker.receipt(record);
                case "rejected" -> checker.rejected(record);
                case "schedule" ->
                    checker.schedule(
                            record, ((ObjectNode) record).remove("timestamp").asLong());
                case "unit" -> checker.unit(record);
                case "monitor" -> checker.monitor(record);
                case "line" -> checker.line(record);
                default -> assertThat(parts[0]).isEqualTo("lost");
            }
        }
        return checker;
    }
}
