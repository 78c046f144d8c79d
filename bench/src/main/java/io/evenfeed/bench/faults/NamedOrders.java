package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders of work orders. Most list serials, and up to two spares. Half of the amendments are merges. */
final class NamedOrders implements LineOrders {
    /** {@code end} is that of its shift, if it has one. */
    private record Period(ObjectNode order, long end) {
        ArrayNode workOrders() {
            return order.withArrayProperty("workOrders");
        }
    }

    private static final List<String> COLOURS = List.of("red", "gr\u00fcn", "\"blue\"");

    private final String line;
    private final Random random;
    private final Consumer<JsonNode> send;
    private final List<Period> periods = new ArrayList<>();
    private final List<ObjectNode> sent = new ArrayList<>();
    private final Map<String, Integer> released = new HashMap<>();
    private @Nullable String releasedSerial;
    private int ids;

    NamedOrders(String line, Random random, Consumer<JsonNode> send) {
        this.line = line;
        this.random = random;
        this.send = send;
    }

    @Override
    public void onUnit(JsonNode unit) {
        released.merge(unit.path("workOrder").asText(), 1, Integer::sum);
        releasedSerial = unit.path("serial").asText(releasedSerial);
    }

    @Override
    public void orderIfFewAreLeft() {
        if (workOrdersOf(periods.stream()).mapToInt(this::unitsLeft).sum() < UNITS_AHEAD) {
            open(new Period(Json.order(line, "p" + periods.size()), Long.MAX_VALUE), "AAB");
        }
    }

    @Override
    public void orderFor(ShortShift shift) {
        ObjectNode order =
                Json.object().put("line", line).put("date", shift.date()).put("shift", shift.name());
        open(new Period(order, shift.endMillis()), periods.size() % SHIFTS_IN_ROUND == 0 ? "AAABBCC" : "AB");
    }

    /** Sends a duplicate, a revision that is stale by now, or a released serial for another period. */
    @Override
    public void repeatOne() {
        if (releasedSerial != null && random.nextInt(3) == 0) {
            ObjectNode order = Json.order(line, "again").put("revision", 1);
            ObjectNode workOrder = order.putArray("workOrders").addObject();
            workOrder.put("id", "again").put("product", "A").putArray("serials").add(releasedSerial);
            send.accept(order);
        } else {
            LineOrders.recent(sent, random).ifPresent(send);
        }
    }

    /** Adds a work order, or gives one another unit and another colour. */
    @Override
    public void raiseOne() {
        LineOrders.recent(periods, random).ifPresent(period -> {
            if (random.nextInt(3) == 0) {
                amend(period, addWorkOrder(period, 'B'));
                return;
            }
            ObjectNode workOrder =
                    workOrderAt(period, random.nextInt(period.workOrders().size()));
            workOrder.put("quantity", workOrder.get("quantity").asInt() + 1);
            if (workOrder.has("serials")) {
                addSerial(workOrder);
            }
            workOrder.withObjectProperty("attributes").put("colour", colour());
            ObjectNode changes = workOrder.deepCopy().retain("id", "quantity", "serials", "attributes");
            changes.withObjectProperty("attributes").retain("colour");
            amend(period, changes);
        });
    }

    /** Halves a work order, or leaves it out of its order. */
    @Override
    public void cutOne() {
        LineOrders.recent(periods, random).ifPresent(period -> {
            int index = random.nextInt(period.workOrders().size());
            if (index > 0 && random.nextInt(3) == 0) {
                period.workOrders().remove(index);
                sendRevised(period, period.order().deepCopy());
                return;
            }
            ObjectNode workOrder = workOrderAt(period, index);
            workOrder.put("quantity", workOrder.get("quantity").asInt() / 2);
            amend(period, workOrder.deepCopy().retain("id", "quantity"));
        });
    }

    /**
     * The ids of work orders that have units left. Once every order has its receipt, the line is sure to know them:
     * only an order whose shift has ended can have been rejected.
     */
    List<String> unfinishedIds(long now) {
        return workOrdersOf(periods.stream().filter(period -> now < period.end()))
                .filter(workOrder -> unitsLeft(workOrder) > 0)
                .map(workOrder -> workOrder.get("id").asText())
                .toList();
    }

    /** Each letter of {@code products} becomes a work order. */
    private void open(Period period, String products) {
        products.chars().forEach(product -> addWorkOrder(period, (char) product));
        periods.add(period);
        sendRevised(period, period.order().deepCopy());
    }

    private ObjectNode addWorkOrder(Period period, char product) {
        String id = "W" + ++ids;
        int quantity = 1 + random.nextInt(4);
        ObjectNode workOrder = period.workOrders()
                .addObject()
                .put("id", id)
                .put("product", String.valueOf(product))
                .put("quantity", quantity)
                .put("priority", random.nextInt(3));
        workOrder.putObject("attributes").put("colour", colour()).put("customer", "of " + id);
        int serials = random.nextInt(5) == 0 ? 0 : quantity + random.nextInt(3);
        for (int i = 0; i < serials; i++) {
            addSerial(workOrder);
        }
        return workOrder;
    }

    /** The period already has the changes. They are sent alone as a merge, or with the whole order. */
    private void amend(Period period, ObjectNode changes) {
        ObjectNode order = period.order().deepCopy();
        if (random.nextBoolean()) {
            order.put("merge", true).putArray("workOrders").add(changes.deepCopy());
        }
        sendRevised(period, order);
    }

    private void sendRevised(Period period, ObjectNode order) {
        int revision = period.order().path("revision").asInt() + 1;
        period.order().put("revision", revision);
        sent.add(order.put("revision", revision));
        send.accept(order);
    }

    private int unitsLeft(JsonNode workOrder) {
        return Math.max(
                0,
                workOrder.get("quantity").asInt()
                        - released.getOrDefault(workOrder.get("id").asText(), 0));
    }

    private String colour() {
        return COLOURS.get(random.nextInt(COLOURS.size()));
    }

    private static void addSerial(ObjectNode workOrder) {
        ArrayNode serials = workOrder.withArrayProperty("serials");
        serials.add(workOrder.get("id").asText() + "-S" + (serials.size() + 1));
    }

    private static ObjectNode workOrderAt(Period period, int index) {
        return (ObjectNode) period.workOrders().get(index);
    }

    private static Stream<JsonNode> workOrdersOf(Stream<Period> periods) {
        return periods.flatMap(period -> period.workOrders().valueStream());
    }
}
