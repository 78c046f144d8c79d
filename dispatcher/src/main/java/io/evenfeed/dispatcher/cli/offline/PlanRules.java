package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.files.orders.FileOrder;
import io.evenfeed.files.sequences.ReleaseList;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.rules.PeriodRules;
import io.evenfeed.model.rules.Rule;
import java.util.List;

/**
 * Says which rules {@code plan} applies to each order.
 *
 * @param ofLine those of {@code --rules}, which stand for a line's
 */
record PlanRules(List<Rule> ofLine) {
    List<Rule> of(FileOrder order) {
        return PeriodRules.combined(ofLine, order.order().rules());
    }

    /** Refuses what cannot be planned under its rules, before any plan is printed. */
    void check(List<FileOrder> orders, boolean varianceOnly) {
        for (FileOrder order : orders) {
            if (of(order).isEmpty()) {
                continue;
            }
            if (varianceOnly) {
                throw new Refusal(
                        "usage",
                        "--variance-only does not go with sequence rules, which put the fewest violations first; leave it out");
            }
            AppliedRules.checkSize(order.period(), order.order().counts().total());
        }
    }

    ReleaseList.Columns columnsFor(List<FileOrder> orders) {
        boolean line = false;
        boolean period = false;
        boolean workOrder = false;
        boolean violates = false;
        for (FileOrder order : orders) {
            boolean hasRules = !of(order).isEmpty();
            line |= order.line() != null;
            period |= order.period() != null;
            workOrder |= hasRules && order.order().workOrders() != null;
            violates |= hasRules;
        }
        return new ReleaseList.Columns(line, period, workOrder, violates);
    }
}
