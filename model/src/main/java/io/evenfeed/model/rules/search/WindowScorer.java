package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Requirement;

/**
 * Scores "at most p in q" from running sums, so a window's count is one subtraction.
 *
 * <p>A move changes only the windows that cross one of its cuts. A window inside a stretch that is shifted or turned round
 * keeps its units. So scoring takes time in q, however far the units move. The sums outside a move never change.
 */
final class WindowScorer extends RuleScorer {
    private final int limit;
    private final int window;

    /** How many selected units lie before each index. */
    private final int[] sums;

    /** The index at which the last full window starts. */
    private final int lastStart;

    WindowScorer(int offset, int[] selected, Requirement.AtMost requirement) {
        super(offset);
        limit = requirement.atMost();
        window = requirement.in();
        lastStart = selected.length - window;
        sums = new int[selected.length + 1];
        for (int index = 0; index < selected.length; index++) {
            sums[index + 1] = sums[index] + selected[index];
        }
    }

    @Override
    public void forEachViolation(Sink sink) {
        for (int start = 0; start <= lastStart; start++) {
            int excess = count(start) - limit;
            if (excess > 0) {
                int last = start + window - 1;
                while (selected(last) == 0) {
                    last--;
                }
                sink.accept(Math.max(0, last - offset), excess);
            }
        }
    }

    @Override
    int change(Move move) {
        int from = move.from + offset;
        int to = move.to + offset;
        if (move.kind == Move.Kind.SWAP) {
            return ofSwap(from, to - 1);
        }
        return move.kind == Move.Kind.REVERSAL ? ofReversal(from, to) : ofShift(from, move.middle + offset, to);
    }

    @Override
    void reorder(Move move) {
        int from = move.from + offset;
        int to = move.to + offset;
        if (move.kind == Move.Kind.SWAP) {
            int gain = selected(to - 1) - selected(from);
            for (int index = from + 1; gain != 0 && index < to; index++) {
                sums[index] += gain;
            }
            return;
        }
        if (move.kind == Move.Kind.SHIFT) {
            reverse(from, move.middle + offset);
            reverse(move.middle + offset, to);
        }
        reverse(from, to);
    }

    /** A window that has both units keeps its count. */
    private int ofSwap(int first, int last) {
        int gain = selected(last) - selected(first);
        if (gain == 0) {
            return 0;
        }
        return ofGain(first - window + 1, Math.min(first, last - window), gain)
                + ofGain(Math.max(first + 1, last - window + 1), last, -gain);
    }

    /** The change if each window that starts in this range gains or loses one selected unit. */
    private int ofGain(int firstStart, int finalStart, int gain) {
        int free = gain > 0 ? limit - 1 : limit;
        int changed = 0;
        for (int start = Math.max(0, firstStart), end = Math.min(lastStart, finalStart); start <= end; start++) {
            changed += (free - count(start)) >>> 31;
        }
        return gain * changed;
    }

    /** Afterwards the sum at an index inside the stretch is {@code ends} less the present sum at its mirror image. */
    private int ofReversal(int from, int to) {
        int ends = sums[from] + sums[to];
        int change = 0;
        for (int end = Math.max(from + 1, window), stop = Math.min(to, from + window); end < stop; end++) {
            int before = sums[end - window];
            change += excess(ends - sums[from + to - end] - before) - excess(sums[end] - before);
        }
        for (int start = Math.max(from, to - window) + 1, stop = Math.min(to, lastStart + 1); start < stop; start++) {
            int after = sums[start + window];
            change += excess(after - ends + sums[from + to - start]) - excess(after - sums[start]);
        }
        return change;
    }

    private int ofShift(int from, int middle, int to) {
        int change = 0;
        int start = 0;
        int oldStart = 0;
        for (int cut = 0; cut < 3; cut++) {
            int at = cut == 0 ? from : cut == 1 ? from + to - middle : to;
            for (start = Math.max(start, at - window + 1); start < Math.min(at, lastStart + 1); start++) {
                change += excess(shiftedSum(start + window, from, middle, to) - shiftedSum(start, from, middle, to));
            }
            int oldAt = cut == 1 ? middle : at;
            for (oldStart = Math.max(oldStart, oldAt - window + 1);
                    violations > 0 && oldStart < Math.min(oldAt, lastStart + 1);
                    oldStart++) {
                change -= excess(count(oldStart));
            }
        }
        return change;
    }

    private int shiftedSum(int index, int from, int middle, int to) {
        if (index <= from || index >= to) {
            return sums[index];
        }
        return index <= from + to - middle
                ? sums[from] + sums[index + middle - from] - sums[middle]
                : sums[index - (to - middle)] + sums[to] - sums[middle];
    }

    private void reverse(int from, int to) {
        int ends = sums[from] + sums[to];
        for (int low = from + 1, high = to - 1; low <= high; low++, high--) {
            int sum = sums[low];
            sums[low] = ends - sums[high];
            sums[high] = ends - sum;
        }
    }

    private int selected(int index) {
        return sums[index + 1] - sums[index];
    }

    private int count(int start) {
        return sums[start + window] - sums[start];
    }

    /** The count beyond the limit, or 0. It has no branch, because the processor cannot predict this one. */
    private int excess(int count) {
        int over = count - limit;
        return over & ~(over >> 31);
    }
}
