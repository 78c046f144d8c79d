package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An order of a task's units that moves can change, with its violations. */
final class Arrangement {
    /** Scoring rules of this weight takes as long as the rest of a move. */
    private static final int WEIGHT_OF_A_MOVE = 300;

    /** The most important first. */
    final Level[] levels;

    private final RuleTask task;
    private final int ruleCount;

    /** For each position, the index of its unit in the task. */
    private final int[] order;

    Arrangement(RuleTask task, int[] order) {
        this.task = task;
        this.order = order.clone();
        ruleCount = task.rules().size();
        List<Unit> units = units();
        levels = byPriority(task.rules()).stream()
                .map(rules -> new Level(rules, task.before(), units))
                .toArray(Level[]::new);
    }

    static List<List<Rule>> byPriority(List<Rule> rules) {
        return List.copyOf(rules.stream()
                .collect(Collectors.groupingBy(Rule::priority, TreeMap::new, Collectors.toList()))
                .values());
    }

    int size() {
        return order.length;
    }

    int[] order() {
        return order.clone();
    }

    int unitAt(int position) {
        return order[position];
    }

    /** A new scorer for the present order. The caller applies further moves to it. */
    GapScorer gaps() {
        return new GapScorer(units(), task.frame());
    }

    Score score(GapScorer gaps) {
        return new Score(Arrays.stream(levels).map(Level::violations).toList(), gaps.squares);
    }

    /** Below, at or above 0 as the move would make the violations of the first {@code depth} levels better, equal or worse. */
    int compare(Move move, int depth) {
        for (int level = 0; level < depth; level++) {
            int change = levels[level].change(move, 0);
            if (change != 0) {
                return change;
            }
        }
        return 0;
    }

    /** The work of scoring since the last call, counted in moves. So many rules and long windows do not make a search slow. */
    long takeScoringWork() {
        long weight = 0;
        for (Level level : levels) {
            weight += level.takeWeightScored();
        }
        return weight / WEIGHT_OF_A_MOVE;
    }

    /** Returns the work that it took, counted in moves. */
    int apply(Move move) {
        for (Level level : levels) {
            level.apply(move);
        }
        move.apply(order, 0);
        return 2 + ruleCount * (8 + (move.to - move.from) / (move.kind == Move.Kind.SWAP ? 16 : 2)) / 32;
    }

    private List<Unit> units() {
        return Arrays.stream(order).mapToObj(task.units()::get).toList();
    }
}
