package io.evenfeed.dispatcher.cli.tail;

import static io.evenfeed.dispatcher.cli.tail.RecordFields.figure;
import static io.evenfeed.dispatcher.cli.tail.RecordFields.text;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.dispatcher.cli.lines.WaitText;
import io.evenfeed.dispatcher.cli.output.Listing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A monitor record as one line for a person. */
final class MonitorText {
    private static final int MOST_PRODUCTS_LISTED = 6;
    private static final int MOST_WORK_ORDERS_LISTED = 6;
    private static final int MOST_RULES_LISTED = 6;

    private MonitorText() {}

    static String of(JsonNode period) {
        StringJoiner line = new StringJoiner("  ");
        line.add(text(period, "at")).add(text(period, "line")).add(text(period, "period"));
        line.add(text(period, "status")).add(progress(period));
        addUnits(line, "carried in", period.path("carriedIn"));
        addUnits(line, "carried out", period.path("carriedOut"));
        addUnits(line, "shortfall", period.path("shortfall"));
        addWorkOrders(line, period);
        JsonNode waiting = period.path("waiting");
        // Waiting for the takt is what a paced line does all day.
        if (waiting.has("reason") && !text(waiting, "reason").equals("takt")) {
            line.add(WaitText.of(text(waiting, "reason"), waiting.path("until").textValue()));
        }
        if (period.has("variance")) {
            String quality =
                    period.path("optimal").asBoolean() ? "optimal" : "lower bound " + figure(period, "lowerBound");
            line.add("variance " + figure(period, "variance") + " (" + quality + "; in batches "
                    + figure(period, "batchVariance") + ")");
            line.add("max deviation " + figure(period, "maxDeviation"));
        }
        if (period.path("observed").path("units").asLong() > 0) {
            line.add("observed variance " + figure(period.path("observed"), "variance"));
        }
        addViolations(line, period);
        JsonNode adherence = period.path("adherence");
        if (adherence.path("outOfOrder").asLong() > 0) {
            line.add(text(adherence, "outOfOrder") + " of " + text(adherence, "arrived") + " arrived out of order");
        }
        if (!period.path("alerts").isEmpty()) {
            line.add("alerts: " + joined(period.path("alerts")));
        }
        period.path("warnings").forEach(warning -> line.add("warning: " + text(warning, "message")));
        return line.toString();
    }

    /** The units released, of those that were ordered or carried in. */
    private static String progress(JsonNode period) {
        Map<String, Long> wanted = new LinkedHashMap<>();
        for (String field : List.of("counts", "carriedIn")) {
            period.path(field).forEachEntry((product, count) -> wanted.merge(product, count.asLong(), Long::sum));
        }
        JsonNode released = period.path("released");
        if (wanted.size() > MOST_PRODUCTS_LISTED) {
            return total(released) + "/" + (total(period.path("counts")) + total(period.path("carriedIn")))
                    + " units of " + wanted.size() + " products";
        }
        return wanted.entrySet().stream()
                .map(count ->
                        count.getKey() + " " + released.path(count.getKey()).asLong() + "/" + count.getValue())
                .collect(Collectors.joining(", "));
    }

    private static void addUnits(StringJoiner line, String label, JsonNode counts) {
        List<String> products = aboveZero(counts);
        if (products.size() > MOST_PRODUCTS_LISTED) {
            line.add(label + ": " + total(counts) + " units of " + products.size() + " products");
        } else if (!products.isEmpty()) {
            line.add(label + ": " + String.join(", ", products));
        }
    }

    private static void addWorkOrders(StringJoiner line, JsonNode period) {
        JsonNode totals = period.path("workOrderTotals");
        if (totals.has("total")) {
            line.add("work orders released " + text(totals, "finished") + "/" + text(totals, "total"));
        }
        JsonNode next = period.path("coming").path(0);
        if (next.has("workOrder")) {
            line.add("next: work order " + text(next, "workOrder")
                    + (next.has("serial") ? ", serial " + text(next, "serial") : ""));
        }
        List<String> held = period.path("heldWorkOrders")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        if (held.size() > MOST_WORK_ORDERS_LISTED) {
            line.add(Listing.amount(held.size(), "work order") + " held");
        } else if (!held.isEmpty()) {
            line.add("work orders held: " + String.join(", ", held));
        }
        if (period.has("frozen")) {
            line.add(text(period, "frozen") + " frozen");
        }
    }

    private static void addViolations(StringJoiner line, JsonNode period) {
        JsonNode violations = period.path("violations");
        if (violations.isEmpty()) {
            return;
        }
        List<String> broken = aboveZero(violations);
        String counted = broken.size() > MOST_RULES_LISTED
                ? total(violations) + " of " + broken.size() + " rules"
                : broken.isEmpty() ? "none" : String.join(", ", broken);
        line.add("violations: " + counted + (period.path("provisional").asBoolean() ? " (provisional)" : ""));
        long released = total(period.path("released"));
        period.path("marks")
                .valueStream()
                .filter(mark -> mark.path("position").asLong() > released)
                .findFirst()
                .ifPresent(mark ->
                        line.add("position " + text(mark, "position") + " violates " + joined(mark.path("violates"))));
    }

    /** Each name with its count. */
    private static List<String> aboveZero(JsonNode counts) {
        return counts.propertyStream()
                .filter(count -> count.getValue().asLong() > 0)
                .map(count -> count.getKey() + " " + count.getValue().asLong())
                .toList();
    }

    private static String joined(JsonNode names) {
        return names.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
    }

    private static long total(JsonNode counts) {
        return counts.valueStream().mapToLong(JsonNode::asLong).sum();
    }
}
