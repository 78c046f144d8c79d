package io.evenfeed.model.line.demand;

import io.evenfeed.model.line.input.WorkOrderLimits;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.UnitList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Orders the replacement for a scrapped named unit, in the period that released it. */
public final class Replacements {
    private Replacements() {}

    public static void order(String name, int position, PendingChanges line) {
        Period period = line.periods().get(name);
        UnitList before = line.units().of(period);
        NamedUnit scrap = before.placed().at(position);
        if (scrap == null) {
            return;
        }
        WorkOrderLimits.require(
                before.scrapped().size() + 1L, WorkOrderLimits.UNITS, "scrapped units with a work order");
        long seq = before.seqAt(position, period);
        UnitList list = before.withScrap(position, seq);
        if (scrap.isFrom(period)) {
            line.periods().put(line.withUnits(period, list));
            NamedDemand.follow(name, line);
            return;
        }
        Period origin = line.periods().find(scrap.origin());
        String spare = origin == null ? null : spareSerial(scrap, origin, line);
        NamedUnit replacement = new NamedUnit(scrap.workOrder(), spare, seq, scrap.origin(), scrap.rank());
        line.periods()
                .put(line.withUnits(
                        period, list.withOpen(period, UnitList.joined(list.open(period), List.of(replacement)))));
        if (origin != null) {
            // In the books of its origin the replacement takes the place of the scrapped unit.
            UnitList books = line.units().of(origin);
            List<NamedUnit> carriedOut = NamedCarry.without(books.carriedOut(), List.of(scrap), origin);
            carriedOut.add(replacement.spelledBy(KnownProducts.of(origin)));
            line.periods()
                    .put(line.withUnits(
                            origin,
                            books.withGivenUp(carriedOut, books.dropped()).withScrapElsewhere(seq, scrap)));
            NamedDemand.follow(origin.name(), line);
        }
    }

    private static @Nullable String spareSerial(NamedUnit scrap, Period origin, PendingChanges line) {
        UnitList list = line.units().of(origin);
        Set<String> givenUp = UnitList.joined(list.carriedOut(), list.dropped()).stream()
                .map(NamedUnit::serial)
                .collect(Collectors.toCollection(HashSet::new));
        return list.workOrders().stream()
                .filter(workOrder -> workOrder.id().equals(scrap.id()))
                .flatMap(workOrder -> workOrder.serials().stream())
                .filter(serial -> !givenUp.contains(serial))
                .filter(line.units().takenSerials().negate())
                .findFirst()
                .orElse(null);
    }
}
