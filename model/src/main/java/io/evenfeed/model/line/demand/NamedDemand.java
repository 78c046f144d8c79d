package io.evenfeed.model.line.demand;

import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Placements;
import io.evenfeed.model.line.state.UnitList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings the units of one period's order in line with its work orders, wherever those units are.
 *
 * <p>Units are counted in this order: the released ones, the announced ones, those that wait in another period, and the
 * dropped ones. So a cut cancels open units first, then comes off the shortfall, and reaches the frozen zone last.
 */
final class NamedDemand {
    /** An announced unit, and its place in the zone. */
    private record Announced(int place, NamedUnit unit) {}

    private final PendingChanges line;
    private final Period origin;
    private final UnitList list;
    private final List<Period> holders;
    private final Claims claims;

    private NamedDemand(Period origin, PendingChanges line) {
        this.line = line;
        this.origin = origin;
        list = line.units().of(origin);
        holders = NamedCarry.holdersOf(origin, line);
        claims = new Claims(list.workOrders());
    }

    static void follow(String period, PendingChanges line) {
        new NamedDemand(line.periods().get(period), line).follow();
    }

    private void follow() {
        List<NamedUnit> waiting = new ArrayList<>();
        holders.forEach(holder -> waiting.addAll(own(NamedCarry.left(holder, line))));
        List<NamedUnit> carriedOut = NamedCarry.without(list.carriedOut(), waiting, origin);
        settleReleased();
        list.scrappedElsewhere().forEach((seq, unit) -> claims.settle(unit, seq));
        own(carriedOut).forEach(unit -> claims.settle(unit, null));
        for (Announced announced : announced()) {
            if (claims.claim(announced.unit()) == null) {
                // That plans the withdrawn units anew, and so comes back here.
                Withdrawals.from(announced.place(), line);
                return;
            }
        }
        List<List<NamedUnit>> openInHolders = holders.stream()
                .map(holder -> claimed(line.units().of(holder).open(holder)))
                .toList();
        List<NamedUnit> dropped = claimed(list.dropped());
        Set<String> freed = Stream.concat(
                        waiting.stream(), list.open(origin).stream().filter(this::isOwn))
                .map(NamedUnit::serial)
                .collect(Collectors.toCollection(HashSet::new));
        Predicate<String> isTaken =
                Predicate.<String>not(freed::contains).and(line.units().takenSerials());
        // Carried units get their serials first, and carried replacements last.
        openInHolders.forEach(units -> units.replaceAll(
                unit -> isOwn(unit) && unit.replaces() == 0 ? claims.withFreeSerial(unit, isTaken) : unit));
        List<NamedUnit> open = UnitList.joined(
                list.open(origin).stream().filter(unit -> !isOwn(unit)).toList(),
                claims.unclaimed(NamedUnit.Origin.of(origin), isTaken));
        for (int index = 0; index < holders.size(); index++) {
            List<NamedUnit> units = openInHolders.get(index);
            units.replaceAll(unit -> isOwn(unit) ? claims.withFreeSerial(unit, isTaken) : unit);
            carriedOut.addAll(update(holders.get(index), units));
        }
        line.periods()
                .put(line.withUnits(
                        origin, list.withOpen(origin, open).withGivenUp(carriedOut, dropped), claims.excess()));
    }

    private void settleReleased() {
        Placements placed = list.placed();
        int released = placed.indexFrom(origin.progress().units());
        for (int index = 0; index < released; index++) {
            NamedUnit unit = placed.units().get(index);
            if (isOwn(unit)) {
                claims.settle(unit, list.scrapped().get(placed.position(index)));
            }
        }
    }

    private List<Announced> announced() {
        List<Announced> announced = new ArrayList<>();
        for (Period period : UnitList.joined(holders, List.of(origin))) {
            Placements placed = line.units().of(period).placed();
            for (int index = 0; index < period.progress().frozen(); index++) {
                NamedUnit unit = placed.at(period.progress().units() + index);
                if (unit != null && isOwn(unit)) {
                    announced.add(new Announced(line.zone().placeOf(period.name(), index), unit));
                }
            }
        }
        announced.sort(Comparator.comparingInt(Announced::place));
        return announced;
    }

    /** Gives another period these open units. Returns the units of this order that are then left there. */
    private List<NamedUnit> update(Period holder, List<NamedUnit> claimed) {
        UnitList held = line.units().of(holder);
        KnownProducts products = KnownProducts.of(holder);
        List<NamedUnit> open =
                claimed.stream().map(unit -> unit.spelledBy(products)).toList();
        if (!open.equals(held.open(holder))) {
            line.periods().put(line.withUnits(holder, held.withOpen(holder, open)));
        }
        KnownProducts spelling = KnownProducts.of(origin);
        return own(NamedCarry.left(line.periods().get(holder.name()), line)).stream()
                .map(unit -> unit.spelledBy(spelling))
                .toList();
    }

    /** The units of other orders are kept as they are. The result can be changed. */
    private List<NamedUnit> claimed(List<NamedUnit> units) {
        List<NamedUnit> kept = new ArrayList<>();
        for (NamedUnit unit : units) {
            NamedUnit claimed = isOwn(unit) ? claims.claim(unit) : unit;
            if (claimed != null) {
                kept.add(claimed);
            }
        }
        return kept;
    }

    private List<NamedUnit> own(List<NamedUnit> units) {
        return units.stream().filter(this::isOwn).toList();
    }

    private boolean isOwn(NamedUnit unit) {
        return unit.isFrom(origin);
    }
}
