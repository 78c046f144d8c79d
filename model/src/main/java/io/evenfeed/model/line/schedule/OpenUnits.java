package io.evenfeed.model.line.schedule;

import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Placements;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.sequencing.Sequence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A period's open named units, in the order in which they get their product's places. Plain units come between {@code
 * carried} and {@code own}.
 *
 * @param rush those of expedited work orders, unless they are held
 * @param parked those of held work orders
 */
record OpenUnits(List<NamedUnit> rush, List<NamedUnit> carried, List<NamedUnit> own, List<NamedUnit> parked) {
    static final OpenUnits NONE = new OpenUnits(List.of(), List.of(), List.of(), List.of());

    /** The sort is stable, so the units of one work order keep their order. */
    private static final Comparator<NamedUnit> ORDER = Comparator.<NamedUnit>comparingLong(
                    unit -> unit.origin().number())
            .thenComparing(NamedUnit::workOrder, WorkOrder.Details.URGENCY)
            .thenComparingInt(NamedUnit::rank);

    static OpenUnits of(Period period, Set<String> heldProducts, PendingChanges line) {
        if (!period.named().hasList()) {
            return NONE;
        }
        UnitList list = line.units().of(period);
        Map<String, Integer> urgency = new HashMap<>();
        list.expedited().forEach(id -> urgency.put(id, urgency.size()));
        OpenUnits open = new OpenUnits(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (NamedUnit unit : list.open(period).stream().sorted(ORDER).toList()) {
            if (line.holds().parks(unit)) {
                open.parked.add(unit);
            } else if (urgency.containsKey(unit.id()) && !heldProducts.contains(unit.product())) {
                open.rush.add(unit);
            } else {
                (unit.isFrom(period) ? open.own : open.carried).add(unit);
            }
        }
        open.rush.sort(Comparator.comparingInt(unit -> urgency.getOrDefault(unit.id(), 0)));
        return open;
    }

    /** Gives the units their places in the period's plan, which has exactly what is open. */
    Period placedIn(Period period, PendingChanges line) {
        if (!period.named().hasList()) {
            return period;
        }
        Sequence sequence = period.plan().sequence();
        Map<String, Queue<NamedUnit>> first = byProduct(UnitList.joined(rush, carried));
        Map<String, Queue<NamedUnit>> last = byProduct(UnitList.joined(own, parked));
        int[] plain = sequence.products().stream()
                .mapToInt(period.plain().open()::get)
                .toArray();
        int[] positions = new int[rush.size() + carried.size() + own.size() + parked.size()];
        List<NamedUnit> units = new ArrayList<>();
        int frontier = period.progress().frontier();
        PrimitiveIterator.OfInt indexes =
                sequence.indexesFrom(frontier - period.plan().sequenceStart());
        for (int position = frontier; units.size() < positions.length; position++) {
            int index = indexes.nextInt();
            String product = sequence.products().get(index);
            NamedUnit unit = next(first, product);
            if (unit != null || plain[index]-- <= 0) {
                positions[units.size()] = position;
                units.add(unit != null ? unit : Objects.requireNonNull(next(last, product), product));
            }
        }
        UnitList list = line.units().of(period);
        return line.withUnits(
                period, list.withAllPlaced(list.placed().before(frontier).then(new Placements(positions, units))));
    }

    static List<String> productsOf(List<NamedUnit> units) {
        return units.stream().map(NamedUnit::product).toList();
    }

    private static @Nullable NamedUnit next(Map<String, Queue<NamedUnit>> queues, String product) {
        Queue<NamedUnit> queue = queues.get(product);
        return queue == null ? null : queue.poll();
    }

    private static Map<String, Queue<NamedUnit>> byProduct(List<NamedUnit> units) {
        Map<String, Queue<NamedUnit>> queues = new HashMap<>();
        units.forEach(unit -> queues.computeIfAbsent(unit.product(), product -> new ArrayDeque<>())
                .add(unit));
        return queues;
    }
}
