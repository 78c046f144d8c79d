package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;
import java.util.function.Consumer;

/** The units that a line with a limit has not confirmed yet. It scraps some, and sends some events twice. */
final class UnitsInFlight {
    private final Queue<ObjectNode> units = new ArrayDeque<>();
    private final Random random;
    private final int scrapPercent;

    UnitsInFlight(Random random, int scrapPercent) {
        this.random = random;
        this.scrapPercent = scrapPercent;
    }

    void add(JsonNode unit) {
        units.add((ObjectNode) unit);
    }

    /** Completes or scraps the oldest unit, if there is one. */
    void confirmOne(Consumer<JsonNode> send) {
        if (!units.isEmpty()) {
            confirm(random.nextInt(100) < scrapPercent ? "scrapped" : "completed", send);
        }
    }

    void completeAll(Consumer<JsonNode> send) {
        while (!units.isEmpty()) {
            confirm("completed", send);
        }
    }

    private void confirm(String type, Consumer<JsonNode> send) {
        ObjectNode unit = units.remove();
        send.accept(naming(unit).put("type", "arrived"));
        ObjectNode event = naming(unit).put("type", type);
        for (int copies = random.nextInt(10) == 0 ? 2 : 1; copies > 0; copies--) {
            send.accept(event);
        }
    }

    /**
     * An event repeats the feed record of a plain unit, as the first release requires. It names a unit with a work order
     * by its serial alone or its {@code seq} alone.
     */
    private ObjectNode naming(ObjectNode unit) {
        if (!unit.has("workOrder")) {
            return unit.deepCopy();
        }
        return unit.deepCopy().retain("line", unit.has("serial") && random.nextInt(4) > 0 ? "serial" : "seq");
    }
}
