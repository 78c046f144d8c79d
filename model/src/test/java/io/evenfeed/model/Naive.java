package io.evenfeed.model;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Fraction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The figures straight from their definitions, on units written out in full: the oracle for the model's shortcuts. */
public final class Naive {
    private Naive() {}

    /** One unit for each letter. */
    public static List<String> letters(String word) {
        return word.chars().mapToObj(Character::toString).toList();
    }

    public static List<String> list(Iterable<String> units) {
        List<String> list = new ArrayList<>();
        units.forEach(list::add);
        return list;
    }

    public static Counts counts(List<String> units) {
        Map<String, Integer> counts = new HashMap<>();
        units.forEach(product -> counts.merge(product, 1, Integer::sum));
        return Counts.of(counts);
    }

    /** The steps from the unit at this position to the next of the same product, round the cycle. */
    public static int gap(List<String> units, int position) {
        int gap = 1;
        while (!units.get((position + gap) % units.size()).equals(units.get(position))) {
            gap++;
        }
        return gap;
    }

    public static long squaredGaps(List<String> units) {
        long squares = 0;
        for (int position = 0; position < units.size(); position++) {
            long gap = gap(units, position);
            squares += gap * gap;
        }
        return squares;
    }

    /** The mean of (gap − n)². */
    public static Fraction variance(List<String> units) {
        int products = Set.copyOf(units).size();
        long squares = 0;
        for (int position = 0; position < units.size(); position++) {
            long excess = (long) gap(units, position) - products;
            squares += excess * excess;
        }
        return Fraction.of(squares, Math.max(1, units.size()));
    }

    /** The largest |released − t·m/N| of any product after any number t of units. */
    public static Fraction maxDeviation(List<String> units) {
        long most = 0;
        for (String product : Set.copyOf(units)) {
            long count = Collections.frequency(units, product);
            long released = 0;
            for (int t = 1; t <= units.size(); t++) {
                released += units.get(t - 1).equals(product) ? 1 : 0;
                most = Math.max(most, Math.abs(released * units.size() - t * count));
            }
        }
        return Fraction.of(most, Math.max(1, units.size()));
    }
}
