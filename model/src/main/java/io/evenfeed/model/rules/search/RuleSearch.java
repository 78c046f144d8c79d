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

    private static final long MOVES = Tune.i("moves", 50_000_000);
    /** Up to so many units a search has the same number of moves. Beyond it, the moves grow with the units. */
    public static final int UNITS_OF_A_DAY = 1_300;

    private static final int MOST_UNITS_COUNTED = 20_000;
    private static final int ORDERS_ENUMERATED = 400_000;

    private final RuleTask task;
    private final Kinds kinds;
    private final List<Long> leastViolations;
    private int[] best;
    private Score bestScore;

    private RuleSearch(RuleTask task) {
        this.task = task;
        kinds = new Kinds(task);
        leastViolations = Arrangement.byPriority(task.rules()).stream()
                .map(rules -> Level.leastViolations(rules, task.before(), task.units()))
                .toList();
        best = IntStream.range(0, task.units().size()).toArray();
        bestScore = scoreOf(best);
    }

    /** {@code progress} is told the fraction done every few milliseconds, and may throw to end the search. */
    public static Result run(RuleTask task, DoubleConsumer progress) {
        RuleSearch search = new RuleSearch(task);
        boolean proven = search.improve(progress);
        return new Result(search.kinds.withFirstOrderKept(search.best), proven);
    }

    private boolean improve(DoubleConsumer progress) {
        Score bound = new Score(leastViolations, new GapScorer(task.units(), task.frame()).leastSquares());
        if (bestScore.equals(bound)) {
            return true;
        }
        long moves = moves();
        if (Enumeration.hasAtMost(Math.min(ORDERS_ENUMERATED, 1 + (long) (task.effort() * ORDERS_ENUMERATED)), kinds)) {
            keepIfBetter(Enumeration.best(task, kinds));
            return true;
        }
        int[] spread = Starts.withKindsSpread(task, kinds);
        keepIfBetter(spread);
        keepIfBetter(Starts.inLots(task, spread));
        search(new Budget(moves, progress));
        return bestScore.equals(bound);
    }

    private void search(Budget budget) {
        Arrangement arrangement = new Arrangement(task, best);
        Dice dice = new Dice();
        ViolationSearch violations = new ViolationSearch(arrangement, dice);
        long forGaps = (long) (budget.left() * Tune.d("gshare", 0.25));
        for (int level = 0; level < leastViolations.size(); level++) {
            long share = (budget.left() - forGaps) / (leastViolations.size() - level);
            violations.run(level, leastViolations.get(level), budget.stage(share));
        }
        keepIfBetter(arrangement.order());
        new GapAnnealing(arrangement, dice)
                .run(
                        Math.min(budget.left(), (long) (task.effort()
                                * Tune.i("gper", 40_000)
                                * task.units().size())),
                        budget);
        keepIfBetter(arrangement.order());
    }

    private long moves() {
        double size = task.units().size();
        double moves =
                Math.min(5_000 * size * size, MOVES * Math.max(1, Math.min(size, MOST_UNITS_COUNTED) / UNITS_OF_A_DAY));
        return 1 + (long) (task.effort() * moves);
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
