package io.evenfeed.model.rules.search;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The one search under sequence rules. It lowers the violations, one priority after the other, and then makes the order
 * even. Its result is never worse than the task's own order.
 */
public final class RuleSearch {
    /**
     * What a search found.
     *
     * @param order for each position, the index of its unit in the task
     * @param proven whether no order is better
     */
    public record Result(List<Integer> order, boolean proven) {}

    private static final int ORDERS_ENUMERATED = 400_000;

    /** This share of the moves is kept for the gaps, however many violations are left. */
    private static final double GAP_SHARE = 0.12;

    /** The gaps gain little from more moves than these. */
    private static final long GAP_MOVES_A_UNIT = 40_000;

    /** A level that is not the last gets this share of what is left. Its violations can still fall in later stages. */
    private static final double LEVEL_SHARE = 0.3;

    private final RuleTask task;
    private final Kinds kinds;
    private final Score bound;
    private final Dice dice = new Dice();
    private final MovePicker picker;
    private int[] best;
    private Score bestScore;

    private RuleSearch(RuleTask task) {
        this.task = task;
        kinds = new Kinds(task);
        picker = new MovePicker(task, dice);
        bound = new Score(
                Arrangement.byPriority(task.rules()).stream()
                        .map(rules -> Level.leastViolations(rules, task.before(), task.units()))
                        .toList(),
                new GapScorer(task.units(), task.frame()).leastSquares());
        best = IntStream.range(0, task.units().size()).toArray();
        bestScore = scoreOf(best);
    }

    /** {@code progress} is told the fraction done every few milliseconds, and may throw to end the search. */
    public static Result run(RuleTask task, DoubleConsumer progress) {
        return run(task, (long) (Math.min(1, task.effort()) * ORDERS_ENUMERATED), progress);
    }

    /** A task with up to {@code mostOrders} distinct orders is solved by trying them all. */
    static Result run(RuleTask task, long mostOrders, DoubleConsumer progress) {
        RuleSearch search = new RuleSearch(task);
        boolean enumerates = !search.isAtBound() && Enumeration.hasAtMost(Math.max(1, mostOrders), search.kinds);
        if (enumerates) {
            search.keepIfBetter(Enumeration.best(task, search.kinds));
        } else if (!search.isAtBound()) {
            search.makeMoves(new Budget(task.moves(), progress));
        }
        return new Result(search.kinds.withFirstOrderKept(search.best), enumerates || search.isAtBound());
    }

    private void makeMoves(Budget budget) {
        int[] spread = Starts.withKindsSpread(task, kinds);
        keepIfBetter(spread);
        keepIfBetter(Starts.inLots(task, spread));

        long forGaps = (long) (GAP_SHARE * budget.left());
        int levels = bound.violations().size();
        for (int level = 0; level < levels; level++) {
            double share = level == levels - 1 ? 1 : LEVEL_SHARE;
            lowerViolations(level, budget.stage((long) (share * (budget.left() - forGaps))));
        }
        // If the lesser levels have ended early, the others get what those have left.
        for (int level = 0; level < levels - 1; level++) {
            if (bestScore.violations().get(level) > bound.violations().get(level) && budget.left() > 2 * forGaps) {
                lowerViolations(level, budget.stage((budget.left() - forGaps) / 2));
                for (int lesser = level + 1; lesser < levels; lesser++) {
                    lowerViolations(lesser, budget.stage((budget.left() - forGaps) / (levels - lesser)));
                }
            }
        }

        Arrangement arrangement = new Arrangement(task, best);
        long useful = (long) (task.effort() * GAP_MOVES_A_UNIT * best.length);
        new GapAnnealing(arrangement, picker, dice).run(budget.stage(Math.min(budget.left(), useful)));
        keepIfBetter(arrangement.order());
    }

    private void lowerViolations(int level, Budget stage) {
        Arrangement arrangement = new Arrangement(task, best);
        new ViolationSearch(arrangement, picker, dice)
                .run(level, bound.violations().get(level), stage);
        keepIfBetter(arrangement.order());
    }

    private boolean isAtBound() {
        return bestScore.equals(bound);
    }

    private void keepIfBetter(int[] order) {
        Score score = scoreOf(order);
        if (score.compareTo(bestScore) < 0) {
            best = order;
            bestScore = score;
        }
    }

    private Score scoreOf(int[] order) {
        Arrangement arrangement = new Arrangement(task, order);
        return arrangement.score(arrangement.gaps());
    }
}
