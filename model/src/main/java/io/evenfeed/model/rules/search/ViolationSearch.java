package io.evenfeed.model.rules.search;

import java.util.Arrays;

/**
 * Lowers the violations of one level, and gives none back at a more important one. It makes every move that is no worse.
 * The moves that change nothing matter most: they carry the order across wide plateaus, to where a violation can be cured.
 *
 * <p>Below the first level few moves are allowed at all, and the plateaus are narrow. There it also makes some moves that
 * add one violation, fewer and fewer of them, and none in its last tenth.
 */
final class ViolationSearch {
    private static final int MILLION = 1_000_000;
    private static final double FIRST_SHARE_UPHILL = 0.1;
    private static final double LAST_SHARE_UPHILL = 0.001;

    /** An aimed move begins up to so many units before the place where a violation is shown. */
    private static final int AIM_SPREAD = 16;

    private final Arrangement arrangement;
    private final MovePicker picker;
    private final Dice dice;

    /** The positions of the violations, as they were a short while ago. */
    private int[] targets = new int[64];

    private int targetCount;

    ViolationSearch(Arrangement arrangement, MovePicker picker, Dice dice) {
        this.arrangement = arrangement;
        this.picker = picker;
        this.dice = dice;
    }

    /** Ends when the level has no more than {@code least} violations, or the budget's stage is spent. */
    void run(int level, long least, Budget budget) {
        Level rules = arrangement.levels[level];

        while (rules.violations() > least && budget.isLeft()) {
            targetCount = 0;
            rules.forEachViolation(this::addTarget);
            int uphill = level == 0 ? 0 : uphillInAMillion(budget.stageDone());
            int round = Math.max(256, arrangement.size()) + 4 * targetCount;
            int work = 0;
            while (work < round && rules.violations() > least) {
                work += tryMove(level, uphill > 0 && dice.below(MILLION) < uphill ? 1 : 0);
            }
            budget.spend(work + arrangement.takeScoringWork());
        }
    }

    /** Returns the work that it took. */
    private int tryMove(int level, int tolerated) {
        int position = dice.below(2) == 0
                ? Math.max(0, targets[dice.below(targetCount)] + 1 - dice.anyScale(AIM_SPREAD))
                : picker.anyPosition();
        Move move = picker.forViolations(position, arrangement);
        int above = arrangement.compare(move, level);
        boolean allowed = above < 0 || (above == 0 && arrangement.levels[level].change(move, tolerated) <= tolerated);
        return 1 + (allowed ? arrangement.apply(move) : 0);
    }

    private void addTarget(int position, int violations) {
        if (targetCount == targets.length) {
            targets = Arrays.copyOf(targets, 2 * targetCount);
        }
        targets[targetCount++] = position;
    }

    private static int uphillInAMillion(double done) {
        return done > 0.9
                ? 0
                : (int) (MILLION * FIRST_SHARE_UPHILL * StrictMath.pow(LAST_SHARE_UPHILL / FIRST_SHARE_UPHILL, done));
    }
}
