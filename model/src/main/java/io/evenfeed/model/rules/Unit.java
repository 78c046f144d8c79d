package io.evenfeed.model.rules;

import io.evenfeed.model.cycle.Counts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What a rule can see of a unit.
 *
 * @param attributes those of its work order
 */
public record Unit(String product, Map<String, String> attributes) {
    public Unit {
        attributes = Map.copyOf(attributes);
    }

    /** A unit without a work order. */
    public static Unit of(String product) {
        return new Unit(product, Map.of());
    }

    /** So many units of each product, none with a work order. */
    public static List<Unit> allOf(Counts counts) {
        List<Unit> units = new ArrayList<>();
        counts.asMap().forEach((product, count) -> units.addAll(Collections.nCopies(count, of(product))));
        return units;
    }
}
