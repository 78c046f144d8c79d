package io.evenfeed.model.rules.search;

import java.util.List;

/**
 * How good an order is. Less is better.
 *
 * @param violations for each priority, the most important first
 */
record Score(List<Long> violations, long squaredGaps) implements Comparable<Score> {

    @Override
    public int compareTo(Score other) {
        for (int level = 0; level < violations.size(); level++) {
            int order = Long.compare(violations.get(level), other.violations.get(level));
            if (order != 0) {
                return order;
            }
        }
        return Long.compare(squaredGaps, other.squaredGaps);
    }
}
