package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.cli.lines.LinesTopic;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.settings.ShiftTimes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A period that is named after its shift has the calendar's spelling of that shift, which an answer should show. */
final class ShiftPeriods {
    private ShiftPeriods() {}

    /**
     * The orders with the names that their lines will use, as far as the lines topic tells. Such a name is not part of the
     * message, so the same is sent.
     */
    static List<OrderInput> named(List<OrderInput> orders, Cluster cluster) {
        Set<String> lines = orders.stream()
                .filter(order -> isNamedByShift(order.given()))
                .map(OrderInput::line)
                .collect(Collectors.toSet());
        if (lines.isEmpty()) {
            return orders;
        }
        Map<String, LineSettings> settings = LinesTopic.settingsIfReadable(cluster, lines);
        return orders.stream()
                .map(order -> named(order, settings.getOrDefault(order.line(), LineSettings.NONE)))
                .toList();
    }

    static boolean isNamedByShift(Order order) {
        return order.shift() != null && order.shift().namesPeriod();
    }

    private static OrderInput named(OrderInput input, LineSettings settings) {
        Order order = input.given();
        try {
            Order named = order.with(ShiftTimes.periodName(order.period(), order.shift(), settings), order.counts());
            return input instanceof Amendment amendment ? new Amendment(named, amendment.replacesBreaks()) : named;
        } catch (Refusal leftToTheLine) {
            return input;
        }
    }
}
