package io.evenfeed.model.rules.search;

import java.util.Arrays;

/**
 * Lowers the violations of one level, and gives none back at a more important one. It makes every move that is no worse.
 * The moves that change nothing matter most: they carry the order across wide plateaus, to where a violation can be cured.
 */
final class ViolationSearch {
    private static final int AIMED_PERCENT = Tune.i("aim", 50);
    private static final int SWAP_PERCENT = Tune.i("swap", 30);
    private static final int REVERSAL_PERCENT = Tune.i("rev", 55);
    private static final int NEAR_PERCENT = Tune.i("near", 30);
    private static final int REACH = Tune.i("reach", 1000);

    private final Arrangement arrangement;
    private final Dice dice;
    private final Move move = new Move();

    /** The positions of the violations, as they were a short while ago. */
    private int[] targets = new int[64];

    private int targetCount;

    ViolationSearch(Arrangement arrangement, Dice dice) {
        this.arrangement = arrangement;
        this.dice = dice;
    }

    /** Ends when the level has no more than {@code least} violations, or the moves are spent. */
    void run(int level, long least, Budget budget) {
        Level rules = arrangement.levels[level];
        int round = Math.max(256, arrangement.size());
        while (rules.violations() > least && budget.isLeft()) {
            targetCount = 0;
            rules.forEachViolation(this::addTarget);
            int work = 0;
            while (work < round && rules.violations() > least) {
                pick();
                work += 1 + (arrangement.compare(move, level + 1) <= 0 ? arrangement.apply(move) : 0);
            }
            budget.spend(work);
        }
    }

    private void addTarget(int position, int violations) {
        if (targetCount == targets.length) {
            targets = Arrays.copyOf(targets, 2 * targetCount);
        }
        targets[targetCount++] = position;
    }

    private void pick() {
        int size = arrangement.size();
        int one = dice.below(100) < AIMED_PERCENT ? nearTarget() : dice.below(size);
        int other = dice.below(100) < NEAR_PERCENT
                ? Moves.near(one, REACH, size, dice)
                : Moves.within(one, REACH, size, dice);
        Moves.between(move, one, other, SWAP_PERCENT, REVERSAL_PERCENT, dice);
    }

    private int nearTarget() {
        return Math.max(0, targets[dice.below(targetCount)] + 1 - dice.anyScale(BACK));
    }

    private static final int BACK = Tune.i("back", 4);
}
