package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Rejection.rejectIf;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An item of {@code workOrders}. What it leaves out is null. */
record WorkOrder(
        String id,
        @Nullable String product,
        @Nullable Integer quantity,
        @Nullable List<String> serials,
        @Nullable Integer priority,
        @Nullable Long dueAt,
        Map<String, String> attributes) {
    static WorkOrder named(String id) {
        return new WorkOrder(id, null, null, null, null, null, Map.of());
    }

    int units() {
        return quantity != null ? quantity : Math.max(1, listedSerials().size());
    }

    List<String> listedSerials() {
        return requireNonNullElse(serials, List.of());
    }

    /** The item with its defaults written out. */
    WorkOrder whole() {
        rejectIf(product == null, "missing-field");
        return withQuantity(units()).withSerials(listedSerials());
    }

    WorkOrder laidOver(WorkOrder old) {
        Map<String, String> both = new TreeMap<>(old.attributes);
        both.putAll(attributes);
        return new WorkOrder(
                id,
                product == null ? old.product : product,
                quantity == null ? old.quantity : quantity,
                serials == null ? old.serials : serials,
                priority == null ? old.priority : priority,
                dueAt == null ? old.dueAt : dueAt,
                both);
    }

    WorkOrder withId(String other) {
        return new WorkOrder(other, product, quantity, serials, priority, dueAt, attributes);
    }

    WorkOrder withProduct(String other) {
        return new WorkOrder(id, other, quantity, serials, priority, dueAt, attributes);
    }

    WorkOrder withQuantity(@Nullable Integer other) {
        return new WorkOrder(id, product, other, serials, priority, dueAt, attributes);
    }

    WorkOrder withSerials(@Nullable List<String> other) {
        return new WorkOrder(id, product, quantity, other, priority, dueAt, attributes);
    }

    WorkOrder withUrgency(@Nullable Integer otherPriority, @Nullable Long otherDueAt) {
        return new WorkOrder(id, product, quantity, serials, otherPriority, otherDueAt, attributes);
    }

    WorkOrder withAttributes(Map<String, String> other) {
        return new WorkOrder(id, product, quantity, serials, priority, dueAt, other);
    }
}
