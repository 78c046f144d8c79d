package io.evenfeed.model.rules;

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
}
