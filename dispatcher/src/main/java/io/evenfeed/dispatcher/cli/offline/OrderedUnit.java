package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.rules.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit that an order asks for: what the rules see of it, and what the plant calls it. */
record OrderedUnit(
        Unit unit, @Nullable String workOrder, @Nullable String serial) {
    /** Each product's units are in the order in which a line gives them their places. */
    static List<OrderedUnit> allOf(Order order) {
        List<OrderedUnit> units = new ArrayList<>();
        List<GivenWorkOrder> workOrders = order.workOrders();
        if (workOrders == null) {
            order.counts()
                    .asMap()
                    .forEach((product, count) ->
                            units.addAll(Collections.nCopies(count, new OrderedUnit(Unit.of(product), null, null))));
        } else {
            workOrders.stream()
                    .map(GivenWorkOrder::whole)
                    .sorted(Comparator.comparing(WorkOrder::details, WorkOrder.Details.URGENCY))
                    .forEachOrdered(workOrder -> add(workOrder, units));
        }
        return units;
    }

    private static void add(WorkOrder workOrder, List<OrderedUnit> units) {
        Unit unit = new Unit(workOrder.product(), workOrder.details().attributes());
        List<String> serials = workOrder.serials();
        for (int i = 0; i < workOrder.quantity(); i++) {
            units.add(new OrderedUnit(unit, workOrder.id(), i < serials.size() ? serials.get(i) : null));
        }
    }
}
