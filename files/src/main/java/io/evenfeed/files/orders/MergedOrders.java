package io.evenfeed.files.orders;

import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges an order into the one that a file has for the same period. The result does what the two would do on the line.
 * Where one message cannot do that, the order is refused.
 */
final class MergedOrders {
    /** Each merge reads and writes all of the period's work orders, which can take a megabyte. */
    private static final int MOST_MERGES = 100;

    private final Map<Integer, Integer> mergesByOrder = new HashMap<>();

    /** {@code index} is the place of the earlier order among the file's. */
    OrderInput merge(int index, OrderInput earlier, Amendment later) {
        List<GivenWorkOrder> had = earlier.given().workOrders();
        List<GivenWorkOrder> changes = later.given().workOrders();
        if (had == null && changes == null) {
            return later.after(earlier);
        }
        if (mergesByOrder.merge(index, 1, Integer::sum) > MOST_MERGES) {
            throw Limits.passed(
                    "too many orders are merged into period %s; the limit is %d, so give its work orders in one list",
                    later.given().period(), MOST_MERGES);
        }
        if (changesCounts(earlier) || changesCounts(later)) {
            throw Diagnostics.invalid("period " + later.given().period()
                    + " has both counts and workOrders in this file; to cancel a work order, give it a quantity of 0");
        }
        if (had == null || changes == null) {
            return later.after(earlier);
        }
        if (earlier instanceof Order whole) {
            return later.after(whole.withWorkOrders(keepingQuantities(had, changes)));
        }
        if (!keepingQuantities(had, changes).equals(had)) {
            throw Diagnostics.invalid(
                    "the serials of a work order of period " + later.given().period()
                            + " are changed twice in this file, which leaves its quantity open; give the quantity too");
        }
        return later.after(earlier);
    }

    private static boolean changesCounts(OrderInput order) {
        return order instanceof Amendment && !order.given().counts().products().isEmpty();
    }

    /** A line keeps a work order's quantity when only its serials change, so a quantity that they gave is written out. */
    private static List<GivenWorkOrder> keepingQuantities(List<GivenWorkOrder> had, List<GivenWorkOrder> changes) {
        Map<String, GivenWorkOrder> changeById = new HashMap<>();
        changes.forEach(change -> changeById.put(change.id(), change));
        return had.stream()
                .map(item -> {
                    GivenWorkOrder change = changeById.get(item.id());
                    boolean onlySerials = change != null && change.serials() != null && change.quantity() == null;
                    return onlySerials && item.product() != null ? withQuantity(item) : item;
                })
                .toList();
    }

    private static GivenWorkOrder withQuantity(GivenWorkOrder item) {
        return new GivenWorkOrder(
                item.id(),
                item.product(),
                item.whole().quantity(),
                item.serials(),
                item.priority(),
                item.dueAt(),
                item.attributes());
    }
}
