package io.evenfeed.model.sequencing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds a first order of the units in O(N log N). Each position goes to the unit with the earliest ideal position,
 * unless that would leave too few places for the units that are due sooner. The order keeps every window if that is
 * possible.
 */
final class Draft {
    private static final int UNIT_BITS = 24;

    private Draft() {}

    /** Returns the unit at each position. */
    static int[] of(UnitWindows windows) {
        int size = windows.size;
        int[] waiting = byIdealPosition(windows, IntStream.range(0, size));
        DeadlineTree deadlines = new DeadlineTree(windows.latest);
        for (int position = 0; position < size; position++) {
            int chosen = firstThatFits(windows, waiting, position, deadlines.firstTight());
            int unit = waiting[chosen];
            System.arraycopy(waiting, position, waiting, position + 1, chosen - position);
            waiting[position] = unit;
            deadlines.fill(windows.latest[unit]);
        }
        return waiting;
    }

    /** After a disturbance it can happen that no unit fits. The first waiting unit is then chosen. */
    private static int firstThatFits(UnitWindows windows, int[] waiting, int position, int tightPosition) {
        for (int i = position; i < waiting.length && windows.ideal[waiting[i]] <= tightPosition + 1; i++) {
            if (windows.earliest[waiting[i]] <= position && windows.latest[waiting[i]] <= tightPosition) {
                return i;
            }
        }
        return position;
    }

    static int[] byIdealPosition(UnitWindows windows, IntStream chosen) {
        long[] keys = chosen.mapToLong(unit -> Math.round((windows.ideal[unit] + 1) * 65_536) << UNIT_BITS | unit)
                .toArray();
        Arrays.sort(keys);
        int[] units = new int[keys.length];
        Arrays.setAll(units, i -> (int) (keys[i] & ((1 << UNIT_BITS) - 1)));
        return units;
    }
}
