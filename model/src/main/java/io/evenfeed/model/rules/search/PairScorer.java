package io.evenfeed.model.rules.search;

/** Scores "never directly after". A reversal turns every pair inside it round. The other moves change only the pairs at their cuts. */
final class PairScorer extends RuleScorer {
    private final int[] selected;

    /** Whether a selected unit may not follow the unit at this index. */
    private final int[] forbidding;

    private final int size;

    PairScorer(int offset, int[] selected, int[] forbidding) {
        super(offset);
        this.selected = selected;
        this.forbidding = forbidding;
        size = selected.length - offset;
    }

    @Override
    public void forEachViolation(Sink sink) {
        for (int position = 0; position < size; position++) {
            if (pair(position - 1, position) == 1) {
                sink.accept(position, 1);
            }
        }
    }

    @Override
    int change(Move move) {
        int change = changeAt(move.from, move.from, move) + changeAt(move.to, move.to, move);
        if (move.kind == Move.Kind.SHIFT) {
            return change + changeAt(move.middle, move.newMiddle(), move);
        }
        if (move.kind == Move.Kind.SWAP) {
            change += changeAt(move.from + 1, move.from + 1, move);
            return move.last() == move.from + 1 ? change : change + changeAt(move.last(), move.last(), move);
        }
        for (int second = offset + move.from + 1; second < offset + move.to; second++) {
            change += (forbidding[second] & selected[second - 1]) - (forbidding[second - 1] & selected[second]);
        }
        return change;
    }

    @Override
    void reorder(Move move) {
        move.apply(selected, offset);
        move.apply(forbidding, offset);
    }

    /** The pair that will end at {@code newCut}, less the one that now ends at {@code cut}. */
    private int changeAt(int cut, int newCut, Move move) {
        return pair(move.source(newCut - 1), move.source(newCut)) - pair(cut - 1, cut);
    }

    private int pair(int first, int second) {
        return first < -offset || second >= size ? 0 : forbidding[offset + first] & selected[offset + second];
    }
}
