package io.evenfeed.dispatcher.simulated;

import io.evenfeed.client.json.Fields;
import io.evenfeed.dispatcher.board.PeriodDetail;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.report.Alert;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Cuts the orders of shifts in which the demo was stopped to what they have released, as a planner would after a
 * shutdown. Otherwise the next demo would begin with their backlog or their shortfall.
 */
final class InterruptedShifts {
    private final Map<String, Amendment> sent = new HashMap<>();

    /** A unit can go out just before a cut takes effect, so a period may need a second one. */
    Optional<Amendment> cut(PeriodView period) {
        if (period.complete()
                && period.books().givenUp() <= period.books().scrapped()
                && !period.alerts().contains(Alert.EXCESS.code())) {
            return Optional.empty();
        }
        Amendment cut = period.unitFigures().workOrders() == null ? ofCounts(period) : ofWorkOrders(period);
        return cut.equals(sent.put(period.period(), cut)) ? Optional.empty() : Optional.of(cut);
    }

    private static Amendment ofCounts(PeriodView period) {
        Map<String, Integer> own = new HashMap<>();
        for (PeriodDetail.Product product : period.detail().products()) {
            long released = product.released()
                    - product.books().scrapped()
                    - product.books().carriedIn();
            own.put(product.name(), (int) Math.max(0, released));
        }
        return new Amendment(Order.of(period.line(), period.period(), Counts.of(own)), false);
    }

    /** A demo shift has so few work orders that its monitor record lists them all. */
    private static Amendment ofWorkOrders(PeriodView period) {
        List<GivenWorkOrder> items = period.lists().workOrders().stream()
                .map(item -> Fields.of("a work order", item))
                .map(item -> GivenWorkOrder.of(
                        item.name("id"), item.name("product"), units(item, "released") - units(item, "scrapped")))
                .toList();
        return new Amendment(
                Order.of(period.line(), period.period(), Counts.NONE).withWorkOrders(items), true);
    }

    private static int units(Fields workOrder, String field) {
        return (int) Fields.whole("invalid-field", field, workOrder.require(field), 0, Integer.MAX_VALUE);
    }
}
