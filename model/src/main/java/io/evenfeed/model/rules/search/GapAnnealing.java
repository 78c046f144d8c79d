package io.evenfeed.model.rules.search;

import java.util.stream.IntStream;

/**
 * Makes an order even by simulated annealing on its squared gaps, with moves that give no violation back. The rare
 * products, whose gaps are long, settle at high temperatures, and the frequent ones at low temperatures.
 */
final class GapAnnealing {
    private static final double MIN_TEMPERATURE = 1;
    private static final double MAX_TEMPERATURE = 3_000;
    private static final int MOVES_A_ROUND = 1_024;

    /** Metropolis' rule takes a move that costs up to −T·ln(u), for a uniform u. These are values of −ln(u). */
    private static final double[] QUANTILES = IntStream.range(0, 1_024)
            .mapToDouble(index -> -StrictMath.log((index + 0.5) / 1_024))
            .toArray();

    private final Arrangement arrangement;
    private final GapScorer gaps;
    private final MovePicker picker;
    private final Dice dice;

    GapAnnealing(Arrangement arrangement, MovePicker picker, Dice dice) {
        this.arrangement = arrangement;
        this.picker = picker;
        this.dice = dice;
        gaps = arrangement.gaps();
    }

    /** An order that is nearly even starts cool. The last twentieth takes no move that is worse. */
    void run(Budget budget) {
        long least = gaps.leastSquares();
        double excessOfAUnit = (double) (gaps.squares - least) / arrangement.size();
        double hottest = Math.max(4 * MIN_TEMPERATURE, Math.min(MAX_TEMPERATURE, excessOfAUnit));
        while (budget.isLeft() && gaps.squares > least) {
            double done = budget.stageDone();
            double temperature = done > 0.95 ? 0 : hottest * StrictMath.pow(MIN_TEMPERATURE / hottest, done);
            int work = 0;
            while (work < MOVES_A_ROUND && gaps.squares > least) {
                work += tryMove(temperature * QUANTILES[dice.below(QUANTILES.length)]);
            }
            budget.spend(work + arrangement.takeScoringWork());
        }
    }

    /** Returns the work that it took. Of the two tests, the cheaper comes first. */
    private int tryMove(double tolerance) {
        Move move = picker.forGaps(arrangement);
        int depth = arrangement.levels.length;
        if (move.kind == Move.Kind.SWAP) {
            return gaps.change(move) > tolerance ? 1 : 2 + (arrangement.compare(move, depth) <= 0 ? apply(move) : 0);
        }
        int violations = arrangement.compare(move, depth);
        if (violations > 0) {
            return 1;
        }
        return 2 + (move.to - move.from) / 6 + (violations < 0 || gaps.change(move) <= tolerance ? apply(move) : 0);
    }

    private int apply(Move move) {
        gaps.apply(move);
        return 1 + arrangement.apply(move);
    }
}
