package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Mismatch.requireEqual;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.dispatcher.reference.Ledger.Place;
import io.evenfeed.dispatcher.reference.LedgerEvents.Arrival;
import io.evenfeed.dispatcher.reference.NamedUnit.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compares the monitor with the ledger: the books, the progress of each work order, and the adherence. */
final class ProgressCheck {
    private record Written(MonitorRecord record, long at, Set<Integer> gone) {}

    /** A row of the monitor's {@code workOrders}. Units that were carried in have a row of their own. */
    private record Key(String origin, String id) {}

    private record Progress(int quantity, long released, long completed, long scrapped, long left, long dropped) {
        boolean isEmpty() {
            return quantity + released + left + dropped == 0;
        }
    }

    private final Ledger ledger;
    private final LedgerEvents events;
    private final Map<String, Written> lastRecords = new HashMap<>();

    ProgressCheck(Ledger ledger, LedgerEvents events) {
        this.ledger = ledger;
        this.events = events;
    }

    void checkNew(JsonNode json, long now) {
        String name = json.path("period").asText();
        MonitorRecord actual = new MonitorRecord(json);
        lastRecords.put(name, new Written(actual, now, Set.copyOf(ledger.gone)));
        check(
                ledger.find(name).orElseThrow(() -> new Mismatch("the product reports the unknown period " + name)),
                actual,
                ledger.gone);
        actual.require(
                "frozen", ledger.zone().size(), actual.json().path("frozen").asInt());
        actual.require("heldWorkOrders", List.copyOf(ledger.heldWorkOrders), actual.texts("heldWorkOrders"));
        for (JsonNode row : json.path("workOrders")) {
            actual.require(
                    "workOrders/held",
                    ledger.heldWorkOrders.contains(row.path("id").asText()),
                    row.path("held").asBoolean());
        }
    }

    /** A period's last record is true once a second has passed since it was written. {@code cleared} need not renew it. */
    void checkStanding(long now) {
        for (LedgerPeriod period : ledger.periods) {
            Written last = lastRecords.get(period.name());
            if (last == null) {
                throw new Mismatch("the product has not reported period " + period.name());
            } else if (now >= last.at() + MonitorCheck.PROGRESS_INTERVAL) {
                Set<Integer> gone = new HashSet<>(ledger.gone);
                gone.removeIf(
                        seq -> events.cleared.contains(seq) && !last.gone().contains(seq));
                check(period, last.record(), gone);
            }
        }
        if (lastRecords.values().stream().allMatch(last -> now >= last.at() + MonitorCheck.PROGRESS_INTERVAL)) {
            requireEqual("all units carried out, against all carried in", total("carriedIn"), total("carriedOut"));
        }
    }

    /** Whether the product says that the period waits for its search. The reference line checks when it may. */
    boolean isDraft(LedgerPeriod period) {
        return requireNonNull(lastRecords.get(period.name())).record().json().has("provisional");
    }

    private void check(LedgerPeriod period, MonitorRecord actual, Set<Integer> gone) {
        List<Place> released = ledger.places.subList(0, ledger.released.size()).stream()
                .filter(place -> place.period().equals(period))
                .toList();
        actual.requireCounts("counts", period.counts());
        actual.requireCounts(
                "released", Tally.of(released.stream().map(Place::product).toList()));
        actual.requireCounts(
                "scrapped",
                Tally.of(released.stream()
                        .filter(place -> ledger.scrapped.contains(place.seq()))
                        .map(Place::product)
                        .toList()));
        actual.requireCounts("left", ledger.left(period));
        actual.requireCounts(
                "shortfall",
                Tally.sum(
                        Books.tally(period.plain.books.dropped),
                        Ledger.products(ledger.namedIn(period, State.DROPPED).stream())));
        actual.require(
                "complete",
                ledger.left(period).isEmpty(),
                actual.json().path("status").asText().equals("complete"));
        actual.require(
                "excess",
                period.hasNamedExcess || !ledger.demand.plainSurplus(period).isEmpty(),
                actual.texts("alerts").contains("excess"));
        actual.require("workOrders", progress(period, gone), progressIn(actual.json()));
        checkAdherence(period, actual);
        if (!period.hasNamedExcess) {
            Invariants.requireBalance(actual);
        }
    }

    private Map<String, Integer> total(String field) {
        return lastRecords.values().stream()
                .map(last -> last.record().counts(field))
                .reduce(Map.of(), Tally::sum);
    }

    private void checkAdherence(LedgerPeriod period, MonitorRecord actual) {
        List<Arrival> own = events.arrivals.stream()
                .filter(each -> each.place().period().equals(period))
                .toList();
        List<Integer> behind = own.stream()
                .filter(each -> ledger.rules.isOutOfOrder(each.place().seq(), each.highestBefore()))
                .map(each -> each.highestBefore() - each.place().seq())
                .toList();
        actual.requireText("adherence/arrived", own.isEmpty() ? null : own.size());
        actual.requireText("adherence/outOfOrder", own.isEmpty() ? null : behind.size());
        actual.requireText(
                "adherence/furthestBehind",
                own.isEmpty() ? null : behind.stream().reduce(0, Math::max));
    }

    private Map<Key, Progress> progress(LedgerPeriod period, Set<Integer> gone) {
        Map<Key, List<NamedUnit>> rows = new HashMap<>();
        period.workOrders.forEach(each -> rows.put(new Key(period.name(), each.id()), new ArrayList<>()));
        ledger.named.stream()
                .filter(unit -> unit.holder.equals(period))
                .forEach(
                        unit -> rows.computeIfAbsent(new Key(unit.origin.name(), unit.id()), first -> new ArrayList<>())
                                .add(unit));
        Map<Key, Progress> progress = new HashMap<>();
        rows.forEach((key, units) -> {
            List<Integer> seqs = units.stream()
                    .filter(unit -> unit.state == State.RELEASED)
                    .map(unit -> unit.seq)
                    .toList();
            long left = units.stream().filter(NamedUnit::isLeft).count();
            progress.put(
                    key,
                    new Progress(
                            key.origin().equals(period.name())
                                    ? period.workOrder(key.id())
                                            .map(WorkOrder::units)
                                            .orElse(0)
                                    : 0,
                            seqs.size(),
                            seqs.stream()
                                    .filter(seq -> ledger.rules.countsAsCompleted(
                                            gone.contains(seq), ledger.scrapped.contains(seq)))
                                    .count(),
                            seqs.stream().filter(ledger.scrapped::contains).count(),
                            left,
                            units.stream()
                                    .filter(unit -> unit.state == State.DROPPED)
                                    .count()));
        });
        progress.values().removeIf(Progress::isEmpty);
        return progress;
    }

    private static Map<Key, Progress> progressIn(JsonNode record) {
        Map<Key, Progress> progress = new HashMap<>();
        for (JsonNode row : record.path("workOrders")) {
            progress.put(
                    new Key(
                            row.path("carriedFrom").asText(record.path("period").asText()),
                            row.path("id").asText()),
                    new Progress(
                            row.path("quantity").asInt(),
                            row.path("released").asInt(),
                            row.path("completed").asInt(),
                            row.path("scrapped").asInt(),
                            row.path("left").asInt(),
                            row.path("dropped").asInt()));
        }
        progress.values().removeIf(Progress::isEmpty);
        return progress;
    }
}
