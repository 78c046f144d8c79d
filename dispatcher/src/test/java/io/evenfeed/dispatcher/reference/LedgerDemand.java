package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Books.Leftover;
import io.evenfeed.dispatcher.reference.Ledger.Place;
import io.evenfeed.dispatcher.reference.NamedUnit.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes the ledger's units agree with the orders. A cut takes the open units first, then the shortfall, then the carried
 * units that wait, and the announced units last.
 */
final class LedgerDemand {
    private final Ledger ledger;

    LedgerDemand(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Keeps the units that the period's work orders still ask for, cancels the others, and orders those that are missing. */
    void followWorkOrders(LedgerPeriod origin) {
        List<String> counted = new ArrayList<>();
        origin.hasNamedExcess = false;
        for (NamedUnit unit : unitsOf(origin, each -> isFinal(each) && !isScrap(each))) {
            Optional<WorkOrder> workOrder = ledger.rules.countsFor(unit);
            origin.hasNamedExcess |=
                    workOrder.filter(each -> hasRoomFor(unit, each, counted)).isEmpty();
            workOrder.ifPresent(each -> counted.add(each.id()));
        }
        for (Place place : ledger.zone()) {
            NamedUnit unit = place.named();
            if (unit != null && unit.origin.equals(origin) && !keep(unit, counted)) {
                cutZoneAt(place);
                return;
            }
        }
        ledger.named.removeAll(unitsOf(origin, unit -> unit.state == State.OPEN && !unit.isCarried()));
        for (State state : List.of(State.OPEN, State.DROPPED)) {
            for (NamedUnit unit : unitsOf(origin, each -> each.state == state && !isFinal(each))) {
                if (!keep(unit, counted)) {
                    ledger.named.remove(unit);
                }
            }
        }
        giveSerials(origin, unit -> unit.replaces == null);
        origin.workOrders.forEach(
                each -> order(origin, each, each.units() - Collections.frequency(counted, each.id())));
        giveSerials(origin, unit -> unit.replaces != null);
    }

    /** Takes back the plain units that the period has given up or announced, and no longer needs. */
    void followCounts(LedgerPeriod cut) {
        Books books = cut.plain.books;
        plainSurplus(cut).forEach((product, surplus) -> {
            Leftover unit = new Leftover(cut.plain, product);
            for (int left = surplus; left > 0; left--) {
                if (books.ownDropped.remove(unit)) {
                    books.dropped.remove(unit);
                    books.ownGivenUp.remove(unit);
                } else if (cancelCarried(unit)) {
                    books.carriedOut.remove(unit);
                    books.ownGivenUp.remove(unit);
                }
            }
        });
        List<Place> seen = new ArrayList<>();
        for (Place place :
                ledger.zone().stream().filter(each -> each.named() == null).toList()) {
            seen.add(place);
            long alike = seen.stream()
                    .filter(each -> each.period().equals(place.period())
                            && each.product().equals(place.product()))
                    .count();
            if (alike > place.period().plain.left().getOrDefault(place.product(), 0)) {
                cutZoneAt(place);
                return;
            }
        }
    }

    /** The plain units of its own order that the period has released, announced or given up, and does not need. */
    Map<String, Integer> plainSurplus(LedgerPeriod period) {
        Map<String, Integer> carried = Books.tally(period.plain.books.waiting);
        Map<String, Integer> announced = ledger.plainAnnounced(period);
        Map<String, Integer> surplus = new TreeMap<>();
        period.plain
                .owed()
                .forEach((product, owed) -> surplus.put(
                        product,
                        Math.max(0, announced.getOrDefault(product, 0) - carried.getOrDefault(product, 0)) - owed));
        return Tally.positive(surplus);
    }

    /** The replacement waits in the period that released the scrapped unit. */
    void replace(NamedUnit scrap) {
        followWorkOrders(scrap.origin);
        unitsOf(scrap.origin, unit -> Objects.equals(unit.replaces, scrap.seq))
                .forEach(unit -> unit.holder = scrap.holder);
    }

    /** Withdraws the unit with this {@code seq} and all behind it. They are open again, as their orders now describe them. */
    void withdrawFrom(int seq) {
        List<Place> behind = ledger.places.subList(seq - 1, ledger.places.size());
        List<NamedUnit> units =
                behind.stream().map(Place::named).filter(Objects::nonNull).toList();
        ledger.withdrawn.addAll(behind);
        behind.clear();
        units.forEach(unit -> unit.state = State.OPEN);
        units.stream().map(unit -> unit.origin).distinct().forEach(this::followWorkOrders);
    }

    private void cutZoneAt(Place cancelled) {
        withdrawFrom(ledger.rules.firstWithdrawn(cancelled.seq(), ledger.released.size() + 1));
    }

    private boolean cancelCarried(Leftover unit) {
        for (LedgerPeriod holder : ledger.queue.begunFirst()) {
            if (holder.plain.books.waiting.remove(unit)) {
                return holder.plain.books.carriedIn.remove(unit);
            }
        }
        return false;
    }

    /** Counts the unit if its work order still asks for it, with its product and its serial. */
    private boolean keep(NamedUnit unit, List<String> counted) {
        WorkOrder workOrder = unit.origin.workOrder(unit.id()).orElse(null);
        if (workOrder == null
                || !hasRoomFor(unit, workOrder, counted)
                || (unit.serial != null && !workOrder.listedSerials().contains(unit.serial))) {
            return false;
        }
        counted.add(workOrder.id());
        if (ledger.rules.followsAmendments(unit.state)) {
            unit.workOrder = workOrder;
        }
        return true;
    }

    /** The last of the new units replace the scrap that has no replacement yet. */
    private void order(LedgerPeriod origin, WorkOrder workOrder, int missing) {
        List<Integer> scrap =
                unitsOf(
                                origin,
                                unit -> isScrap(unit)
                                        && ledger.rules.countsFor(unit).equals(Optional.of(workOrder)))
                        .stream()
                        .map(unit -> unit.seq)
                        .filter(seq -> ledger.named.stream().noneMatch(unit -> seq.equals(unit.replaces)))
                        .sorted()
                        .toList();
        int originals = Math.max(0, missing - scrap.size());
        for (int made = 0; made < missing; made++) {
            ledger.named.add(new NamedUnit(
                    origin,
                    workOrder,
                    freeSerial(origin, workOrder),
                    made < originals ? null : scrap.get(made - originals)));
        }
    }

    /** Open units that were carried without a serial get those that are free now. */
    private void giveSerials(LedgerPeriod origin, Predicate<NamedUnit> chosen) {
        unitsOf(origin, chosen.and(unit -> unit.state == State.OPEN && unit.serial == null))
                .forEach(unit -> unit.serial = freeSerial(origin, unit.workOrder));
    }

    private @Nullable String freeSerial(LedgerPeriod origin, WorkOrder workOrder) {
        return workOrder.listedSerials().stream()
                .filter(each -> isFree(each, origin))
                .findFirst()
                .orElse(null);
    }

    private boolean isFree(String serial, LedgerPeriod origin) {
        return ledger.named.stream()
                .filter(unit -> serial.equals(unit.serial))
                .noneMatch(unit -> unit.origin.equals(origin)
                        ? ledger.rules.usesUpSerial(isScrap(unit))
                        : ledger.rules.reservesSerial(unit));
    }

    private boolean isScrap(NamedUnit unit) {
        return unit.state == State.RELEASED && ledger.scrapped.contains(unit.seq);
    }

    private List<NamedUnit> unitsOf(LedgerPeriod origin, Predicate<NamedUnit> chosen) {
        return ledger.named.stream()
                .filter(unit -> unit.origin.equals(origin) && chosen.test(unit))
                .toList();
    }

    /** No cut reaches a unit that is released, or that another period has dropped. */
    private static boolean isFinal(NamedUnit unit) {
        return unit.state == State.RELEASED || (unit.state == State.DROPPED && unit.isCarried());
    }

    private static boolean hasRoomFor(NamedUnit unit, WorkOrder workOrder, List<String> counted) {
        return unit.product().equals(workOrder.product())
                && Collections.frequency(counted, workOrder.id()) < workOrder.units();
    }
}
