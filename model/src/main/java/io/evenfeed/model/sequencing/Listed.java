package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Trace;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/** A sequence of any number of products, unit by unit. */
public final class Listed implements Sequence {
    private final List<String> products;
    private final short[] units;
    private final Trace whole;

    /** The counts before every {@code stride}th unit, so that {@link #counts} does not grow with the length. */
    private final int[][] checkpoints;

    private final int stride;

    /** Each unit is an index into {@code products}. */
    public Listed(List<String> products, int[] units) {
        this.products = List.copyOf(products);
        this.units = new short[units.length];
        for (int position = 0; position < units.length; position++) {
            this.units[position] =
                    (short) Objects.checkIndex(units[position], Math.min(products.size(), Short.MAX_VALUE));
        }
        whole = Trace.of(products, units.length, position -> units[position]);
        stride = Math.max(64, 4 * products.size());
        checkpoints = new int[units.length / stride + 1][];
        checkpoints[0] = new int[products.size()];
        for (int checkpoint = 1; checkpoint < checkpoints.length; checkpoint++) {
            checkpoints[checkpoint] = countedFrom(checkpoint - 1, checkpoint * stride);
        }
    }

    /** The sequence that has these products, one for each unit. */
    public static Listed of(List<String> units) {
        List<String> products = units.stream().distinct().sorted(Names.ORDER).toList();
        return new Listed(
                products,
                units.stream()
                        .mapToInt(unit -> Collections.binarySearch(products, unit, Names.ORDER))
                        .toArray());
    }

    @Override
    public List<String> products() {
        return products;
    }

    @Override
    public int length() {
        return units.length;
    }

    @Override
    public PrimitiveIterator.OfInt indexesFrom(int position) {
        return IntStream.range(Objects.checkIndex(position, units.length + 1), units.length)
                .map(next -> units[next])
                .iterator();
    }

    @Override
    public Counts counts(int first) {
        int[] counted = countedFrom(first / stride, first);
        Map<String, Integer> counts = new HashMap<>();
        for (int product = 0; product < counted.length; product++) {
            counts.put(products.get(product), counted[product]);
        }
        return Counts.of(counts);
    }

    @Override
    public Trace trace(int first) {
        return first == units.length ? whole : Trace.of(products, first, position -> units[position]);
    }

    private int[] countedFrom(int checkpoint, int first) {
        int[] counted = checkpoints[checkpoint].clone();
        for (int position = checkpoint * stride; position < first; position++) {
            counted[units[position]]++;
        }
        return counted;
    }
}
