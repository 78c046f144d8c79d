package io.evenfeed.model.sequencing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves the units of rare products to their ideal positions, and leaves all other units in their order.
 *
 * <p>Moving a unit shifts those that it passes by one place. The shift at any position is limited, so that it takes no
 * product more than a unit further from its share. Where rare units are many, they therefore mostly exchange places.
 */
final class RareUnits {
    /** A product is rare if its mean gap is above this. */
    private static final int RARE_GAP = 200;

    private RareUnits() {}

    /** Takes and returns the product at each position. */
    static int[] moved(int[] order, UnitWindows aims) {
        int size = order.length;
        int[] units =
                Draft.byIdealPosition(aims, IntStream.range(0, size).filter(unit -> isRare(aims.product[unit], aims)));
        int longestShift = size / Arrays.stream(aims.counts).max().orElseThrow();
        int[] moved = new int[size];
        int rare = 0;
        int other = 0;
        int placesPassed = 0;
        for (int position = 0; position < size; position++) {
            placesPassed += isRare(order[position], aims) ? 1 : 0;
            while (other < size && isRare(order[other], aims)) {
                other++;
            }
            boolean must = other == size || placesPassed - rare > longestShift;
            boolean may = rare < units.length && rare - placesPassed < longestShift;
            moved[position] = must || (may && aims.ideal[units[rare]] < position + 0.5)
                    ? aims.product[units[rare++]]
                    : order[other++];
        }
        return moved;
    }

    private static boolean isRare(int product, UnitWindows aims) {
        return aims.counts[product] * RARE_GAP < aims.size;
    }
}
