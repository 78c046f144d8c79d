package io.evenfeed.model.sequencing;

/**
 * For every position, how many places up to it are not spoken for by the units that must come by then. A segment tree
 * of minima in which a node also holds what was taken from all its positions.
 */
final class Slack {
    private final int size;
    private final int[] least;
    private final int[] taken;

    Slack(int[] deadlines) {
        size = deadlines.length;
        least = new int[4 * size];
        taken = new int[4 * size];
        int[] slack = new int[size];
        for (int deadline : deadlines) {
            slack[deadline]--;
        }
        for (int position = 0; position < size; position++) {
            slack[position] += 1 + (position == 0 ? 0 : slack[position - 1]);
        }
        fill(slack, 1, 0, size);
    }

    /** Takes one place from every position from {@code from} up to, but not including, {@code to}. */
    void take(int from, int to) {
        take(from, to, 1, 0, size);
    }

    /** The first position from {@code from} on with no place to spare. The last position is always one. */
    int firstTight(int from) {
        return firstTight(from, 0, 1, 0, size);
    }

    private void fill(int[] slack, int node, int left, int right) {
        if (right - left == 1) {
            least[node] = slack[left];
            return;
        }
        int middle = (left + right) / 2;
        fill(slack, 2 * node, left, middle);
        fill(slack, 2 * node + 1, middle, right);
        least[node] = Math.min(least[2 * node], least[2 * node + 1]);
    }

    private void take(int from, int to, int node, int left, int right) {
        if (from <= left && right <= to) {
            taken[node]++;
            least[node]--;
        } else if (from < right && left < to && right - left > 1) {
            int middle = (left + right) / 2;
            take(from, to, 2 * node, left, middle);
            take(from, to, 2 * node + 1, middle, right);
            least[node] = Math.min(least[2 * node], least[2 * node + 1]) - taken[node];
        }
    }

    private int firstTight(int from, int takenAbove, int node, int left, int right) {
        if (right <= from || least[node] > takenAbove) {
            return size;
        }
        if (right - left == 1) {
            return left;
        }
        int middle = (left + right) / 2;
        int found = firstTight(from, takenAbove + taken[node], 2 * node, left, middle);
        return found < size ? found : firstTight(from, takenAbove + taken[node], 2 * node + 1, middle, right);
    }
}
