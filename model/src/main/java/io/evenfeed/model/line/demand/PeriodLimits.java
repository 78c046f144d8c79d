package io.evenfeed.model.line.demand;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.input.WorkOrderLimits;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.UnitList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Refuses a period that has grown past what one period can hold. */
final class PeriodLimits {

    private PeriodLimits() {}

    /**
     * The limits hold for the order together with the units carried in, and those released that it no longer asks for.
     *
     * @param arriving units that are about to be carried in
     */
    static void check(Period period, Counts arriving) {
        Counts released = period.released().withoutZeros();
        Counts settled = released.plus(period.transfers().carriedOut())
                .plus(period.transfers().shortfall());
        Counts whole = period.demand()
                .plus(arriving)
                .combine(settled.beyond(period.feedback().scrapped()), Math::max);
        Limits.check(whole);
        if (whole.combine(released, Math::max).variety() > 2 && whole.total() > Limits.UNITS_OF_MORE_PRODUCTS) {
            throw Limits.passed(
                    "with its scrap the period has more than two products, for which the limit is %,d units",
                    Limits.UNITS_OF_MORE_PRODUCTS);
        }
        Order.checkNames(whole);
    }

    /** The limits of work orders hold for the named units that have a place in the period, wherever they were ordered. */
    static void check(UnitList list) {
        List<NamedUnit> units = UnitList.joined(list.placed().units(), list.unplaced());
        WorkOrderLimits.require(
                units.size() - (long) list.scrapped().size(), WorkOrderLimits.UNITS, "units with a work order");
        Set<WorkOrder.Details> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        long bytes = 0;
        for (NamedUnit unit : units) {
            bytes += counted.add(unit.workOrder()) ? unit.workOrder().bytes() : 0;
            bytes += unit.serial() == null ? 0 : Names.bytes(List.of(unit.serial()));
        }
        WorkOrderLimits.require(bytes, WorkOrderLimits.TEXT_BYTES, "bytes of ids, serials and attributes");
    }
}
