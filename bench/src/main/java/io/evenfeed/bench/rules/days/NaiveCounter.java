package io.evenfeed.bench.rules.days;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Scores an order from the definitions. No solver's own count is ever reported. */
public final class NaiveCounter {
    private NaiveCounter() {}

    /** Throws if the order does not have exactly the day's units. */
    public static Score score(Day day, List<String> order) {
        Map<String, Integer> made = new TreeMap<>();
        order.forEach(product -> made.merge(product, 1, Integer::sum));
        if (!made.equals(day.counts().asMap())) {
            throw new IllegalStateException("the order for " + day.name() + " has " + made + ", not "
                    + day.counts().asMap());
        }
        return new Score(violations(day, 1, order), violations(day, 2, order), squaredGaps(order));
    }

    private static long violations(Day day, int priority, List<String> order) {
        long violations = 0;
        for (Ratio ratio : day.ratios()) {
            if (ratio.priority() == priority) {
                for (int start = 0; start + ratio.in() <= order.size(); start++) {
                    long selected = order.subList(start, start + ratio.in()).stream()
                            .filter(ratio.products()::contains)
                            .count();
                    violations += Math.max(0, selected - ratio.atMost());
                }
            }
        }
        return violations;
    }

    /** Gaps go round the cycle: a product's first unit follows its last. */
    private static long squaredGaps(List<String> order) {
        Map<String, Integer> last = new HashMap<>();
        long squares = 0;
        for (int position = 0; position < 2 * order.size(); position++) {
            Integer before = last.put(order.get(position % order.size()), position);
            if (before != null && position >= order.size()) {
                squares += (long) (position - before) * (position - before);
            }
        }
        return squares;
    }
}
