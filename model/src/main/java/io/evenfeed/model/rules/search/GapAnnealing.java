package io.evenfeed.model.rules.search;

/**
 * Makes an order even by simulated annealing on its squared gaps, with moves that give no violation back. The rare
 * products, whose gaps are long, settle at high temperatures, and the frequent ones at low temperatures.
 */
final class GapAnnealing {
    private static final int STAGES = 64;
    private static final double MIN_TEMPERATURE = Tune.d("tmin", 2);
    private static final double MAX_TEMPERATURE = Tune.d("tmax", 3000);
    private static final int SWAP_PERCENT = Tune.i("gswap", 50);
    private static final int REVERSAL_PERCENT = Tune.i("grev", 40);
    private static final int SWAP_REACH = Tune.i("greach", 1000);
    private static final int STRETCH_REACH = Tune.i("gstretch", 1000);

    /** Metropolis' rule takes a move that costs up to −T·ln(u), for a uniform u. These are values of −ln(u). */
    private static final double[] QUANTILES = new double[1024];

    static {
        java.util.Arrays.setAll(QUANTILES, i -> -StrictMath.log((i + 0.5) / 1024));
    }

    private final Arrangement arrangement;
    private final GapScorer gaps;
    private final Dice dice;
    private final Move move = new Move();

    GapAnnealing(Arrangement arrangement, Dice dice) {
        this.arrangement = arrangement;
        this.dice = dice;
        gaps = arrangement.gaps();
    }

    void run(long moves, Budget budget) {
        long least = gaps.leastSquares();
        double hottest = Math.max(2, Math.min(MAX_TEMPERATURE, TF * (gaps.squares - least) / arrangement.size()));
        for (int stage = 0; stage < STAGES; stage++) {
            double temperature = stage == STAGES - 1
                    ? 0
                    : hottest * StrictMath.pow(MIN_TEMPERATURE / hottest, stage / (STAGES - 2.0));
            budget.stage(moves / STAGES);
            while (budget.isLeft() && gaps.squares > least) {
                int work = 0;
                while (work < 256 && gaps.squares > least) {
                    work += tryMove(temperature * QUANTILES[dice.below(QUANTILES.length)]);
                }
                budget.spend(work);
            }
        }
    }

    private static final double TF = Tune.d("tf", 1);

    /** Returns the work that it took. Of the two tests, the cheaper comes first. */
    private int tryMove(double tolerance) {
        int size = arrangement.size();
        int one = dice.below(size);
        int depth = arrangement.levels.length;
        if (dice.below(100) < SWAP_PERCENT) {
            int other = Moves.near(one, SWAP_REACH, size, dice);
            move.swap(Math.min(one, other), Math.max(one, other));
            if (gaps.change(move) > tolerance) return 1;
            return 2 + (arrangement.compare(move, depth) <= 0 ? apply() : 0);
        }
        Moves.between(
                move,
                one,
                Moves.near(one, STRETCH_REACH, size, dice),
                0,
                REVERSAL_PERCENT * 100 / (100 - SWAP_PERCENT),
                dice);
        int violations = arrangement.compare(move, depth);
        if (violations > 0) {
            return 2;
        }
        return 3 + (move.to - move.from) / 4 + (violations < 0 || gaps.change(move) <= tolerance ? apply() : 0);
    }

    private int apply() {
        gaps.apply(move);
        return 1 + arrangement.apply(move);
    }
}
