package io.evenfeed.model.rules.search;

/** Draws random moves. */
final class Moves {
    private static final int LONGEST_LOT = Tune.i("lot", 16);

    private Moves() {}

    /** Any other position that is at most {@code reach} away. */
    static int within(int position, int reach, int size, Dice dice) {
        int lowest = Math.max(0, position - reach);
        int other = lowest + dice.below(Math.min(size - 1, position + reach) - lowest);
        return other < position ? other : other + 1;
    }

    /** The same, but more often a near one. */
    static int near(int position, int reach, int size, Dice dice) {
        return within(position, dice.anyScale(Math.min(reach, size)), size, dice);
    }

    /** Fills {@code move} with one that takes the unit at {@code one} to or towards {@code other}. */
    static void between(Move move, int one, int other, int swapPercent, int reversalPercent, Dice dice) {
        int first = Math.min(one, other);
        int last = Math.max(one, other);
        int kind = dice.below(100);
        if (kind < swapPercent) {
            move.swap(first, last);
        } else if (kind < swapPercent + reversalPercent) {
            move.reverse(first, last + 1);
        } else {
            int units = (kind & 1) == 0 ? 1 : dice.anyScale(Math.min(LONGEST_LOT, last - first));
            move.shift(first, one == first ? first + units : last + 1 - units, last + 1);
        }
    }
}
