package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import java.util.Arrays;

/** Draws random moves. The shares of their kinds were tuned on CSPLib's and Renault's instances, and their optimum is flat. */
final class MovePicker {
    /** No unit moves further at once, so a move's cost does not grow with the period. */
    private static final int REACH = 1_000;

    /** A {@code neverAfter} rule has to look at every pair in a reversal. */
    private static final int REVERSAL_REACH_WITH_PAIRS = 48;

    /** A long period is worked on one stretch after another, so that the arrays in use stay in the processor's cache. */
    private static final int STRETCH = 2_048;

    private static final int LONGEST_LOT = 16;
    private static final int PARTNERS_COMPARED = 6;

    private final Dice dice;
    private final Move move = new Move();
    private final int size;
    private final int reversalReach;

    /** By unit, a bit for each rule that selects it. Rules beyond the 64th share bits, which only blurs a guess. */
    private final long[] selectedBy;

    private int stretchStart;
    private int drawsLeftInStretch;

    MovePicker(RuleTask task, Dice dice) {
        this.dice = dice;
        size = task.units().size();
        boolean hasPairs = task.rules().stream().anyMatch(rule -> rule.requirement() instanceof Requirement.NeverAfter);
        reversalReach = hasPairs ? REVERSAL_REACH_WITH_PAIRS : REACH;
        selectedBy = new long[size];
        for (int index = 0; index < task.rules().size(); index++) {
            Rule rule = task.rules().get(index);
            long bit = 1L << (index % Long.SIZE);
            Arrays.setAll(
                    selectedBy,
                    unit -> selectedBy[unit] | (rule.selects(task.units().get(unit)) ? bit : 0));
        }
    }

    int anyPosition() {
        if (size <= STRETCH) {
            return dice.below(size);
        }
        if (drawsLeftInStretch-- == 0) {
            drawsLeftInStretch = 8 * STRETCH;
            stretchStart = (stretchStart + STRETCH) % size;
        }
        return (stretchStart + dice.below(STRETCH)) % size;
    }

    /** A move of the unit at this position, mostly over a long way. */
    Move forViolations(int position, Arrangement arrangement) {
        int kind = dice.below(100);
        if (kind < 25) {
            return swap(position, likest(position, REACH, 1, arrangement));
        }
        int reach = dice.below(100) < 30 ? dice.anyScale(Math.min(REACH, size)) : REACH;
        if (kind < 45) {
            return swap(position, within(position, reach));
        }
        return kind < 88 ? reversal(position, reach) : shift(position, reach);
    }

    /** Frequent products need short moves and rare ones long moves, so every scale is as likely. */
    Move forGaps(Arrangement arrangement) {
        int position = anyPosition();
        int reach = dice.anyScale(Math.min(REACH, size));
        int kind = dice.below(100);
        if (kind < 50) {
            return swap(position, kind < 25 ? likest(position, 8 * reach, 0, arrangement) : within(position, reach));
        }
        return kind < 90 ? reversal(position, reach) : shift(position, reach);
    }

    private Move swap(int one, int other) {
        return move.swap(Math.min(one, other), Math.max(one, other));
    }

    private Move reversal(int one, int reach) {
        int other = within(one, Math.min(reach, reversalReach));
        return move.reverse(Math.min(one, other), Math.max(one, other) + 1);
    }

    /** Takes one unit or a lot, from {@code one} on or up to it, to another place. */
    private Move shift(int one, int reach) {
        int other = within(one, reach);
        int units = dice.below(2) == 0 ? 1 : dice.anyScale(Math.min(LONGEST_LOT, Math.abs(other - one)));
        return one < other ? move.shift(one, one + units, other + 1) : move.shift(other, one + 1 - units, one + 1);
    }

    /** Of a few other units, the one that the fewest rules tell from this one, but at least so many. Its swap breaks least. */
    private int likest(int position, int reach, int leastDifference, Arrangement arrangement) {
        long own = selectedBy[arrangement.unitAt(position)];
        int likest = 0;
        int least = Integer.MAX_VALUE;
        for (int tried = 0; tried < PARTNERS_COMPARED; tried++) {
            int other = within(position, Math.min(reach, REACH));
            int difference = Long.bitCount(own ^ selectedBy[arrangement.unitAt(other)]);
            difference = difference < leastDifference ? Long.SIZE : difference;
            if (difference < least) {
                least = difference;
                likest = other;
            }
        }
        return likest;
    }

    /** Any other position that is at most {@code reach} away. */
    private int within(int position, int reach) {
        int lowest = Math.max(0, position - reach);
        int other = lowest + dice.below(Math.min(size - 1, position + reach) - lowest);
        return other < position ? other : other + 1;
    }
}
