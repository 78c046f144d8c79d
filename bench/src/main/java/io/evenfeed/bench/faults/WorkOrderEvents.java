package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.bench.rig.Json;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds, resumes and expedites the work orders of one line. At most one is held at a time. */
final class WorkOrderEvents {
    private final String line;
    private final NamedOrders orders;
    private final Random random;
    private final Consumer<JsonNode> send;
    private @Nullable String held;

    WorkOrderEvents(String line, NamedOrders orders, Random random, Consumer<JsonNode> send) {
        this.line = line;
        this.orders = orders;
        this.random = random;
        this.send = send;
    }

    /** Call this only when every order has its receipt. It may send nothing. */
    void sendNext(long now) {
        int draw = random.nextInt(100);
        List<String> ids = orders.unfinishedIds(now);
        if (held != null && draw < 25) {
            resume();
        } else if (draw >= 82 && !ids.isEmpty()) {
            String id = ids.get(random.nextInt(ids.size()));
            if (draw < 91) {
                send("expedite", id);
            } else {
                // A second hold is a duplicate.
                held = held == null ? id : held;
                send("hold", held);
            }
        }
    }

    void resume() {
        if (held != null) {
            send("resume", held);
            held = null;
        }
    }

    private void send(String type, String id) {
        send.accept(Json.event(line, type).put("workOrder", id));
    }
}
