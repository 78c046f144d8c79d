package io.evenfeed.model.rules.search;

/**
 * A change to the order of the units from {@code from} up to, but not at, {@code to}. A search tries many millions, so
 * it fills one object again and again.
 */
final class Move {
    enum Kind {
        /** The first and the last unit change places. */
        SWAP,
        /** The stretch is turned round. */
        REVERSAL,
        /** The part before {@code middle} and the part from there on change places. This shifts a unit or a lot. */
        SHIFT
    }

    Kind kind = Kind.SWAP;
    int from;
    int middle;
    int to;

    Move swap(int first, int last) {
        return set(Kind.SWAP, first, first, last + 1);
    }

    Move reverse(int from, int to) {
        return set(Kind.REVERSAL, from, from, to);
    }

    Move shift(int from, int middle, int to) {
        return set(Kind.SHIFT, from, middle, to);
    }

    int last() {
        return to - 1;
    }

    /** After a shift, the position at which the two parts meet. */
    int newMiddle() {
        return from + to - middle;
    }

    /** The position that the unit has now which the move would put at {@code position}. */
    int source(int position) {
        if (position < from || position >= to) {
            return position;
        }
        if (kind == Kind.SHIFT) {
            return position < newMiddle() ? position + middle - from : position - (to - middle);
        }
        boolean mirrored = kind == Kind.REVERSAL || position == from || position == last();
        return mirrored ? from + last() - position : position;
    }

    /**
     * Makes the move on one value for each unit.
     *
     * @param offset the index that position 0 has in {@code values}
     */
    void apply(int[] values, int offset) {
        if (kind == Kind.SWAP) {
            exchange(values, offset + from, offset + last());
            return;
        }
        if (kind == Kind.SHIFT) {
            reverse(values, offset + from, offset + middle);
            reverse(values, offset + middle, offset + to);
        }
        reverse(values, offset + from, offset + to);
    }

    private Move set(Kind kind, int from, int middle, int to) {
        this.kind = kind;
        this.from = from;
        this.middle = middle;
        this.to = to;
        return this;
    }

    private static void reverse(int[] values, int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            exchange(values, low, high);
        }
    }

    private static void exchange(int[] values, int one, int other) {
        int value = values[one];
        values[one] = values[other];
        values[other] = value;
    }
}
