package io.evenfeed.model.line.tracking;

import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.input.WorkOrderLimits;
import io.evenfeed.model.line.state.Holds;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.PendingChanges;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes {@code hold} and {@code resume}. Each method says whether the holds changed. */
public final class HoldEvents {
    private HoldEvents() {}

    public static boolean hold(LineEvent.Hold event, Map<String, String> formerNames, PendingChanges line) {
        String id = workOrder(event.workOrder(), event.product(), line);
        return id == null ? hold(event.product(), formerNames, line) : holdWorkOrder(id, line);
    }

    public static boolean resume(LineEvent.Resume event, Map<String, String> formerNames, PendingChanges line) {
        String id = workOrder(event.workOrder(), event.product(), line);
        if (id == null) {
            return resume(event.product(), formerNames, line);
        }
        Set<String> ids = new HashSet<>(line.holds().workOrders());
        ids.remove(id);
        return setWorkOrders(ids, line);
    }

    /** The first release ignored the field, so it counts only on a line that has had work orders. */
    private static @Nullable String workOrder(@Nullable String id, @Nullable String product, PendingChanges line) {
        if (id == null || line.hasWorkOrders()) {
            return id;
        }
        line.warnSender(new Warning(
                Warning.Code.FIELD_IGNORED,
                null,
                "workOrder is ignored, because line " + line.before().line()
                        + " has had no work orders; this event is for "
                        + (product == null ? "the whole line" : "product " + product)));
        return null;
    }

    private static boolean holdWorkOrder(String id, PendingChanges line) {
        Set<String> ids = new HashSet<>(line.holds().workOrders());
        ids.add(id);
        if (ids.size() > WorkOrderLimits.MARKED || Names.bytes(ids) > WorkOrderLimits.HELD_BYTES) {
            throw Limits.passed(
                    "the limit for held work orders is %,d, with 64 KB of ids; resume those that are finished",
                    WorkOrderLimits.MARKED);
        }
        if (line.units().periodsOf(id).isEmpty()) {
            line.warnSender(new Warning(
                    Warning.Code.UNKNOWN_WORK_ORDER,
                    id,
                    "work order " + id + " is not ordered, so its hold stops nothing yet"));
        }
        return setWorkOrders(ids, line);
    }

    private static boolean setWorkOrders(Set<String> ids, PendingChanges line) {
        Holds was = line.holds();
        line.setHolds(new Holds(was.line(), was.branches(), Set.copyOf(ids)));
        return !line.holds().equals(was);
    }

    private static boolean hold(@Nullable String product, Map<String, String> formerNames, PendingChanges line) {
        Holds was = line.holds();
        if (product == null) {
            HoldWarnings.onHold(null, line);
            return set(true, was.branches(), line);
        }
        KnownProducts known = KnownProducts.of(line.current());
        String branch = known.spell(product, formerNames);
        String held = was.branches().stream()
                .filter(name -> known.areTheSame(name, branch))
                .findAny()
                .orElse(branch);
        Set<String> branches = new HashSet<>(was.branches());
        branches.add(held);
        if (branches.size() > Limits.PRODUCTS || Names.bytes(branches) > Order.NAME_BYTES) {
            throw Limits.passed("the limit for held branches is %,d, with 256 KB of names", Limits.PRODUCTS);
        }
        HoldWarnings.onHold(held, line);
        return set(was.line(), branches, line);
    }

    private static boolean resume(@Nullable String product, Map<String, String> formerNames, PendingChanges line) {
        Holds was = line.holds();
        Set<String> branches = new HashSet<>(was.branches());
        if (product != null) {
            KnownProducts known = KnownProducts.of(line.current());
            String former = formerNames.get(product);
            branches.removeIf(name -> known.areTheSame(name, product) || name.equals(former));
        }
        boolean changed = set(product != null && was.line(), branches, line);
        HoldWarnings.onResume(product, changed, line);
        return changed;
    }

    private static boolean set(boolean wholeLine, Set<String> branches, PendingChanges line) {
        Holds was = line.holds();
        line.setHolds(new Holds(wholeLine, Set.copyOf(branches), was.workOrders()));
        return !line.holds().equals(was);
    }
}
