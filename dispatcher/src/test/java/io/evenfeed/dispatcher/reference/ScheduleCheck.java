package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Mismatch.require;
import static io.evenfeed.dispatcher.reference.Mismatch.requireEqual;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.dispatcher.reference.Ledger.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compares each step's records on the feed and the schedule topic with the ledger, and moves the ledger on by them. */
final class ScheduleCheck {
    private static final List<String> NOT_PART_OF_THE_UNIT =
            List.of("type", "line", "releasedAt", "dueAt", "expectedAt");

    private final Ledger ledger;
    private final PacingCheck pacing;

    /** What a reader of the schedule topic knows, by seq. */
    private final Map<Integer, JsonNode> announced = new HashMap<>();

    private final Set<String> serialsOnTheFeed = new HashSet<>();

    ScheduleCheck(Ledger ledger, PacingCheck pacing) {
        this.ledger = ledger;
        this.pacing = pacing;
    }

    /** A step withdraws, ends periods, releases and announces, in that order. */
    void check(ProductLine.Output output, boolean catchingUp, long now) {
        List<JsonNode> records = new ArrayList<>(output.schedule());
        checkWithdrawals(records);
        if (catchingUp) {
            require(
                    records.isEmpty() && output.feed().isEmpty(),
                    "a unit is announced or released while the line catches up");
        } else if (ledger.queue.endAllThatAreDue(now)) {
            pacing.noteDisturbance();
        }
        for (JsonNode record : output.feed()) {
            if (ledger.zone().isEmpty() && ledger.frozenUnits() > 0) {
                require(!records.isEmpty(), "a unit is released that was not announced");
                announce(records.remove(0), now);
            } else if (ledger.zone().isEmpty()) {
                takePlace(record, now);
            }
            release(record, now);
            ledger.queue.endAllThatAreDue(now);
        }
        ledger.queue.requeueBegun(now);
        for (JsonNode record : records) {
            require(ledger.zone().size() < ledger.frozenUnits(), "more units are announced than frozenUnits");
            announce(record, now);
        }
    }

    /** Takes the withdrawals off the front of the records. */
    private void checkWithdrawals(List<JsonNode> records) {
        List<Integer> seqs = new ArrayList<>();
        while (!records.isEmpty() && records.get(0).path("type").asText().equals("withdrawn")) {
            JsonNode record = records.remove(0);
            seqs.add(record.path("seq").asInt());
            requireEqual("withdrawn unit", announced.remove(record.path("seq").asInt()), unitIn(record));
            require(!record.has("expectedAt"), "a withdrawal has a time");
        }
        requireEqual(
                "seqs that are withdrawn",
                ledger.withdrawn.stream().map(Place::seq).sorted().toList(),
                seqs.stream().sorted().toList());
        ledger.withdrawn.clear();
    }

    private void announce(JsonNode record, long now) {
        requireEqual(
                "type on the schedule topic", "announced", record.path("type").asText());
        Place place = takePlace(record, now);
        announced.put(place.seq(), unitIn(record));
        pacing.noteAnnouncement(place, record);
    }

    /** The product chooses the product, within what is free and unless a rush unit or an undisturbed sequence decides. */
    private Place takePlace(JsonNode record, long now) {
        LedgerPeriod period = ledger.queue.next(now).orElseThrow(() -> new Mismatch("no unit is free to come next"));
        String product = record.path("product").asText();
        requireEqual(
                "period that comes next", period.name(), record.path("period").asText());
        require(!ledger.queue.hasEnded(period, now), "a unit that was not announced goes on after its period's end");
        require(ledger.freeProducts(period).contains(product), "the product has no unit that is open and not held");
        ledger.rushUnit(period)
                .ifPresent(rush -> requireEqual(
                        "rush unit",
                        rush.id() + " " + rush.product(),
                        record.path("workOrder").asText() + " " + product));
        Place place = ledger.takePlace(period, product);
        if (period.sequence != null && !ledger.configuration.wasEverContinuous) {
            requireEqual("product that the counts give", period.sequence.get(place.position() - 1), product);
        }
        requireEqual("next unit", recordOf(place), unitIn(record));
        return place;
    }

    private void release(JsonNode record, long now) {
        Place place = ledger.zone().get(0);
        requireEqual("released unit", recordOf(place), unitIn(record));
        requireEqual(
                "released unit, against its announcement",
                announced.getOrDefault(place.seq(), unitIn(record)),
                unitIn(record));
        require(!ledger.lineHeld && !ledger.isHeld(place), "a held unit is released");
        require(
                !record.has("serial")
                        || serialsOnTheFeed.add(record.path("serial").asText()),
                "a serial is on the feed twice");
        Unit unit = Json.unit(record);
        pacing.checkRelease(place, unit, now);
        ledger.release(unit);
    }

    private static JsonNode unitIn(JsonNode record) {
        return record.<ObjectNode>deepCopy().remove(NOT_PART_OF_THE_UNIT);
    }

    private static JsonNode recordOf(Place place) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("seq", place.seq())
                .put("period", place.period().name());
        json.put("position", place.position()).put("product", place.product()).put("ordinal", place.ordinal());
        NamedUnit unit = place.named();
        if (unit != null) {
            json.put("workOrder", unit.id()).put("serial", unit.serial).put("replaces", unit.replaces);
            unit.workOrder
                    .attributes()
                    .forEach((name, value) ->
                            json.withObjectProperty("attributes").put(name, value));
            json.properties().removeIf(field -> field.getValue().isNull());
        }
        return json;
    }
}
