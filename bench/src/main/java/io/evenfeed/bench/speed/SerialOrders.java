package io.evenfeed.bench.speed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.util.List;

/** Orders in which every unit has a serial. A mix gives the shares of the products A, B and so on. */
final class SerialOrders {
    /** The mix of {@link MeasuredApp#order}. */
    static final List<Integer> TWO_PRODUCTS = List.of(9, 7);

    static final List<Integer> FIVE_PRODUCTS = List.of(40, 25, 19, 11, 5);

    private static final int LOT = 100;
    private static final int ATTRIBUTES = 15;

    private SerialOrders() {}

    /** Each work order lists up to 100 serials. */
    static ObjectNode lots(String line, String period, int units, List<Integer> mix) {
        return order(line, period, units, mix, LOT);
    }

    /** Each unit is a work order with a serial and 15 short attributes. */
    static ObjectNode vehicles(String line, String period, int units) {
        ObjectNode order = order(line, period, units, TWO_PRODUCTS, 1);
        int vehicle = 0;
        for (var workOrder : order.get("workOrders")) {
            ObjectNode attributes = workOrder.withObjectProperty("attributes");
            for (int option = 0; option < ATTRIBUTES; option++) {
                attributes.put("option" + option, "value" + vehicle % (option + 2));
            }
            vehicle++;
        }
        return order;
    }

    private static ObjectNode order(String line, String period, int units, List<Integer> mix, int lot) {
        ObjectNode order = Json.order(line, period);
        ArrayNode workOrders = order.putArray("workOrders");
        int shares = mix.stream().mapToInt(Integer::intValue).sum();
        int sharesSoFar = 0;
        int unit = 0;
        for (int product = 0; product < mix.size(); product++) {
            sharesSoFar += mix.get(product);
            int end = units * sharesSoFar / shares;
            while (unit < end) {
                ArrayNode serials = workOrders
                        .addObject()
                        .put("id", period + "-" + workOrders.size())
                        .put("product", Character.toString('A' + product))
                        .putArray("serials");
                for (; unit < end && serials.size() < lot; unit++) {
                    serials.add("SN-" + period + "-" + (100_000 + unit));
                }
            }
        }
        return order;
    }
}
