package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Requirement;
import java.util.Arrays;

/**
 * The fewest violations of "at most p in q" that k selected units among N can have.
 *
 * <p>Cover the N places with windows and single places. A window holds p selected units without a violation, and a place
 * holds one. So a cover that holds c proves k − c violations in its windows. Covers that share no window add up. By
 * duality, the best set of such covers gives the exact least number.
 *
 * <p>A cover is a path from 0 to N: a window is a step of q that costs p, a place is a step of 1 that costs 1, and a step
 * back is free. The best set is a flow of least cost, found one shortest path after another.
 */
final class WindowBound {
    /** From this many windows' length on, q more places add exactly p to every path. So a longer sequence is cut down. */
    private static final int WINDOWS_KEPT = 3;

    private final int limit;
    private final int window;
    private final int length;

    /** This array and the next three are indexed by the lower end of a step. */
    private final boolean[] windowUsed;

    /** The flow forward by single places, less the flow back. */
    private final int[] placeFlow;

    private final int[] cost;
    private final int[] reachedFrom;

    private WindowBound(Requirement.AtMost requirement, int length) {
        limit = requirement.atMost();
        window = requirement.in();
        this.length = length;
        windowUsed = new boolean[length + 1];
        placeFlow = new int[length + 1];
        cost = new int[length + 1];
        reachedFrom = new int[length + 1];
    }

    static int mostThatFit(Requirement.AtMost requirement, int units) {
        return units < requirement.in()
                ? units
                : units / requirement.in() * requirement.atMost()
                        + Math.min(requirement.atMost(), units % requirement.in());
    }

    static int leastViolations(Requirement.AtMost requirement, int units, int selected) {
        if (selected <= mostThatFit(requirement, units)) {
            return 0;
        }
        int windowsCut = Math.max(0, units / requirement.in() - WINDOWS_KEPT);
        WindowBound flow = new WindowBound(requirement, units - windowsCut * requirement.in());
        int violations = 0;
        for (int path = 0; path < requirement.in(); path++) {
            int proven = selected - flow.addCheapestPath() - windowsCut * requirement.atMost();
            if (proven <= 0) {
                break;
            }
            violations += proven;
        }
        return violations;
    }

    /** Returns its cost. A path may undo steps of earlier paths, which gives their cost back. */
    private int addCheapestPath() {
        Arrays.setAll(cost, place -> place == 0 ? 0 : 2 * length);
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int at = 0; at < length; at++) {
                improved |= relax(at, at + 1, placeFlow[at] < 0 ? 0 : 1);
                improved |= at + window <= length && !windowUsed[at] && relax(at, at + window, limit);
            }
            for (int at = length - 1; at >= 0; at--) {
                improved |= relax(at + 1, at, placeFlow[at] > 0 ? -1 : 0);
                improved |= windowUsed[at] && relax(at + window, at, -limit);
            }
        }
        for (int at = length; at != 0; at = reachedFrom[at]) {
            int step = at - reachedFrom[at];
            int lower = Math.min(at, reachedFrom[at]);
            if (Math.abs(step) == 1) {
                placeFlow[lower] += step;
            } else {
                windowUsed[lower] = step > 0;
            }
        }
        return cost[length];
    }

    private boolean relax(int from, int to, int price) {
        if (cost[from] + price >= cost[to]) {
            return false;
        }
        cost[to] = cost[from] + price;
        reachedFrom[to] = from;
        return true;
    }
}
