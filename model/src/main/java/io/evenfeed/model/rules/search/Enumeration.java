package io.evenfeed.model.rules.search;

import java.util.List;

/** Finds the best order of a small task by scoring every order of its kinds. */
final class Enumeration {
    private Enumeration() {}

    /** Whether the kinds have no more than so many orders. */
    static boolean hasAtMost(long most, Kinds kinds) {
        long orders = 1;
        int placed = 0;
        for (List<Integer> members : kinds.members()) {
            for (int copy = 1; copy <= members.size() && orders <= most; copy++) {
                orders = orders * ++placed / copy;
            }
        }
        return orders <= most;
    }

    /** Of several best orders, the first in the order of their kinds' numbers. */
    static int[] best(RuleTask task, Kinds kinds) {
        Arrangement arrangement = new Arrangement(
                task,
                kinds.members().stream()
                        .flatMap(List::stream)
                        .mapToInt(Integer::intValue)
                        .toArray());
        GapScorer gaps = arrangement.gaps();
        int[] best = arrangement.order();
        Score bestScore = arrangement.score(gaps);
        while (advance(arrangement, gaps, kinds)) {
            Score score = arrangement.score(gaps);
            if (score.compareTo(bestScore) < 0) {
                best = arrangement.order();
                bestScore = score;
            }
        }
        return best;
    }

    /** Goes to the next order in lexical order, which takes one swap and one reversal. False after the last. */
    private static boolean advance(Arrangement arrangement, GapScorer gaps, Kinds kinds) {
        int size = arrangement.size();
        int pivot = size - 2;
        while (pivot >= 0 && kinds.of(arrangement.unitAt(pivot)) >= kinds.of(arrangement.unitAt(pivot + 1))) {
            pivot--;
        }
        if (pivot < 0) {
            return false;
        }
        int larger = size - 1;
        while (kinds.of(arrangement.unitAt(larger)) <= kinds.of(arrangement.unitAt(pivot))) {
            larger--;
        }
        for (Move move : List.of(new Move().swap(pivot, larger), new Move().reverse(pivot + 1, size))) {
            gaps.apply(move);
            arrangement.apply(move);
        }
        return true;
    }
}
