package io.evenfeed.model.sequencing;

/**
 * For every position still to fill, how many places up to it are not spoken for by the units that must come by then.
 * Each position adds one place, less the units due at it. A segment tree holds the sums of those and their least prefixes.
 */
final class Slack {
    private final int leaves;
    private final int[] sum;
    private final int[] leastPrefix;
    private int next;
    private int overdue;

    Slack(int[] deadlines) {
        leaves = 2 * Integer.highestOneBit(Math.max(1, deadlines.length));
        sum = new int[2 * leaves];
        leastPrefix = new int[2 * leaves];
        for (int deadline : deadlines) {
            sum[leaves + deadline]--;
        }
        for (int leaf = leaves; leaf < 2 * leaves; leaf++) {
            leastPrefix[leaf] = ++sum[leaf];
        }
        for (int node = leaves - 1; node > 0; node--) {
            join(node);
        }
    }

    /** Gives the next position to a unit with this deadline. */
    void fill(int deadline) {
        if (deadline < next) {
            overdue--;
        } else {
            int leaf = leaves + deadline;
            leastPrefix[leaf] = ++sum[leaf];
            for (int node = leaf / 2; node > 0; node /= 2) {
                join(node);
            }
        }
        overdue += 1 - sum[leaves + next++];
    }

    /** The first position still to fill with no place to spare. The last position is always one. */
    int firstTight() {
        int spare = -overdue;
        int node = leaves + next;
        while (spare + leastPrefix[node] > 0) {
            spare += sum[node++];
            node >>= Integer.numberOfTrailingZeros(node);
        }
        while (node < leaves) {
            node *= 2;
            if (spare + leastPrefix[node] > 0) {
                spare += sum[node++];
            }
        }
        return node - leaves;
    }

    private void join(int node) {
        int left = 2 * node;
        sum[node] = sum[left] + sum[left + 1];
        leastPrefix[node] = Math.min(leastPrefix[left], sum[left] + leastPrefix[left + 1]);
    }
}
