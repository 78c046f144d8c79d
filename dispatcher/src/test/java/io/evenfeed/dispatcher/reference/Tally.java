package io.evenfeed.dispatcher.reference;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Counts by product. A product that is absent has none, and the results leave out those that have none. */
final class Tally {
    private Tally() {}

    static Map<String, Integer> of(List<String> products) {
        Map<String, Integer> counts = new TreeMap<>();
        products.forEach(product -> counts.merge(product, 1, Integer::sum));
        return counts;
    }

    static Map<String, Integer> positive(Map<String, Integer> counts) {
        Map<String, Integer> positive = new TreeMap<>(counts);
        positive.values().removeIf(count -> count <= 0);
        return positive;
    }

    static Map<String, Integer> without(Map<String, Integer> counts, Set<String> products) {
        Map<String, Integer> others = positive(counts);
        others.keySet().removeAll(products);
        return others;
    }

    static Map<String, Integer> sum(Map<String, Integer> one, Map<String, Integer> other) {
        Map<String, Integer> sum = new TreeMap<>(one);
        other.forEach((product, count) -> sum.merge(product, count, Integer::sum));
        return positive(sum);
    }

    static int total(Map<String, Integer> counts) {
        int total = 0;
        for (int count : counts.values()) {
            total += count;
        }
        return total;
    }
}
