package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Names;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Units of one product that the plant knows by an id.
 *
 * @param serials for its units, in order. Those beyond the quantity are spares for the replacements of scrap.
 */
public record WorkOrder(Details details, int quantity, List<String> serials) {

    /**
     * What all units of a work order have in common.
     *
     * @param priority lower goes first, and none goes last
     * @param attributes in the order of their names
     */
    public record Details(
            String id,
            String product,
            @Nullable Integer priority,
            @Nullable Instant dueAt,
            Map<String, String> attributes) {

        /** In which order work orders get their product's places. The order of their list breaks ties. */
        public static final Comparator<Details> URGENCY = Comparator.<Details, @Nullable Integer>comparing(
                        Details::priority, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(Details::dueAt, Comparator.nullsLast(Comparator.naturalOrder()));

        /** About how many bytes these add to a feed record. */
        public int bytes() {
            return Names.bytes(List.of(id)) + attributeBytes(attributes);
        }

        /** How many bytes the attributes take in a message. */
        public static int attributeBytes(Map<String, String> attributes) {
            return Names.bytes(attributes.keySet()) + Names.bytes(attributes.values()) + 6 * attributes.size();
        }
    }

    public String id() {
        return details.id();
    }

    public String product() {
        return details.product();
    }

    public WorkOrder cancelled() {
        return new WorkOrder(details, 0, serials);
    }

    /** The sum of the quantities, for each product. */
    public static Counts countsOf(List<WorkOrder> workOrders) {
        Map<String, Integer> counts = new HashMap<>();
        workOrders.forEach(workOrder -> counts.merge(workOrder.product(), workOrder.quantity(), Math::addExact));
        return Counts.of(counts);
    }
}
