package io.evenfeed.model.line.demand;

import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.state.NamedUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compares a period's work orders with the units that exist for them. The caller offers the units, those that are
 * hardest to take back first. What the work orders still ask for after that are the period's open units.
 */
final class Claims {
    private final List<WorkOrder> workOrders;
    private final Map<String, Integer> rankById = new HashMap<>();
    private final Map<String, Integer> rankBySerial = new HashMap<>();
    private final int[] counted;
    private final int[] serialsPassed;
    private final Set<String> usedSerials = new HashSet<>();
    private final Map<Integer, List<Long>> scrapByRank = new HashMap<>();
    private final Set<Long> replaced = new HashSet<>();
    private int excess;

    Claims(List<WorkOrder> workOrders) {
        this.workOrders = workOrders;
        counted = new int[workOrders.size()];
        serialsPassed = new int[counted.length];
        for (int rank = 0; rank < counted.length; rank++) {
            rankById.put(workOrders.get(rank).id(), rank);
            for (String serial : workOrders.get(rank).serials()) {
                rankBySerial.put(serial, rank);
            }
        }
    }

    /**
     * Counts a unit that cannot be taken back. It counts for the work order that lists its serial, so that giving a work
     * order a new id builds nothing twice.
     *
     * @param scrappedSeq its {@code seq} if it is scrap, which counts for no work order
     */
    void settle(NamedUnit unit, @Nullable Long scrappedSeq) {
        Integer rank = rankBySerial.getOrDefault(unit.serial(), rankById.get(unit.id()));
        use(unit);
        if (scrappedSeq != null) {
            if (rank != null) {
                scrapByRank.computeIfAbsent(rank, first -> new ArrayList<>()).add(scrappedSeq);
            }
        } else if (rank == null || ++counted[rank] > workOrders.get(rank).quantity() || !hasProduct(rank, unit)) {
            excess++;
        }
    }

    /** Counts a unit if its work order still asks for it, and returns it as that now describes it. Null if not. */
    @Nullable
    NamedUnit claim(NamedUnit unit) {
        Integer rank = rankById.get(unit.id());
        if (rank == null
                || counted[rank] >= workOrders.get(rank).quantity()
                || !hasProduct(rank, unit)
                || (unit.serial() != null && !rank.equals(rankBySerial.get(unit.serial())))) {
            return null;
        }
        counted[rank]++;
        use(unit);
        return new NamedUnit(workOrders.get(rank).details(), unit.serial(), unit.replaces(), unit.origin(), rank);
    }

    /** A claimed unit that has no serial gets one that its work order has been given since. */
    NamedUnit withFreeSerial(NamedUnit unit, Predicate<String> isTaken) {
        if (unit.serial() != null) {
            return unit;
        }
        NamedUnit named = unit.withSerial(nextFree(unit.rank(), isTaken));
        use(named);
        return named;
    }

    /** How many of the settled units no work order asks for. */
    int excess() {
        return excess;
    }

    /**
     * The units that the work orders still ask for. Replacements come last in their work order, and get the serials
     * that are left over.
     *
     * @param isTaken whether a unit that was not offered has this serial
     */
    List<NamedUnit> unclaimed(NamedUnit.Origin origin, Predicate<String> isTaken) {
        List<NamedUnit> units = new ArrayList<>();
        for (int rank = 0; rank < counted.length; rank++) {
            WorkOrder workOrder = workOrders.get(rank);
            int wanted = workOrder.quantity() - counted[rank];
            if (wanted <= 0) {
                continue;
            }
            List<Long> scrap = new ArrayList<>(scrapByRank.getOrDefault(rank, List.of()));
            scrap.removeIf(replaced::contains);

            int originals = Math.max(0, wanted - scrap.size());
            for (int unit = 0; unit < wanted; unit++) {
                long replaces = unit < originals ? 0 : scrap.get(unit - originals);
                units.add(new NamedUnit(workOrder.details(), nextFree(rank, isTaken), replaces, origin, rank));
            }
        }
        return units;
    }

    private @Nullable String nextFree(int rank, Predicate<String> isTaken) {
        List<String> serials = workOrders.get(rank).serials();
        while (serialsPassed[rank] < serials.size()) {
            String serial = serials.get(serialsPassed[rank]++);
            if (!usedSerials.contains(serial) && !isTaken.test(serial)) {
                return serial;
            }
        }
        return null;
    }

    private void use(NamedUnit unit) {
        if (unit.serial() != null) {
            usedSerials.add(unit.serial());
        }
        replaced.add(unit.replaces());
    }

    private boolean hasProduct(int rank, NamedUnit unit) {
        String product = workOrders.get(rank).product();
        return product.equals(unit.product()) || Spelling.canonical(product).equals(Spelling.canonical(unit.product()));
    }
}
