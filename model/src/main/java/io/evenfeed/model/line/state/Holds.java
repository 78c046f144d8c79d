package io.evenfeed.model.line.state;

import java.util.List;
import java.util.Set;

/** Whether the whole line is held, the products whose branches are, and the ids of the work orders that are. */
public record Holds(boolean line, Set<String> branches, Set<String> workOrders) {
    public static final Holds NONE = new Holds(false, Set.of());

    public Holds(boolean line, Set<String> branches) {
        this(line, branches, Set.of());
    }

    /** The held branches in the period's spelling. */
    public Set<String> branchesIn(Period period) {
        return branches.isEmpty() ? branches : KnownProducts.of(period).spell(branches);
    }

    /** Whether the unit's work order is held. Such a unit is called parked: others of its product go past it. */
    public boolean parks(NamedUnit unit) {
        return workOrders.contains(unit.id());
    }

    /** Tells a period whether its parked units were counted under these holds. It is stored, so it must never change. */
    public long workOrdersHash() {
        long hash = 0;
        for (String id : workOrders) {
            long one = ProductHistory.idOf(id);
            hash += (one ^ (one >>> 32)) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }

    /** The products that come last in the period, and whose turns pass unused. */
    public Set<String> productsWaitingIn(Period period) {
        return period.productsHeldBy(branchesIn(period));
    }

    /** Whether the period has no open unit that is free to go. */
    public boolean coverAllOpenIn(Period period) {
        if (branches.isEmpty() && period.named().parked().total() == 0) {
            return period.openUnits() == 0;
        }
        return branchesIn(period)
                .containsAll(period.open()
                        .beyond(period.named().parked())
                        .withoutZeros()
                        .products());
    }

    /** How many of the period's next announced units, up to {@code most}, come before the first one that is held. */
    public int freeAnnouncedUnits(Period period, UnitList list, int most) {
        if (branches.isEmpty() && workOrders.isEmpty()) {
            return most;
        }
        Set<String> held = branchesIn(period);
        int next = period.progress().units();
        List<String> products = period.plan().between(next, next + most);
        for (int free = 0; free < most; free++) {
            NamedUnit unit = list.placed().at(next + free);
            if (held.contains(products.get(free)) || (unit != null && parks(unit))) {
                return free;
            }
        }
        return most;
    }
}
