package io.evenfeed.bench.rules.days;

import io.evenfeed.model.cycle.Counts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** A seeded day like those of a car plant: a few common products, many rare ones, and ratios that are nearly full. */
public final class GeneratedDay {
    private static final int UNITS = 1_300;
    private static final int PRODUCTS = 120;
    private static final int RULES = 20;
    private static final int RULES_AT_PRIORITY_1 = 7;
    private static final int[][] AT_MOST_IN = {{1, 2}, {2, 3}, {1, 3}, {2, 5}, {1, 4}, {1, 5}, {1, 6}, {1, 8}, {1, 10}};

    private GeneratedDay() {}

    /** A day of 1,300 times {@code scale} units. Every scale has the same products, shares and rules. */
    public static Day of(int scale) {
        Random random = new Random(1);
        Map<String, Integer> drawn = new HashMap<>();
        for (int unit = 0; unit < UNITS; unit++) {
            int product = unit < PRODUCTS ? unit + 1 : (int) Math.pow(PRODUCTS, random.nextDouble());
            drawn.merge("P" + product, 1, Integer::sum);
        }
        Counts counts = Counts.of(drawn);
        List<Ratio> ratios = new ArrayList<>();
        for (int rule = 0; rule < RULES; rule++) {
            ratios.add(ratio(counts, rule < RULES_AT_PRIORITY_1 ? 1 : 2, random));
        }
        drawn.replaceAll((product, count) -> count * scale);
        return Day.of(UNITS * scale + " units", Counts.of(drawn), ratios);
    }

    /** Selects products at random until they fill 80 to 95% of what the ratio allows, or 50 to 90% at priority 2. */
    private static Ratio ratio(Counts counts, int priority, Random random) {
        int[] limit = AT_MOST_IN[random.nextInt(AT_MOST_IN.length)];
        double load = priority == 1 ? 0.8 + 0.15 * random.nextDouble() : 0.5 + 0.4 * random.nextDouble();
        double room = load * UNITS * limit[0] / limit[1];
        List<String> products = new ArrayList<>(counts.products());
        Collections.shuffle(products, random);
        Set<String> selected = new HashSet<>();
        for (String product : products) {
            if (counts.get(product) <= room) {
                selected.add(product);
                room -= counts.get(product);
            }
        }
        return new Ratio(selected, limit[0], limit[1], priority);
    }
}
