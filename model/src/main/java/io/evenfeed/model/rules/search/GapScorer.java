package io.evenfeed.model.rules.search;

import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.rules.Unit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows the sum of the products' squared gaps through the moves of a search.
 *
 * <p>Each product has a row of slots in {@code positions}, with its units' positions in rising order. One more slot on
 * either side has the unit before the first and the unit after the last. For a product without fixed neighbours those
 * are its own last and first unit, a cycle away.
 */
final class GapScorer {
    private final int cycleLength;

    /** This array and the next are indexed by position. */
    private final int[] productAt;

    private final int[] slotAt;
    private final int[] positions;

    /** This array and the next four are indexed by product. */
    private final int[] firstSlot;

    private final int[] lastSlot;
    private final boolean[] cyclic;

    /** Of a move over a stretch: a product's first slot in the stretch, and the one after its last. 0 if it has none. */
    private final int[] movedFrom;

    private final int[] movedTo;
    private final int[] movedProducts;
    private int movedCount;

    /** By slot, the positions after a move over a stretch. */
    private final int[] trial;

    /** The sum for the present order. */
    long squares;

    GapScorer(List<Unit> units, GapFrame frame) {
        cycleLength = frame.cycleLength();
        Map<String, Integer> indexes = new LinkedHashMap<>();
        productAt = units.stream()
                .mapToInt(unit -> indexes.computeIfAbsent(unit.product(), first -> indexes.size()))
                .toArray();
        int[] counts = new int[indexes.size()];
        Arrays.stream(productAt).forEach(product -> counts[product]++);
        firstSlot = new int[counts.length];
        lastSlot = new int[counts.length];
        cyclic = new boolean[counts.length];
        movedFrom = new int[counts.length];
        movedTo = new int[counts.length];
        movedProducts = new int[counts.length];
        slotAt = new int[productAt.length];
        positions = new int[productAt.length + 2 * counts.length];
        trial = new int[positions.length];
        for (int product = 0, slot = 1; product < counts.length; slot += counts[product++] + 2) {
            firstSlot[product] = slot;
            lastSlot[product] = slot - 1;
        }
        for (int position = 0; position < productAt.length; position++) {
            place(++lastSlot[productAt[position]], position);
        }
        indexes.forEach((name, product) -> {
            GapFrame.Neighbours fixed = frame.fixed().get(name);
            cyclic[product] = fixed == null;
            if (fixed != null) {
                positions[firstSlot[product] - 1] = fixed.before();
                positions[lastSlot[product] + 1] = fixed.after();
            }
            closeCycle(product);
            for (int slot = firstSlot[product]; slot <= lastSlot[product] + (cyclic[product] ? 0 : 1); slot++) {
                squares += square(positions[slot] - positions[slot - 1]);
            }
        });
    }

    /** The sum if each product's gaps differed by no more than 1. No order has less. */
    long leastSquares() {
        long least = 0;
        for (int product = 0; product < cyclic.length; product++) {
            int count = lastSlot[product] - firstSlot[product] + 1;
            least += cyclic[product]
                    ? Bounds.leastSquares(cycleLength, count)
                    : Bounds.leastSquares(
                            positions[lastSlot[product] + 1] - positions[firstSlot[product] - 1], count + 1);
        }
        return least;
    }

    /** How much the sum would grow. A swap takes a few steps, and another move takes time in its length. */
    long change(Move move) {
        if (move.kind == Move.Kind.SWAP) {
            return productAt[move.from] == productAt[move.last()]
                    ? 0
                    : ofOneUnit(move.from, move.last()) + ofOneUnit(move.last(), move.from);
        }
        tryStretch(move);
        long change = 0;
        for (int index = 0; index < movedCount; index++) {
            change += ofProductInStretch(movedProducts[index]);
        }
        return change;
    }

    void apply(Move move) {
        squares += change(move);
        if (move.kind != Move.Kind.SWAP) {
            for (int index = 0; index < movedCount; index++) {
                int product = movedProducts[index];
                for (int slot = movedFrom[product]; slot < movedTo[product]; slot++) {
                    place(slot, trial[slot]);
                }
                closeCycle(product);
            }
        } else if (productAt[move.from] != productAt[move.last()]) {
            int slotOfLast = slotAt[move.last()];
            moveOneUnit(productAt[move.from], slotAt[move.from], move.last());
            moveOneUnit(productAt[move.last()], slotOfLast, move.from);
        }
        move.apply(productAt, 0);
    }

    /** Taking a unit out joins two gaps a and b, which adds 2ab. Putting it in splits one, which takes 2ab off. */
    private long ofOneUnit(int from, int to) {
        int product = productAt[from];
        int first = firstSlot[product];
        int last = lastSlot[product];
        if (first == last && cyclic[product]) {
            return 0;
        }
        int slot = slotAt[from];
        long before = positions[slot - 1];
        long after = positions[slot + 1];
        long joined = (from - before) * (after - from);
        if (to < before || to > after) {
            int next = -Arrays.binarySearch(positions, first, last + 1, to) - 1;
            boolean passesAll = cyclic[product] && (next == first ? slot == last : next > last && slot == first);
            if (passesAll) {
                // Round the cycle it keeps its neighbours.
                int turn = next == first ? -cycleLength : cycleLength;
                before += turn;
                after += turn;
            } else {
                before = positions[next - 1];
                after = positions[next];
            }
        }
        return 2 * (joined - (to - before) * (after - to));
    }

    private void moveOneUnit(int product, int from, int position) {
        int slot = from;
        for (; slot < lastSlot[product] && positions[slot + 1] < position; slot++) {
            place(slot, positions[slot + 1]);
        }
        for (; slot > firstSlot[product] && positions[slot - 1] > position; slot--) {
            place(slot, positions[slot - 1]);
        }
        place(slot, position);
        closeCycle(product);
    }

    private void tryStretch(Move move) {
        while (movedCount > 0) {
            movedFrom[movedProducts[--movedCount]] = 0;
        }
        for (int position = move.from; position < move.to; position++) {
            int product = productAt[position];
            if (movedFrom[product] == 0) {
                movedFrom[product] = slotAt[position];
                movedTo[product] = slotAt[position];
                movedProducts[movedCount++] = product;
            }
        }
        for (int position = move.from; position < move.to; position++) {
            trial[movedTo[productAt[move.source(position)]]++] = position;
        }
    }

    private long ofProductInStretch(int product) {
        int first = movedFrom[product];
        int last = movedTo[product] - 1;
        long change = 0;
        for (int slot = first + 1; slot <= last; slot++) {
            change += square(trial[slot] - trial[slot - 1]) - square(positions[slot] - positions[slot - 1]);
        }
        if (cyclic[product] && first == firstSlot[product] && last == lastSlot[product]) {
            return change
                    + square(cycleLength - trial[last] + trial[first])
                    - square(cycleLength - positions[last] + positions[first]);
        }
        return change
                + square(trial[first] - positions[first - 1])
                - square(positions[first] - positions[first - 1])
                + square(positions[last + 1] - trial[last])
                - square(positions[last + 1] - positions[last]);
    }

    private void place(int slot, int position) {
        positions[slot] = position;
        slotAt[position] = slot;
    }

    private void closeCycle(int product) {
        if (cyclic[product]) {
            positions[firstSlot[product] - 1] = positions[lastSlot[product]] - cycleLength;
            positions[lastSlot[product] + 1] = positions[firstSlot[product]] + cycleLength;
        }
    }

    private static long square(long gap) {
        return gap * gap;
    }
}
