package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An item of an order's {@code workOrders}. Whatever it leaves out is null. */
public record GivenWorkOrder(
        String id,
        @Nullable String product,
        @Nullable Integer quantity,
        @Nullable List<String> serials,
        @Nullable Integer priority,
        @Nullable Instant dueAt,
        Map<String, String> attributes) {

    /** An item that gives only these three fields. */
    public static GivenWorkOrder of(String id, String product, int quantity) {
        return new GivenWorkOrder(id, product, quantity, null, null, null, Map.of());
    }

    /** An item whose quantity is the number of its serials. */
    public static GivenWorkOrder of(String id, String product, List<String> serials) {
        return new GivenWorkOrder(id, product, null, serials, null, null, Map.of());
    }

    /** The work order that this item is by itself. */
    public WorkOrder whole() {
        if (product == null) {
            throw new Refusal("missing-field", "product is missing from work order " + id);
        }
        List<String> listed = Objects.requireNonNullElse(serials, List.of());
        return new WorkOrder(
                new WorkOrder.Details(id, product, priority, dueAt, sorted(attributes)),
                quantity != null ? quantity : Math.max(1, listed.size()),
                listed);
    }

    /** A known work order keeps its quantity unless this item gives one, so that new serials can be spares. */
    public WorkOrder appliedTo(WorkOrder known) {
        WorkOrder.Details was = known.details();
        return after(new GivenWorkOrder(
                        id,
                        was.product(),
                        known.quantity(),
                        known.serials(),
                        was.priority(),
                        was.dueAt(),
                        was.attributes()))
                .whole();
    }

    public GivenWorkOrder withProduct(@Nullable String other) {
        return new GivenWorkOrder(id, other, quantity, serials, priority, dueAt, attributes);
    }

    /** The items of two messages as one list. An item of the later one changes that with its id. */
    static List<GivenWorkOrder> merged(List<GivenWorkOrder> earlier, List<GivenWorkOrder> later) {
        Map<String, GivenWorkOrder> byId = new LinkedHashMap<>();
        earlier.forEach(item -> byId.put(item.id, item));
        later.forEach(item -> byId.merge(item.id, item, (first, second) -> second.after(first)));
        return List.copyOf(byId.values());
    }

    /** Attributes change by name, and serials replace the whole list. */
    private GivenWorkOrder after(GivenWorkOrder earlier) {
        Map<String, String> both = new HashMap<>(earlier.attributes);
        both.putAll(attributes);
        return new GivenWorkOrder(
                id,
                product != null ? product : earlier.product,
                quantity != null ? quantity : earlier.quantity,
                serials != null ? serials : earlier.serials,
                priority != null ? priority : earlier.priority,
                dueAt != null ? dueAt : earlier.dueAt,
                both);
    }

    private static Map<String, String> sorted(Map<String, String> attributes) {
        if (attributes.isEmpty()) {
            return Map.of();
        }
        Map<String, String> sorted = new TreeMap<>(Names.ORDER);
        sorted.putAll(attributes);
        return Collections.unmodifiableMap(new LinkedHashMap<>(sorted));
    }
}
