package io.evenfeed.model.line.demand;

import io.evenfeed.model.line.input.WorkOrderLimits;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.UnitList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves named units from one period to another, or drops them. They keep their work order and their serial. */
public final class NamedCarry {
    /** What tells the units of one order apart. */
    private record Identity(String id, @Nullable String serial) {
        static Identity of(NamedUnit unit) {
            return new Identity(unit.id(), unit.serial());
        }
    }

    private NamedCarry() {}

    /** Drops the period's open units. */
    public static void drop(Period period, PendingChanges line) {
        UnitList list = line.units().of(period);
        List<NamedUnit> open = list.open(period);
        UnitList closed =
                list.withOpen(period, List.of()).withGivenUp(list.carriedOut(), UnitList.joined(list.dropped(), open));
        line.periods().put(open.isEmpty() ? period : line.withUnits(period, closed));
    }

    /**
     * Moves the chosen ones of a period's open units, and stores both periods.
     *
     * @throws Refusal if the other period cannot hold them; nothing has changed then
     */
    public static void move(Period from, Predicate<NamedUnit> chosen, Period to, PendingChanges line) {
        UnitList source = line.units().of(from);
        List<NamedUnit> moved = source.open(from).stream().filter(chosen).toList();
        if (moved.isEmpty()) {
            line.periods().put(from);
            line.periods().put(to);
            return;
        }
        UnitList target = withArrivals(to, moved, source.expedited(), line);
        List<NamedUnit> staying =
                source.open(from).stream().filter(chosen.negate()).toList();
        line.periods()
                .put(line.withUnits(
                        from,
                        source.withOpen(from, staying)
                                .withGivenUp(UnitList.joined(source.carriedOut(), moved), source.dropped())));
        line.periods().put(line.withUnits(to, target));
    }

    /** The other periods in which units of this one's order are open or announced. */
    static List<Period> holdersOf(Period origin, PendingChanges line) {
        Set<String> names = new LinkedHashSet<>();
        if (origin.named().transfers().carriedOut().total() > 0) {
            line.units().of(origin).carriedOut().stream()
                    .filter(unit -> unit.isFrom(origin))
                    .map(NamedUnit::id)
                    .distinct()
                    .forEach(id -> names.addAll(line.units().periodsOf(id)));
            names.addAll(line.units().changedPeriods());
            names.remove(origin.name());
        }
        List<Period> holders = new ArrayList<>();
        for (String name : names) {
            Period holder = line.periods().find(name);
            if (holder != null
                    && holder.named().left().total() > 0
                    && left(holder, line).stream().anyMatch(unit -> unit.isFrom(origin))) {
                holders.add(holder);
            }
        }
        return holders;
    }

    /** The units of a period's own order that are released or announced, there or in another period. */
    static List<NamedUnit> taken(Period origin, PendingChanges line) {
        UnitList list = line.units().of(origin);
        List<NamedUnit> open = holdersOf(origin, line).stream()
                .flatMap(holder -> line.units().of(holder).open(holder).stream())
                .filter(unit -> unit.isFrom(origin))
                .toList();
        return UnitList.joined(
                        list.placed().between(0, origin.progress().frontier()),
                        without(list.carriedOut(), open, origin))
                .stream()
                .filter(unit -> unit.isFrom(origin))
                .toList();
    }

    /** The period's named units that are announced or open. */
    static List<NamedUnit> left(Period period, PendingChanges line) {
        UnitList list = line.units().of(period);
        return UnitList.joined(list.placed().from(period.progress().units()), list.unplaced());
    }

    /** What a period carried out, less one unit of its own order for each of the others. The result can be changed. */
    static List<NamedUnit> without(List<NamedUnit> carriedOut, List<NamedUnit> others, Period origin) {
        Map<Identity, Integer> toRemove = new HashMap<>();
        others.forEach(unit -> toRemove.merge(Identity.of(unit), 1, Integer::sum));
        List<NamedUnit> kept = new ArrayList<>();
        // The units that were carried out first are the first to be released, so the search begins at the end.
        for (int index = carriedOut.size() - 1; index >= 0; index--) {
            NamedUnit unit = carriedOut.get(index);
            if (!unit.isFrom(origin) || toRemove.merge(Identity.of(unit), -1, Integer::sum) < 0) {
                kept.add(unit);
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    /** A unit that comes back to the period that ordered it no longer counts as carried out. */
    private static UnitList withArrivals(
            Period to, List<NamedUnit> moved, List<String> expedited, PendingChanges line) {
        UnitList list = line.units().of(to);
        KnownProducts products = KnownProducts.of(to);
        List<NamedUnit> arriving =
                moved.stream().map(unit -> unit.spelledBy(products)).toList();
        List<NamedUnit> returning =
                arriving.stream().filter(unit -> unit.isFrom(to)).toList();
        Set<String> ids = arriving.stream().map(NamedUnit::id).collect(Collectors.toSet());
        UnitList joined = list.withOpen(to, UnitList.joined(list.open(to), arriving))
                .withGivenUp(without(list.carriedOut(), returning, to), list.dropped())
                .withExpedited(Stream.concat(expedited.stream().filter(ids::contains), list.expedited().stream())
                        .distinct()
                        .limit(WorkOrderLimits.MARKED)
                        .toList());
        PeriodLimits.check(to, NamedUnit.countsOf(arriving).beyond(NamedUnit.countsOf(returning)));
        PeriodLimits.check(joined);
        return joined;
    }
}
