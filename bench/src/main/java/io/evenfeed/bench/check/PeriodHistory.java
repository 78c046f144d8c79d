package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The orders, units, scrap and last monitor record of one period, as read from the topics. */
final class PeriodHistory {
    /** The counts of each revision that took effect, oldest first. */
    final List<Map<String, Integer>> ordered = new ArrayList<>();

    final Map<String, Integer> scrapped = new TreeMap<>();
    final Map<String, Integer> released = new TreeMap<>();
    long revision = -1;

    /** When the first and the last revision took effect. */
    long firstOrderedAt;

    long lastOrderedAt;

    /** The end of its shift, if it has one. */
    long end = Long.MAX_VALUE;

    @Nullable
    JsonNode monitor;

    private final List<String> products = new ArrayList<>();
    private final ByteArrayOutputStream units = new ByteArrayOutputStream();

    void order(Map<String, Integer> counts, long revision, long at) {
        firstOrderedAt = ordered.isEmpty() ? at : firstOrderedAt;
        lastOrderedAt = at;
        ordered.add(counts);
        this.revision = revision;
    }

    Map<String, Integer> lastOrdered() {
        return ordered.isEmpty() ? Map.of() : ordered.get(ordered.size() - 1);
    }

    /** Returns the unit's ordinal. */
    int release(String product) {
        if (!products.contains(product)) {
            products.add(product);
        }
        units.write(products.indexOf(product));
        return released.merge(product, 1, Integer::sum);
    }

    int units() {
        return units.size();
    }

    /** The workload's products have names of one letter. */
    String sequence() {
        StringBuilder sequence = new StringBuilder();
        for (byte unit : units.toByteArray()) {
            sequence.append(products.get(unit));
        }
        return sequence.toString();
    }

    double variance() {
        byte[] cycle = units.toByteArray();
        long[] last = new long[products.size()];
        for (int position = 0; position < cycle.length; position++) {
            last[cycle[position]] = (long) position - cycle.length;
        }
        double squares = 0;
        for (int position = 0; position < cycle.length; position++) {
            squares += Math.pow((double) (position - last[cycle[position]] - products.size()), 2);
            last[cycle[position]] = position;
        }
        return cycle.length == 0 ? 0 : squares / cycle.length;
    }

    static Map<String, Integer> counts(JsonNode object) {
        Map<String, Integer> counts = new TreeMap<>();
        object.properties()
                .forEach(count -> counts.put(count.getKey(), count.getValue().asInt()));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }
}
