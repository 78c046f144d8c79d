package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one period's work orders may hold. */
public final class WorkOrderLimits {
    public static final int UNITS = 100_000;
    public static final int WORK_ORDERS = 50_000;
    public static final int SERIALS = 50_000;
    public static final int ATTRIBUTES = 50;
    public static final int ATTRIBUTE_BYTES = 4 * 1024;

    /** Of all ids, serials and attributes in a period. */
    public static final int TEXT_BYTES = 16 * 1024 * 1024;

    /** How many work orders a line may have on hold, and a period expedited. */
    public static final int MARKED = 1_000;

    /** Of the ids on hold. */
    public static final int HELD_BYTES = 64 * 1024;

    private WorkOrderLimits() {}

    /** Refuses a list that passes a limit, or that has an id or a serial twice. */
    public static void check(List<WorkOrder> workOrders) {
        require(workOrders.size(), WORK_ORDERS, "work orders");
        require(workOrders.stream().mapToLong(WorkOrder::quantity).sum(), UNITS, "units with a work order");
        require(workOrders.stream().mapToLong(each -> each.serials().size()).sum(), SERIALS, "serials");
        requireUniqueIds(workOrders.stream().map(WorkOrder::id).toList());
        Map<String, String> idBySerial = new HashMap<>();
        long bytes = 0;
        for (WorkOrder workOrder : workOrders) {
            checkAttributes(workOrder.id(), workOrder.details().attributes());
            bytes += workOrder.details().bytes() + Names.bytes(workOrder.serials());
            for (String serial : workOrder.serials()) {
                String first = idBySerial.put(serial, workOrder.id());
                if (first != null) {
                    throw new Refusal(
                            "duplicate-serial",
                            "serial " + serial + " is listed twice, in work order " + first
                                    + (first.equals(workOrder.id()) ? "" : " and in " + workOrder.id()));
                }
            }
        }
        require(bytes, TEXT_BYTES, "bytes of ids, serials and attributes");
    }

    public static void requireUniqueIds(List<String> ids) {
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (!seen.add(id)) {
                throw new Refusal(
                        "invalid-work-order", "work order " + id + " is given twice; give it once, with all its units");
            }
        }
    }

    public static void checkAttributes(String id, Map<String, String> attributes) {
        int bytes = WorkOrder.Details.attributeBytes(attributes);
        if (attributes.size() > ATTRIBUTES || bytes > ATTRIBUTE_BYTES) {
            throw Limits.passed(
                    "work order %s has %,d attributes of %,d bytes; the limits are %d and %,d bytes",
                    id, attributes.size(), bytes, ATTRIBUTES, ATTRIBUTE_BYTES);
        }
    }

    /** {@code what} is such as "serials". */
    public static void require(long amount, int limit, String what) {
        if (amount > limit) {
            throw Limits.passed("the period has %,d %s; the limit is %,d", amount, what, limit);
        }
    }
}
