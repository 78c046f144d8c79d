package io.evenfeed.model.rules;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The units that a rule is about. */
public sealed interface Selection {
    boolean selects(Unit unit);

    /** The units of any of these products. */
    record Products(Set<String> products) implements Selection {
        public Products {
            products = RuleLimits.products("products", products);
        }

        @Override
        public boolean selects(Unit unit) {
            return products.contains(unit.product());
        }
    }

    /** The units that have all of these attributes, with exactly these values. */
    record Where(Map<String, String> attributes) implements Selection {
        public Where {
            RuleLimits.requireBetween("the number of attributes in where", attributes.size(), 1, RuleLimits.ATTRIBUTES);
            SortedMap<String, String> sorted = new TreeMap<>(attributes);
            attributes = Collections.unmodifiableSortedMap(sorted);
        }

        @Override
        public boolean selects(Unit unit) {
            return unit.attributes().entrySet().containsAll(attributes.entrySet());
        }
    }
}
