package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** One line of the workload. It sends orders, amendments, duplicates and confirmations, as a plant would. */
final class WorkloadLine {
    enum Kind {
        IMMEDIATE,
        PACED,
        PULLED
    }

    static final long TAKT_MILLIS = 500;

    /** There are few mixes, because the checker runs {@code plan} for each. */
    private static final List<List<Integer>> MIXES =
            List.of(List.of(31, 17, 8), List.of(40, 25, 11, 5, 1), List.of(7, 5, 3));

    /** A paced line has this many units on order, which lasts through the longest fault. */
    private static final int UNITS_AHEAD = 200;

    final String name;
    final Kind kind;

    private final Random random;
    private final List<ObjectNode> periods = new ArrayList<>();
    private final List<ObjectNode> sent = new ArrayList<>();
    private final Map<String, Integer> released = new HashMap<>();
    private final UnitsInFlight inFlight;

    WorkloadLine(String name, Kind kind, long seed) {
        this.name = name;
        this.kind = kind;
        random = new Random(seed);
        inFlight = new UnitsInFlight(random, 1);
    }

    void onUnit(JsonNode unit) {
        released.merge(unit.get("period").asText(), 1, Integer::sum);
        if (kind == Kind.PULLED) {
            inFlight.add(unit);
        }
    }

    /** The plant calls this twice a second. */
    void sendNextInputs(Consumer<JsonNode> send) {
        int draw = random.nextInt(100);
        if (kind == Kind.IMMEDIATE
                ? draw < 12
                : periods.stream().mapToInt(this::unitsLeft).sum() < (kind == Kind.PACED ? UNITS_AHEAD : 1)) {
            periods.add(newOrder());
            order(periods.get(periods.size() - 1), send);
        } else if (draw >= 97 && !sent.isEmpty()) {
            // This is a duplicate, or a revision that is stale by now.
            send.accept(recent(sent));
        } else if (draw == 96 && !periods.isEmpty()) {
            ObjectNode order = recent(periods);
            ObjectNode counts = order.withObjectProperty("counts");
            counts.put("A", Math.max(1, counts.get("A").asInt() + random.nextInt(21) - 10));
            amend(order, send);
        } else if (draw == 95) {
            ObjectNode faulty = newOrder().put("period", "faulty");
            faulty.withObjectProperty("counts").put("B", 2.5);
            send.accept(faulty);
        }
        inFlight.confirmOne(send);
    }

    /** Amends every period to have no takt. That does not change its sequence. */
    void removeTakts(Consumer<JsonNode> send) {
        for (ObjectNode order : periods) {
            if (order.remove("taktSeconds") != null) {
                amend(order, send);
            }
        }
    }

    void confirmAll(Consumer<JsonNode> send) {
        inFlight.completeAll(send);
    }

    private ObjectNode newOrder() {
        ObjectNode order = Json.order(name, "p" + periods.size()).put("revision", 1);
        int maxCount = kind == Kind.IMMEDIATE ? 1500 : 60;
        List<Integer> mix = random.nextInt(3) == 0
                ? MIXES.get(random.nextInt(MIXES.size()))
                : List.of(1 + random.nextInt(maxCount), 1 + random.nextInt(maxCount));
        for (int k = 0; k < mix.size(); k++) {
            order.withObjectProperty("counts").put(Character.toString('A' + k), mix.get(k));
        }
        return switch (kind) {
            case IMMEDIATE -> order;
            case PACED -> order.put("taktSeconds", TAKT_MILLIS / 1000.0);
            case PULLED -> order.put("wipLimit", 6);
        };
    }

    private void amend(ObjectNode order, Consumer<JsonNode> send) {
        order(order.put("revision", order.get("revision").asInt() + 1), send);
    }

    private void order(ObjectNode order, Consumer<JsonNode> send) {
        sent.add(order.deepCopy());
        send.accept(order);
    }

    private int unitsLeft(ObjectNode order) {
        int units = order.get("counts").valueStream().mapToInt(JsonNode::asInt).sum();
        return Math.max(0, units - released.getOrDefault(order.get("period").asText(), 0));
    }

    private ObjectNode recent(List<ObjectNode> orders) {
        return orders.get(orders.size() - 1 - random.nextInt(Math.min(8, orders.size())));
    }
}
