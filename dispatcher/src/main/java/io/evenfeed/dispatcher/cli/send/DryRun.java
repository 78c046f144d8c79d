package io.evenfeed.dispatcher.cli.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.dispatcher.cli.lines.SettingsText;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Pace;
import java.io.PrintWriter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Shows an order as it was understood: to a person, or as the message that would be sent. */
record DryRun(PrintWriter out, boolean json) {
    void show(OrderInput input) {
        if (json) {
            out.println(Printable.of(new String(OrderMessage.write(input), UTF_8)));
            return;
        }
        Order order = input.given();
        out.print(Printable.of(order.line() + ", period " + order.period() + ", "));
        if (order.counts().products().isEmpty()) {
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
        if (input instanceof Amendment) {
            out.println("  all else stays as it is");
        }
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
