package io.evenfeed.model.simulation;

import java.util.HashMap;
import java.util.Map;

/**
 * A trunk that works on one unit at a time, and a branch with a buffer for each product. A finished unit stays on the
 * trunk, and blocks it, until its branch is idle or has a free place.
 */
public final class ForkingLine {
    /*
     * No unit overtakes another on the trunk or in a branch, so a unit's times follow from those before it and no event
     * queue is needed. The units in a branch run back to back, and their times can be looked up again by index, so a
     * branch keeps only when its oldest and its newest unit end. That is constant memory, however long its queue.
     */

    private final Layout layout;
    private final Disturbances disturbances;
    private final Map<String, Branch> branches = new HashMap<>();
    private long trunkFreeAt;

    public ForkingLine(Layout layout, Disturbances disturbances) {
        this.layout = layout;
        this.disturbances = disturbances;
    }

    /** Sends the next unit down the line, at {@code readyAt} or as soon after it as the trunk is free. */
    public Passage admit(String product, long readyAt) {
        Branch branch = branches.computeIfAbsent(product, Branch::new);
        Passage passage = branch.admit(Math.max(readyAt, trunkFreeAt));
        trunkFreeAt = passage.leftTrunk();
        return passage;
    }

    public long trunkFreeAt() {
        return trunkFreeAt;
    }

    private final class Branch {
        private final long time;
        private final Disturbances onTrunk;
        private final Disturbances onBranch;
        private long entered;
        private long left;
        private long oldestEnds;
        private long newestEnds;

        Branch(String product) {
            time = layout.branchOf(product);
            onTrunk = disturbances.of("trunk").of(product);
            onBranch = disturbances.of("branch").of(product);
        }

        Passage admit(long start) {
            long arrived = start + onTrunk.spread(layout.trunk(), entered);
            advanceTo(arrived);
            long leftTrunk = entered - left > layout.buffer() ? oldestEnds : arrived;
            advanceTo(leftTrunk);

            long taken = Math.max(leftTrunk, newestEnds);
            long begun = taken + onBranch.downtime(entered);
            newestEnds = begun + onBranch.spread(time, entered);
            int queue = (int) (entered - left);
            if (queue == 0) {
                oldestEnds = newestEnds;
            }
            entered++;
            return new Passage(arrived, leftTrunk, taken, begun, newestEnds, queue);
        }

        private void advanceTo(long now) {
            while (left < entered && oldestEnds <= now) {
                left++;
                oldestEnds += onBranch.downtime(left) + onBranch.spread(time, left);
            }
        }
    }
}
