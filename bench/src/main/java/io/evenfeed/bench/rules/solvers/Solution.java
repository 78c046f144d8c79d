package io.evenfeed.bench.rules.solvers;

import java.util.List;

/** The product at each position, and the wall time that the search took. */
public record Solution(List<String> order, double seconds) {
    public Solution {
        order = List.copyOf(order);
    }

    public static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
