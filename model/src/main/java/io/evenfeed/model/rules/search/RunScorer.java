package io.evenfeed.model.rules.search;

/** Scores a least length of runs. Only the runs that touch one of a move's cuts can change. */
final class RunScorer extends RuleScorer {
    /** It moves no unit. */
    private static final Move NO_MOVE = new Move().reverse(0, 0);

    private final int[] selected;
    private final int least;
    private final int size;
    private final int[] cuts = new int[4];

    RunScorer(int offset, int[] selected, int least) {
        super(offset);
        this.selected = selected;
        this.least = least;
        size = selected.length - offset;
    }

    @Override
    public void forEachViolation(Sink sink) {
        int run = 0;
        for (int position = -offset; size > 0 && position <= size; position++) {
            if (isSelected(position, NO_MOVE)) {
                run++;
                continue;
            }
            if (position >= 0 && run > 0 && run < least) {
                sink.accept(Math.max(0, position - 1), least - run);
            }
            run = 0;
        }
    }

    @Override
    int change(Move move) {
        if (move.kind == Move.Kind.SWAP && selected[offset + move.from] == selected[offset + move.last()]) {
            return 0;
        }
        int after = lackAtCuts(move, move.newMiddle(), move);
        return violations == 0 ? after : after - lackAtCuts(move, move.middle, NO_MOVE);
    }

    @Override
    void reorder(Move move) {
        move.apply(selected, offset);
    }

    /** What the runs that touch the cuts of {@code move} lack, in the order that {@code view} gives. */
    private int lackAtCuts(Move move, int middle, Move view) {
        boolean swap = move.kind == Move.Kind.SWAP;
        cuts[0] = move.from;
        cuts[1] = swap ? move.from + 1 : middle;
        cuts[2] = swap ? move.last() : middle;
        cuts[3] = move.to;
        int lack = 0;
        int countedUpTo = -1;
        for (int cut : cuts) {
            if (cut > countedUpTo) {
                int start = cut;
                int end = cut;
                while (end - start < least && isSelected(start - 1, view)) {
                    start--;
                }
                while (end - start < least && isSelected(end, view)) {
                    end++;
                }
                lack += end == start ? 0 : least - (end - start);
                countedUpTo = end;
            }
        }
        return lack;
    }

    private boolean isSelected(int position, Move view) {
        return position >= -offset && position < size && selected[offset + view.source(position)] == 1;
    }
}
