package io.evenfeed.bench.speed;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.bench.rig.Json;
import java.util.List;
import org.apache.kafka.clients.consumer.Consumer;

/** Pulled lines with five products and serials, on which each confirmation releases a unit. */
final class PulledSerials {
    static final int WIP_LIMIT = 100;

    private static final int LINES = 4;

    private final MeasuredApp app;
    private List<JsonNode> inFlight;

    /** Orders one period on each line, and waits until every line is at its limit. */
    PulledSerials(MeasuredApp app, String name, int units) {
        this.app = app;
        try (Consumer<String, String> feed = app.feed()) {
            for (int i = 0; i < LINES; i++) {
                app.send(SerialOrders.lots(name + "-" + i, "p", units, SerialOrders.FIVE_PRODUCTS)
                        .put("wipLimit", WIP_LIMIT));
            }
            inFlight = app.read(feed, LINES * WIP_LIMIT);
        }
    }

    /** Confirms all units in flight by their serials, again and again, until each line has had that many. */
    double microsPerConfirmation(int ofEachLine) {
        try (Consumer<String, String> feed = app.feed()) {
            long began = System.nanoTime();
            int confirmed = 0;
            while (confirmed < LINES * ofEachLine) {
                for (JsonNode unit : inFlight) {
                    app.send(Json.event(unit.get("line").asText(), "completed").set("serial", unit.get("serial")));
                }
                confirmed += inFlight.size();
                inFlight = app.read(feed, inFlight.size());
            }
            return (double) (System.nanoTime() - began) / 1e3 / confirmed;
        }
    }
}
