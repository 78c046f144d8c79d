package io.evenfeed.dispatcher.simulated;

import io.evenfeed.model.line.input.GivenWorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Splits a demo shift's counts into work orders. Ids and serials hold the shift's number, so none comes twice. */
final class DemoWorkOrders {
    private static final int UNITS_EACH = 4;
    private static final List<String> COLOURS = List.of("red", "white", "blue", "black", "green");
    private static final List<String> MARKETS = List.of("Italy", "France", "Spain");

    private DemoWorkOrders() {}

    static List<GivenWorkOrder> of(int shift, Map<String, Integer> counts, Instant dueAt) {
        List<GivenWorkOrder> workOrders = new ArrayList<>();
        int nextSerial = shift * 1_000 + 1;
        for (Map.Entry<String, Integer> count : new TreeMap<>(counts).entrySet()) {
            for (int left = count.getValue(); left > 0; left -= UNITS_EACH) {
                int index = workOrders.size();
                List<String> serials = IntStream.range(nextSerial, nextSerial + Math.min(left, UNITS_EACH))
                        .mapToObj(number -> "S-" + number)
                        .toList();
                nextSerial += serials.size();
                workOrders.add(new GivenWorkOrder(
                        "WO-" + (shift * 100 + index + 1),
                        count.getKey(),
                        null,
                        serials,
                        null,
                        dueAt,
                        Map.of(
                                "colour", COLOURS.get(index % COLOURS.size()),
                                "market", MARKETS.get(index % MARKETS.size()))));
            }
        }
        return workOrders;
    }
}
