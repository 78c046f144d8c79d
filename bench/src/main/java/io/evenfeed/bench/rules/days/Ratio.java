package io.evenfeed.bench.rules.days;

import java.util.Set;

/** At most {@code atMost} of any {@code in} units in a row are of these products. The priority is 1 or 2. */
public record Ratio(Set<String> products, int atMost, int in, int priority) {
    public Ratio {
        products = Set.copyOf(products);
    }
}
