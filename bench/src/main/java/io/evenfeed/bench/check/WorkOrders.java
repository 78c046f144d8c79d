package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work orders of one line, their holds and their serials. The workload uses an id in one period only, and never
 * changes a work order's product.
 */
final class WorkOrders {
    /** Both times are those at which the events took effect. */
    private record Hold(String id, long from, long until) {}

    private final String line;
    private final Consumer<String> violation;
    private final Map<String, WorkOrderHistory> byId = new TreeMap<>();
    private final Set<String> releasedSerials = new HashSet<>();
    private final Map<String, Long> heldSince = new HashMap<>();
    private final List<Hold> endedHolds = new ArrayList<>();

    WorkOrders(String line, Consumer<String> violation) {
        this.line = line;
        this.violation = violation;
    }

    boolean isEmpty() {
        return byId.isEmpty();
    }

    /** The workload gives such an order only a serial that has been released, so it must be rejected. */
    boolean repeatsASerial(JsonNode order, String period) {
        return order.path("workOrders")
                .valueStream()
                .flatMap(item -> item.path("serials").valueStream())
                .anyMatch(serial -> byId.values().stream()
                        .anyMatch(other -> !other.period.equals(period) && other.lists(serial.asText())));
    }

    /** Takes an order that has taken effect. Returns whether it cuts a work order. */
    boolean order(SentInput sent, String period) {
        boolean merge = sent.value().path("merge").asBoolean();
        boolean cuts = false;
        Set<WorkOrderHistory> leftOut = of(period).collect(Collectors.toCollection(HashSet::new));
        for (JsonNode item : sent.value().get("workOrders")) {
            WorkOrderHistory workOrder = byId.computeIfAbsent(
                    item.get("id").asText(), id -> new WorkOrderHistory(line + "/" + id, period, violation));
            cuts |= workOrder.order((ObjectNode) item, merge, sent);
            leftOut.remove(workOrder);
        }
        if (!merge) {
            for (WorkOrderHistory workOrder : leftOut) {
                cuts |= workOrder.order(Json.object().put("quantity", 0), true, sent);
            }
        }
        return cuts;
    }

    /** Returns whether the event changes anything. */
    boolean hold(String id, long at) {
        return heldSince.putIfAbsent(id, at) == null;
    }

    /** Returns whether the event changes anything. */
    boolean resume(String id, long at) {
        Long since = heldSince.remove(id);
        if (since != null) {
            endedHolds.add(new Hold(id, since, at));
        }
        return since != null;
    }

    /**
     * @param fixedAt when the unit was announced or, without a frozen zone, released
     * @param scrappedAt when the event that scraps it was sent, if one was
     */
    void release(JsonNode unit, long fixedAt, @Nullable Long scrappedAt) {
        if (unit.has("serial") && !releasedSerials.add(unit.get("serial").asText())) {
            violation.accept("serial: released twice: " + unit);
        }
        String id = unit.path("workOrder").asText();
        WorkOrderHistory workOrder = byId.get(id);
        if (workOrder == null) {
            violation.accept("work order: never ordered: " + unit);
            return;
        }
        if (isHeld(id, fixedAt) || isHeld(id, LineHistory.releasedAt(unit))) {
            violation.accept("work order: announced or released while held: " + unit);
        }
        workOrder.release(unit, fixedAt);
        if (scrappedAt != null) {
            workOrder.scrap(unit.get("seq").asLong(), scrappedAt);
        }
    }

    /** Call this for a line that has released everything. */
    void checkFinished() {
        byId.values().forEach(WorkOrderHistory::checkFinished);
    }

    /** The sums that the period's work orders now ask for. */
    Map<String, Integer> counts(String period) {
        return byProduct(of(period), WorkOrderHistory::quantity);
    }

    /** The units of each product that the line must have released as good ones, dropped, or left. */
    Map<String, Integer> owed() {
        return byProduct(byId.values().stream(), WorkOrderHistory::owed);
    }

    Set<String> held() {
        return heldSince.keySet();
    }

    int serials() {
        return releasedSerials.size();
    }

    int replacements() {
        return byId.values().stream().mapToInt(WorkOrderHistory::replacements).sum();
    }

    private boolean isHeld(String id, long time) {
        return heldSince.getOrDefault(id, Long.MAX_VALUE) < time
                || endedHolds.stream()
                        .anyMatch(hold -> hold.id().equals(id) && hold.from() < time && time < hold.until());
    }

    private Stream<WorkOrderHistory> of(String period) {
        return byId.values().stream().filter(workOrder -> workOrder.period.equals(period));
    }

    private static Map<String, Integer> byProduct(
            Stream<WorkOrderHistory> workOrders, ToIntFunction<WorkOrderHistory> units) {
        return workOrders
                .filter(workOrder -> units.applyAsInt(workOrder) > 0)
                .collect(Collectors.groupingBy(WorkOrderHistory::product, TreeMap::new, Collectors.summingInt(units)));
    }
}
