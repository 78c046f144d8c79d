package io.evenfeed.model.line.release;

import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Placements;
import io.evenfeed.model.line.state.UnitList;
import java.util.Map;

/** How many more units a step may release. A unit with many attributes counts as several, as its record is larger. */
final class UnitAllowance {
    private static final int BYTES_A_UNIT = 128;

    private int left;

    UnitAllowance(int units) {
        left = units;
    }

    boolean isUsedUp() {
        return left <= 0;
    }

    /** How many of the period's next units, up to {@code most}, fit. It is at least one. */
    int fitting(Period period, UnitList list, int most) {
        int next = period.progress().units();
        int units = Math.min(most, left);
        Placements placed = list.placed();
        int extra = 0;
        for (int index = placed.indexFrom(next);
                index < placed.units().size() && placed.position(index) < next + units;
                index++) {
            extra += extraOf(placed.units().get(index));
            units = Math.min(units, Math.max(placed.position(index) - next + 1, left - extra));
        }
        return units;
    }

    void use(Period period, UnitList list, int units) {
        int next = period.progress().units();
        left -= units;
        for (NamedUnit unit : list.placed().between(next, next + units)) {
            left -= extraOf(unit);
        }
    }

    private static int extraOf(NamedUnit unit) {
        Map<String, String> attributes = unit.workOrder().attributes();
        return attributes.isEmpty() ? 0 : WorkOrder.Details.attributeBytes(attributes) / BYTES_A_UNIT;
    }
}
