package io.evenfeed.model.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How many units of each product: the paper's multiplicities. Immutable, and in the order of {@link Names#ORDER}. */
public final class Counts {
    public static final Counts NONE = of(Map.of());

    private final List<String> products;
    private final int[] counts;
    private final int total;
    private final int variety;

    private Counts(List<String> products, int[] counts) {
        long sum = 0;
        int nonZero = 0;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] < 0) {
                throw new Refusal(
                        "invalid-count",
                        "count of " + products.get(i) + " is " + counts[i] + "; counts cannot be negative");
            }
            sum += counts[i];
            nonZero += Integer.signum(counts[i]);
        }
        if (sum > Integer.MAX_VALUE) {
            throw Limits.passed("the period has %,d units; the limit is %,d", sum, Limits.UNITS_OF_TWO_PRODUCTS);
        }
        this.products = products;
        this.counts = counts;
        this.total = (int) sum;
        this.variety = nonZero;
    }

    /** Counts of 0 are kept, but they affect no figure. */
    public static Counts of(Map<String, Integer> counts) {
        String[] products = counts.keySet().toArray(new String[0]);
        Arrays.sort(products, Names.ORDER);
        int[] values = new int[products.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Objects.requireNonNull(counts.get(products[i]));
        }
        return new Counts(List.of(products), values);
    }

    /** Every product that is named, including those whose count is 0. */
    public List<String> products() {
        return products;
    }

    /** The count of a product, which is 0 if it is not named. */
    public int get(String product) {
        int index = Collections.binarySearch(products, product, Names.ORDER);
        return index < 0 ? 0 : counts[index];
    }

    /** The counts in the order of {@link #products}. */
    public int[] toArray() {
        return counts.clone();
    }

    /** The paper's N. */
    public int total() {
        return total;
    }

    /** The paper's n: how many products have a count above 0. */
    public int variety() {
        return variety;
    }

    public Map<String, Integer> asMap() {
        Map<String, Integer> map = new LinkedHashMap<>();
        for (int i = 0; i < counts.length; i++) {
            map.put(products.get(i), counts[i]);
        }
        return Collections.unmodifiableMap(map);
    }

    public Counts withoutZeros() {
        return variety == counts.length ? this : variety == 0 ? NONE : only(product -> get(product) > 0);
    }

    public Counts only(Predicate<String> products) {
        List<String> kept = new ArrayList<>();
        int[] values = new int[counts.length];
        for (int i = 0; i < counts.length; i++) {
            if (products.test(this.products.get(i))) {
                values[kept.size()] = counts[i];
                kept.add(this.products.get(i));
            }
        }
        return new Counts(List.copyOf(kept), Arrays.copyOf(values, kept.size()));
    }

    /** Combines these counts with the others, product by product. A product that one side lacks counts as 0 there. */
    public Counts combine(Counts other, IntBinaryOperator how) {
        if (other.products.isEmpty() || products.equals(other.products)) {
            int[] combined = new int[counts.length];
            for (int i = 0; i < combined.length; i++) {
                combined[i] = how.applyAsInt(counts[i], other.products.isEmpty() ? 0 : other.counts[i]);
            }
            return new Counts(products, combined);
        }
        List<String> all = new ArrayList<>();
        int[] combined = new int[counts.length + other.counts.length];
        for (int mine = 0, theirs = 0; mine < counts.length || theirs < other.counts.length; ) {
            int order = mine == counts.length || theirs == other.counts.length
                    ? (mine == counts.length ? 1 : -1)
                    : Names.ORDER.compare(products.get(mine), other.products.get(theirs));
            all.add(order <= 0 ? products.get(mine) : other.products.get(theirs));
            combined[all.size() - 1] =
                    how.applyAsInt(order <= 0 ? counts[mine++] : 0, order >= 0 ? other.counts[theirs++] : 0);
        }
        return new Counts(List.copyOf(all), Arrays.copyOf(combined, all.size()));
    }

    public Counts plus(Counts other) {
        return combine(other, Math::addExact);
    }

    /** Subtracts the other counts from these, product by product. No result is below 0. */
    public Counts beyond(Counts other) {
        return combine(other, (mine, theirs) -> Math.max(0, mine - theirs));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts that && products.equals(that.products) && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return 31 * products.hashCode() + Arrays.hashCode(counts);
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
