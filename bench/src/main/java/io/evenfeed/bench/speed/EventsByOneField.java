package io.evenfeed.bench.speed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import org.apache.kafka.clients.consumer.Consumer;

/**
 * Lines that have released all their units, and events that name those by one field. The events release nothing, so the
 * cost of a release does not hide that of finding the unit.
 */
final class EventsByOneField {
    private final MeasuredApp app;
    private final Map<String, Queue<ObjectNode>> unsentByLine = new HashMap<>();

    EventsByOneField(MeasuredApp app, String field, int lines, int units) {
        this.app = app;
        try (Consumer<String, String> feed = app.feed()) {
            for (int i = 0; i < lines; i++) {
                String line = "by-" + field + "-" + i;
                app.send(SerialOrders.lots(line, "p", units, SerialOrders.TWO_PRODUCTS));
            }
            for (JsonNode unit : app.read(feed, lines * units)) {
                String line = unit.get("line").asText();
                unsentByLine
                        .computeIfAbsent(line, first -> new ArrayDeque<>())
                        .add(Json.event(line, "completed").set(field, unit.get(field)));
            }
        }
    }

    /** Completes the next units of every line. Only a line's last event asks for a receipt, which ends the time. */
    double eventsPerSecond(int ofEachLine) {
        try (Consumer<String, String> receipts = app.readerAtEnd("receipts")) {
            long began = System.nanoTime();
            for (int i = 1; i < ofEachLine; i++) {
                unsentByLine.values().forEach(events -> app.send(events.remove()));
            }
            unsentByLine.values().forEach(events -> app.sendForReceipt(events.remove()));
            for (JsonNode receipt : app.read(receipts, unsentByLine.size())) {
                if (!receipt.get("outcome").asText().equals("accepted")) {
                    throw new IllegalStateException("an event was not accepted: " + receipt);
                }
            }
            return 1e9 * ofEachLine * unsentByLine.size() / (double) (System.nanoTime() - began);
        }
    }
}
