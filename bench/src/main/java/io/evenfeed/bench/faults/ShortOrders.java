package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Orders of counts. */
final class ShortOrders implements LineOrders {
    private final String line;
    private final Random random;
    private final Consumer<JsonNode> send;
    private final List<ObjectNode> periods = new ArrayList<>();
    private final List<ObjectNode> sent = new ArrayList<>();
    private int released;

    ShortOrders(String line, Random random, Consumer<JsonNode> send) {
        this.line = line;
        this.random = random;
        this.send = send;
    }

    @Override
    public void onUnit(JsonNode unit) {
        released++;
    }

    @Override
    public void orderIfFewAreLeft() {
        int ordered = periods.stream()
                .flatMap(order -> order.get("counts").valueStream())
                .mapToInt(JsonNode::asInt)
                .sum();
        if (ordered - released < UNITS_AHEAD) {
            open(Json.order(line, "p" + periods.size()));
        }
    }

    /**
     * A large order also has a product that no other order has. The checker can follow those units wherever they are
     * carried.
     */
    @Override
    public void orderFor(ShortShift shift) {
        ObjectNode order =
                Json.object().put("line", line).put("date", shift.date()).put("shift", shift.name());
        if (periods.size() % SHIFTS_IN_ROUND == 0) {
            order.putObject("counts").put("only-" + periods.size(), 20);
        }
        open(order);
    }

    /** Sends a duplicate, or a revision that is stale by now. */
    @Override
    public void repeatOne() {
        LineOrders.recent(sent, random).ifPresent(send);
    }

    @Override
    public void raiseOne() {
        LineOrders.recent(periods, random).ifPresent(order -> {
            order.withObjectProperty("counts")
                    .put("B", order.get("counts").get("B").asInt() + 2);
            amend(order);
        });
    }

    /** Takes a quarter off each count. */
    @Override
    public void cutOne() {
        LineOrders.recent(periods, random).ifPresent(order -> {
            ObjectNode counts = order.withObjectProperty("counts");
            counts.deepCopy()
                    .properties()
                    .forEach(
                            count -> counts.put(count.getKey(), count.getValue().asInt() * 3 / 4));
            amend(order);
        });
    }

    private void open(ObjectNode order) {
        order.withObjectProperty("counts").put("A", 1 + random.nextInt(5)).put("B", 1 + random.nextInt(3));
        periods.add(order.put("revision", 0));
        amend(order);
    }

    private void amend(ObjectNode order) {
        order.put("revision", order.get("revision").asInt() + 1);
        sent.add(order.deepCopy());
        send.accept(order);
    }
}
