package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Mismatch.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has to hold of the product's own records, whatever the reference says. */
final class Invariants {
    private final Map<String, MonitorRecord> monitor = new HashMap<>();

    /** By period, the highest count that each product has had. */
    private final Map<String, Map<String, Integer>> mostOrdered = new HashMap<>();

    private final List<String> built = new ArrayList<>();
    private final List<String> scrapped = new ArrayList<>();
    private boolean stopsAtTheEnd;

    void noteInput(Input input) {
        if (input instanceof Input.Event event
                && event.fact() instanceof Input.UnitFact unit
                && unit.type().equals("scrapped")) {
            scrapped.add(unit.product() != null ? unit.product() : built.get(unit.seq() - 1));
        }
    }

    /** The shifts are those of the line's calendar, if it has one. */
    void check(ProductLine.Output output, @Nullable DatedShifts shifts, long now) {
        output.line()
                .ifPresent(record -> stopsAtTheEnd =
                        !record.at("/settings/atEnd").asText("finish").equals("finish"));
        output.monitor().forEach(record -> checkBooks(new MonitorRecord(record)));
        for (JsonNode unit : output.feed()) {
            JsonNode end = Objects.requireNonNull(
                            monitor.get(unit.path("period").asText()))
                    .json()
                    .path("end");
            require(
                    !stopsAtTheEnd || end.isMissingNode() || now < Json.time(end),
                    "a unit goes after its period's end");
            require(new WorkingTime(shifts, Pace.NONE).next(now) == now, "a unit goes outside working time");
            built.add(unit.path("product").asText());
        }
        if (!output.feed().isEmpty()) {
            Map<String, Integer> allowed = mostOrdered.values().stream().reduce(Tally.of(scrapped), Tally::sum);
            Tally.of(built)
                    .forEach((product, count) -> require(
                            count <= allowed.getOrDefault(product, 0), "more units are built than were ordered"));
        }
        if (output.monitor().stream().anyMatch(record -> record.has("carriedIn") || record.has("carriedOut"))) {
            require(total("carriedIn").equals(total("carriedOut")), "the units carried in are not those carried out");
        }
    }

    private void checkBooks(MonitorRecord record) {
        String period = record.json().path("period").asText();
        monitor.put(period, record);
        Map<String, Integer> most = mostOrdered.computeIfAbsent(period, first -> new HashMap<>());
        record.counts("counts").forEach((product, count) -> most.merge(product, count, Math::max));
        requireBalance(record);
    }

    /** The two sides of the books are equal, unless the record has the alert {@code excess}. */
    static void requireBalance(MonitorRecord record) {
        Map<String, Integer> in = sum(record, "counts", "scrapped", "carriedIn");
        Map<String, Integer> out = sum(record, "released", "left", "carriedOut", "shortfall");
        in.forEach((product, count) -> require(count <= out.getOrDefault(product, 0), "the books have lost a unit"));
        require(
                in.equals(out) != record.texts("alerts").contains("excess"),
                "the books disagree with the alert excess");
    }

    private Map<String, Integer> total(String field) {
        return monitor.values().stream().map(record -> record.counts(field)).reduce(Map.of(), Tally::sum);
    }

    private static Map<String, Integer> sum(MonitorRecord record, String... fields) {
        return Stream.of(fields).map(record::counts).reduce(Map.of(), Tally::sum);
    }
}
