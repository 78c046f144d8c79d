package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Checks that no unit of a line with settings is built twice or lost, wherever the ends of periods have moved it. */
final class Books {
    private final String line;
    private final Consumer<String> violation;
    private final Set<PeriodHistory> periods = new LinkedHashSet<>();
    private final Map<String, List<Long>> releaseTimes = new HashMap<>();

    Books(String line, Consumer<String> violation) {
        this.line = line;
        this.violation = violation;
    }

    void add(PeriodHistory period) {
        periods.add(period);
    }

    void release(String product, long time) {
        releaseTimes.computeIfAbsent(product, first -> new ArrayList<>()).add(time);
    }

    /** Every record must balance, also one that is written in the middle of a period. */
    void checkRecord(JsonNode record) {
        Map<String, Integer> wanted =
                sum(Stream.of("counts", "scrapped", "carriedIn").map(field -> counts(record, field)));
        Map<String, Integer> accounted =
                sum(Stream.of("released", "left", "carriedOut", "shortfall").map(field -> counts(record, field)));
        boolean excess = record.get("alerts").toString().contains("excess");
        boolean noneIsLost = wanted.entrySet().stream()
                .allMatch(count -> accounted.getOrDefault(count.getKey(), 0) >= count.getValue());
        if (!noneIsLost || excess == wanted.equals(accounted)) {
            violation.accept("balance: " + wanted + " are wanted and " + accounted + " accounted for in " + record);
        }
    }

    /** Call once, after all records. A line that is not held must have finished. */
    void check(boolean held, WorkOrders workOrders) {
        periods.forEach(this::checkLastRecord);
        if (!reported("carriedOut").equals(reported("carriedIn"))) {
            violation.accept(
                    "books: " + line + " carried out " + reported("carriedOut") + " and in " + reported("carriedIn"));
        }
        if (!held && !reported("left").isEmpty()) {
            violation.accept("books: " + line + " never released " + reported("left"));
        }
        if (!held) {
            workOrders.checkFinished();
        }
        Map<String, Integer> scrapped = sum(periods.stream().map(period -> period.scrapped));
        Map<String, Integer> accounted = sum(Stream.concat(
                periods.stream().map(period -> period.released), Stream.of(reported("shortfall"), reported("left"))));
        Set<String> products = new TreeSet<>(accounted.keySet());
        periods.forEach(period -> period.ordered.forEach(counts -> products.addAll(counts.keySet())));
        // A unit with a work order names it wherever it is carried, so for those the range is a single number.
        Map<String, Integer> atLeast =
                workOrders.isEmpty() ? sum(periods.stream().map(PeriodHistory::lastOrdered)) : workOrders.owed();
        for (String product : products) {
            int good = accounted.getOrDefault(product, 0) - scrapped.getOrDefault(product, 0);
            int least = atLeast.getOrDefault(product, 0);
            int most = workOrders.isEmpty()
                    ? periods.stream()
                            .mapToInt(period -> mostOwed(period, product))
                            .sum()
                    : least;
            if (good < least || good > most) {
                violation.accept(
                        "books: %s has %d of %s released, dropped or left, less scrap, and should have %d to %d"
                                .formatted(line, good, product, least, most));
            }
        }
    }

    /**
     * A cut cannot cancel the units that went before it. The feed does not say whose order a carried unit was, so any unit
     * that went between the order and its last amendment may have been this order's. That is exact for a product that
     * only one order has.
     */
    private int mostOwed(PeriodHistory period, String product) {
        long before = releaseTimes.getOrDefault(product, List.of()).stream()
                .filter(time -> period.firstOrderedAt <= time && time <= period.lastOrderedAt)
                .count();
        int highest = period.ordered.stream()
                .mapToInt(counts -> counts.getOrDefault(product, 0))
                .max()
                .orElse(0);
        return Math.max(period.lastOrdered().getOrDefault(product, 0), (int) Math.min(highest, before));
    }

    private void checkLastRecord(PeriodHistory period) {
        JsonNode record = period.monitor;
        if (record == null
                ? !period.ordered.isEmpty() || period.units() > 0
                : !counts(record, "counts").equals(period.lastOrdered())
                        || !counts(record, "released").equals(period.released)
                        || !counts(record, "scrapped").equals(period.scrapped)) {
            violation.accept("monitor: a period of %s was ordered %s, released %s and scrapped %s, not %s"
                    .formatted(line, period.lastOrdered(), period.released, period.scrapped, record));
        }
    }

    /** The sum of a field over the last monitor record of each period. */
    Map<String, Integer> reported(String field) {
        return sum(periods.stream()
                .flatMap(period -> Stream.ofNullable(period.monitor))
                .map(record -> counts(record, field)));
    }

    private static Map<String, Integer> counts(JsonNode record, String field) {
        return PeriodHistory.counts(record.path(field));
    }

    private static Map<String, Integer> sum(Stream<Map<String, Integer>> all) {
        Map<String, Integer> sum = new TreeMap<>();
        all.forEach(counts -> counts.forEach((product, count) -> sum.merge(product, count, Integer::sum)));
        return sum;
    }
}
