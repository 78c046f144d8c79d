package io.evenfeed.model.simulation;

import java.util.Map;

/**
 * The stations of a forking line.
 *
 * @param trunk the trunk's time for a unit
 * @param branch the time for a unit of every branch that {@code branches} does not name
 * @param buffer the places in front of each branch
 */
public record Layout(long trunk, long branch, Map<String, Long> branches, int buffer) {
    public Layout {
        branches = Map.copyOf(branches);
        if (trunk < 1 || branch < 1 || buffer < 0 || branches.values().stream().anyMatch(time -> time < 1)) {
            throw new IllegalArgumentException("a station takes at least 1 ms, and a buffer has 0 places or more");
        }
    }

    long branchOf(String product) {
        return branches.getOrDefault(product, branch);
    }

    Layout withBuffer(int places) {
        return new Layout(trunk, branch, branches, places);
    }
}
