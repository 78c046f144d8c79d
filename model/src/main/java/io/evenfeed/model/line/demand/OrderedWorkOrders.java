package io.evenfeed.model.line.demand;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.input.WorkOrderLimits;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.SerialPlace;
import io.evenfeed.model.line.state.Transfers;
import io.evenfeed.model.line.state.UnitList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out a period's work orders from an order or an amendment, and stores them. An order of counts has none. */
final class OrderedWorkOrders {
    private OrderedWorkOrders() {}

    /** Those that the period has. */
    static List<WorkOrder> of(@Nullable Period period, PendingChanges line) {
        return period != null && period.named().ownOrder()
                ? line.units().of(period).workOrders()
                : List.of();
    }

    /** Those that a whole order gives. Counts of 0 cancel work orders as they cancel plain units. */
    static List<WorkOrder> restated(Order order, @Nullable Period known, PendingChanges line) {
        List<WorkOrder> had = of(known, line);
        List<GivenWorkOrder> given = order.workOrders();
        if (given == null && order.counts().total() == 0) {
            return had.stream().map(WorkOrder::cancelled).toList();
        }
        if (known != null && had.isEmpty() != (given == null)) {
            requireUntouched(known);
        }
        return given == null
                ? List.of()
                : spelled(given, known).stream().map(GivenWorkOrder::whole).toList();
    }

    /** Those of the period with an amendment's changes. A count of 0 cancels the work orders of its product. */
    static List<WorkOrder> merged(Order changes, Period known, PendingChanges line) {
        List<WorkOrder> had = of(known, line);
        List<GivenWorkOrder> given = changes.workOrders();
        if (had.isEmpty()
                ? given != null && known.order().counts().total() > 0
                : changes.counts().total() > 0) {
            throw Amendment.mixed(known.name());
        }
        if (given == null) {
            Set<String> cancelled = changes.counts().asMap().keySet();
            return had.stream()
                    .map(each -> cancelled.contains(each.product()) ? each.cancelled() : each)
                    .toList();
        }
        if (had.isEmpty()) {
            requireUntouched(known);
        }
        Map<String, WorkOrder> byId = new LinkedHashMap<>();
        had.forEach(workOrder -> byId.put(workOrder.id(), workOrder));
        for (GivenWorkOrder item : spelled(given, known)) {
            byId.compute(item.id(), (id, old) -> old == null ? item.whole() : item.appliedTo(old));
        }
        return List.copyOf(byId.values());
    }

    /** The order as a period stores it: with the sums of its work orders, and without their list. */
    static Order summedUp(Order order, List<WorkOrder> workOrders) {
        if (workOrders.isEmpty()) {
            return order;
        }
        WorkOrderLimits.check(workOrders);
        return order.with(order.period(), WorkOrder.countsOf(workOrders))
                .withWorkOrders(null)
                .validated();
    }

    /** Gives a stored period these work orders, and the units that they ask for. */
    static void put(String name, List<WorkOrder> workOrders, PendingChanges line) {
        Period period = line.periods().get(name);
        UnitList list = line.units().of(period);
        if (workOrders.equals(list.workOrders())) {
            return;
        }
        requireNewSerials(workOrders, list.workOrders(), period, line);
        line.periods().put(line.withUnits(period, list.withWorkOrders(workOrders)));
        NamedDemand.follow(name, line);
        Period derived = line.periods().get(name);
        PeriodLimits.check(line.units().of(derived));
        OrderWarnings.onWorkOrdersChanged(list.workOrders(), derived, line);
    }

    /** Plain units cannot be matched with work orders, so the units that exist would be built a second time. */
    private static void requireUntouched(Period known) {
        Transfers transfers = known.transfers();
        if (known.progress().frontier()
                        + transfers.carriedOut().total()
                        + transfers.shortfall().total()
                > 0) {
            String kind = known.named().ownOrder() ? "workOrders" : "counts";
            throw new Refusal(
                    "invalid-work-order",
                    "period " + known.name() + " was ordered with " + kind + " and has begun; amend it with " + kind
                            + ", or cancel it and order a new period");
        }
    }

    /** A spare serial is not reserved, so one that the period already listed may have gone to another by now. */
    private static void requireNewSerials(
            List<WorkOrder> workOrders, List<WorkOrder> had, Period period, PendingChanges line) {
        Set<String> listed =
                had.stream().flatMap(each -> each.serials().stream()).collect(Collectors.toSet());
        for (WorkOrder workOrder : workOrders) {
            for (String serial : workOrder.serials()) {
                SerialPlace place =
                        listed.contains(serial) ? null : line.units().placeOf(serial);
                if (place != null && place.origin() != period.key().number()) {
                    throw new Refusal(
                            "duplicate-serial",
                            "serial " + serial + " of work order " + workOrder.id() + " is already in period "
                                    + place.period() + "; if it is not released yet, take it out of that order first");
                }
            }
        }
    }

    /** All spellings of a product become the one that the period has, or else the first in the list. */
    private static List<GivenWorkOrder> spelled(List<GivenWorkOrder> items, @Nullable Period known) {
        KnownProducts products = KnownProducts.of(known);
        Map<String, String> first = new HashMap<>();
        List<GivenWorkOrder> spelled = new ArrayList<>();
        for (GivenWorkOrder item : items) {
            String product = item.product();
            spelled.add(
                    product == null
                            ? item
                            : item.withProduct(first.computeIfAbsent(
                                    Spelling.canonical(product), absent -> products.spell(product, Map.of()))));
        }
        return spelled;
    }
}
