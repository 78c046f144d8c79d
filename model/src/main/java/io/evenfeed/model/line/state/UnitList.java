package io.evenfeed.model.line.state;

import io.evenfeed.model.line.input.WorkOrder;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A period's work orders and named units. It changes when the period is disturbed, and not as units are released.
 *
 * @param workOrders those of the period's own order
 * @param placed the units that are released, announced or planned here
 * @param unplaced units that have yet to get a place. Every step places them before it ends, so none is ever stored.
 * @param carriedOut the units that went on to another period
 * @param dropped the units that were dropped at the period's end
 * @param scrapped the {@code seq} of each scrapped unit, by its position
 * @param stretches the {@code seq} at each position from which units were once released without interruption. The
 *     period's progress has the latest such stretch.
 * @param expedited the ids of the work orders that go first, the most urgent first
 * @param scrappedElsewhere by their {@code seq}, the units of its order that were carried out and then scrapped
 */
public record UnitList(
        List<WorkOrder> workOrders,
        Placements placed,
        List<NamedUnit> unplaced,
        List<NamedUnit> carriedOut,
        List<NamedUnit> dropped,
        NavigableMap<Integer, Long> scrapped,
        NavigableMap<Integer, Long> stretches,
        List<String> expedited,
        NavigableMap<Long, NamedUnit> scrappedElsewhere) {
    public static final UnitList NONE = new UnitList(
            List.of(),
            Placements.NONE,
            List.of(),
            List.of(),
            List.of(),
            Collections.emptyNavigableMap(),
            Collections.emptyNavigableMap(),
            List.of(),
            Collections.emptyNavigableMap());

    /** The units that are neither released nor announced. */
    public List<NamedUnit> open(Period period) {
        return joined(placed.from(period.progress().frontier()), unplaced);
    }

    /** The {@code seq} of the period's released unit at this position. */
    public long seqAt(int position, Period period) {
        Period.Progress progress = period.progress();
        if (position >= progress.unbrokenFrom()) {
            return progress.seqAt(position);
        }
        Map.Entry<Integer, Long> stretch = Objects.requireNonNull(stretches.floorEntry(position));
        return stretch.getValue() + position - stretch.getKey();
    }

    /** The ids of the work orders that the period orders, or of which it has a place for a unit. */
    public Set<String> ids() {
        Set<String> ids = new HashSet<>();
        workOrders.forEach(workOrder -> ids.add(workOrder.id()));
        placed.units().forEach(unit -> ids.add(unit.id()));
        return ids;
    }

    public UnitList withWorkOrders(List<WorkOrder> others) {
        return new UnitList(
                others, placed, unplaced, carriedOut, dropped, scrapped, stretches, expedited, scrappedElsewhere);
    }

    /** The list with other {@linkplain #open open} units, which have no places yet. */
    public UnitList withOpen(Period period, List<NamedUnit> open) {
        return new UnitList(
                workOrders,
                placed.before(period.progress().frontier()),
                List.copyOf(open),
                carriedOut,
                dropped,
                scrapped,
                stretches,
                expedited,
                scrappedElsewhere);
    }

    public UnitList withAllPlaced(Placements all) {
        return new UnitList(
                workOrders, all, List.of(), carriedOut, dropped, scrapped, stretches, expedited, scrappedElsewhere);
    }

    public UnitList withGivenUp(List<NamedUnit> allCarriedOut, List<NamedUnit> allDropped) {
        return new UnitList(
                workOrders,
                placed,
                unplaced,
                List.copyOf(allCarriedOut),
                List.copyOf(allDropped),
                scrapped,
                stretches,
                expedited,
                scrappedElsewhere);
    }

    public UnitList withScrap(int position, long seq) {
        return new UnitList(
                workOrders,
                placed,
                unplaced,
                carriedOut,
                dropped,
                with(scrapped, position, seq),
                stretches,
                expedited,
                scrappedElsewhere);
    }

    public UnitList withScrapElsewhere(long seq, NamedUnit unit) {
        return new UnitList(
                workOrders,
                placed,
                unplaced,
                carriedOut,
                dropped,
                scrapped,
                stretches,
                expedited,
                with(scrappedElsewhere, seq, unit));
    }

    public UnitList withStretch(int position, long seq) {
        return new UnitList(
                workOrders,
                placed,
                unplaced,
                carriedOut,
                dropped,
                scrapped,
                with(stretches, position, seq),
                expedited,
                scrappedElsewhere);
    }

    public UnitList withExpedited(List<String> ids) {
        return new UnitList(
                workOrders,
                placed,
                unplaced,
                carriedOut,
                dropped,
                scrapped,
                stretches,
                List.copyOf(ids),
                scrappedElsewhere);
    }

    public static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static <K, V> NavigableMap<K, V> with(NavigableMap<K, V> map, K key, V value) {
        NavigableMap<K, V> more = new TreeMap<>(map);
        more.put(key, value);
        return Collections.unmodifiableNavigableMap(more);
    }
}
