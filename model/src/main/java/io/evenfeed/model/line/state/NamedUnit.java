package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.WorkOrder;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A unit of a work order.
 *
 * @param replaces the {@code seq} of the scrapped unit that it stands in for, or 0
 * @param origin the period that ordered it. A carried unit waits in another.
 * @param rank the index of its work order in that period's list
 */
public record NamedUnit(
        WorkOrder.Details workOrder, @Nullable String serial, long replaces, Origin origin, int rank) {

    /** The number tells a period from a later one with the same name. */
    public record Origin(long number, String period) {
        public static Origin of(Period period) {
            return new Origin(period.key().number(), period.name());
        }
    }

    public String id() {
        return workOrder.id();
    }

    public String product() {
        return workOrder.product();
    }

    public boolean isFrom(Period period) {
        return origin.number() == period.key().number();
    }

    public NamedUnit withSerial(@Nullable String other) {
        return new NamedUnit(workOrder, other, replaces, origin, rank);
    }

    /** The same unit, with the spelling that a period has for its product. */
    public NamedUnit spelledBy(KnownProducts products) {
        String product = products.spell(product(), Map.of());
        return product.equals(product())
                ? this
                : new NamedUnit(
                        new WorkOrder.Details(
                                id(), product, workOrder.priority(), workOrder.dueAt(), workOrder.attributes()),
                        serial,
                        replaces,
                        origin,
                        rank);
    }

    public static Counts countsOf(Collection<NamedUnit> units) {
        // It runs over a whole period several times for each plan, so it boxes no number for a unit.
        Map<String, int[]> counted = new HashMap<>();
        for (NamedUnit unit : units) {
            counted.computeIfAbsent(unit.product(), first -> new int[1])[0]++;
        }
        Map<String, Integer> counts = new HashMap<>();
        counted.forEach((product, count) -> counts.put(product, count[0]));
        return Counts.of(counts);
    }
}
