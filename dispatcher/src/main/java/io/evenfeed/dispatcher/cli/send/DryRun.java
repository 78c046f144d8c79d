package io.evenfeed.dispatcher.cli.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.dispatcher.cli.lines.SettingsText;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.dispatcher.cli.output.RuleText;
import io.evenfeed.dispatcher.cli.output.Table;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Pace;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows an order as it was understood: to a person, or as the message that would be sent. */
record DryRun(PrintWriter out, boolean json) {
    private static final int MOST_SERIALS_LISTED = 4;

    void show(OrderInput input) {
        if (json) {
            out.println(Printable.of(new String(OrderMessage.write(input), UTF_8)));
            return;
        }
        Order order = input.given();
        out.print(Printable.of(order.line() + ", period " + order.period() + ", "));
        List<GivenWorkOrder> workOrders = order.workOrders();
        if (input instanceof Amendment && workOrders != null) {
            out.println(Listing.amount(workOrders.size(), "work order") + " to change or add");
        } else if (order.counts().products().isEmpty()) {
            out.println("no change of counts");
        } else {
            new Listing(out, true).counts(order.counts());
        }
        Pace pace = order.pace();
        Duration takt = pace.takt();
        detail("revision", order.revision());
        detail("shift", shift(order));
        detail("start", pace.start());
        detail("end", pace.end());
        if (takt != null) {
            detail("takt", SettingsText.seconds(takt));
        }
        pace.breaks().forEach(pause -> detail("break", pause.start() + " to " + pause.end()));
        detail("wip limit", order.wipLimit());
        detail("rules", order.sequenceRules() != null && order.rules().isEmpty() ? "none" : null);
        order.rules().forEach(rule -> detail("rule", Printable.of(RuleText.of(rule))));
        if (workOrders != null && !workOrders.isEmpty()) {
            print(workOrders, input instanceof Order);
        }
        if (input instanceof Amendment) {
            out.println("  all else stays as it is");
        }
    }

    /** An item of an amendment shows only what it gives. */
    private void print(List<GivenWorkOrder> workOrders, boolean whole) {
        new Table<>(workOrders)
                .column("WORK ORDER", GivenWorkOrder::id)
                .column("PRODUCT", GivenWorkOrder::product)
                .column("QUANTITY", item -> whole ? Integer.valueOf(item.whole().quantity()) : item.quantity())
                .column("PRIORITY", GivenWorkOrder::priority)
                .column("DUE", GivenWorkOrder::dueAt)
                .column("SERIALS", item -> serials(item.serials()))
                .column("ATTRIBUTES", item -> Table.pairs(item.attributes()))
                .print(out, "  ");
    }

    private static @Nullable String serials(@Nullable List<String> serials) {
        if (serials == null) {
            return null;
        }
        if (serials.size() > MOST_SERIALS_LISTED) {
            return Listing.amount(serials.size(), "serial") + ", " + serials.get(0) + " first and "
                    + serials.get(serials.size() - 1) + " last";
        }
        return serials.isEmpty() ? "none" : String.join(", ", serials);
    }

    private static @Nullable String shift(Order order) {
        OrderedShift shift = order.shift();
        if (shift == null) {
            return null;
        }
        String effect;
        if (order.pace().start() != null || order.pace().end() != null) {
            effect = "but the order has times of its own";
        } else {
            effect = shift.namesPeriod()
                    ? "with its times from the line's calendar"
                    : "which counts if the line has a calendar";
        }
        return Printable.of(shift.name() + " on " + shift.date() + ", " + effect);
    }

    private void detail(String label, @Nullable Object value) {
        if (value != null) {
            out.println("  " + label + " " + value);
        }
    }
}
