package io.evenfeed.model.sequencing;

import java.util.Arrays;

/**
 * A first order for a demand, in O(N log N): each position goes to the unit that wants to be earliest, unless that
 * would leave too few places for the units that are due sooner. If the windows can all be kept, they are.
 */
final class Draft {
    private static final int UNIT_BITS = 24;

    private Draft() {}

    /** The unit at each position. */
    static int[] of(Demand demand) {
        int size = demand.size;
        int[] waiting = byWish(demand);
        Slack slack = new Slack(demand.latest);
        for (int position = 0; position < size; position++) {
            int chosen = firstThatFits(demand, waiting, position, slack.firstTight());
            int unit = waiting[chosen];
            System.arraycopy(waiting, position, waiting, position + 1, chosen - position);
            waiting[position] = unit;
            slack.fill(demand.latest[unit]);
        }
        return waiting;
    }

    /** Only after a disturbance can it be that none fits. Then the first goes. */
    private static int firstThatFits(Demand demand, int[] waiting, int position, int tight) {
        for (int i = position; i < waiting.length && demand.ideal[waiting[i]] <= tight + 1; i++) {
            if (demand.earliest[waiting[i]] <= position && demand.latest[waiting[i]] <= tight) {
                return i;
            }
        }
        return position;
    }

    private static int[] byWish(Demand demand) {
        long[] keys = new long[demand.size];
        Arrays.setAll(keys, unit -> Math.round((demand.ideal[unit] + 1) * 65_536) << UNIT_BITS | unit);
        Arrays.sort(keys);
        int[] units = new int[keys.length];
        Arrays.setAll(units, i -> (int) (keys[i] & ((1 << UNIT_BITS) - 1)));
        return units;
    }
}
