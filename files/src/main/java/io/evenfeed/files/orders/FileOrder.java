package io.evenfeed.files.orders;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order from a file. One that is only to be planned may lack its line and its period.
 *
 * @param warnings about fields that were ignored. Those are not sent, so the dispatcher cannot warn of them.
 */
public record FileOrder(OrderInput input, List<Warning> warnings) {
    /** Stands for a missing name while the order is validated. U+FFFF is set aside for such use. */
    static final String UNNAMED = "\uFFFF";

    public static FileOrder of(@Nullable String line, @Nullable String period, Counts counts) {
        return new FileOrder(
                Order.of(
                        line == null ? UNNAMED : Names.of("line", line),
                        period == null ? UNNAMED : Names.of("period", period),
                        counts),
                List.of());
    }

    public Order order() {
        return input.given();
    }

    public @Nullable String line() {
        return order().line().equals(UNNAMED) ? null : order().line();
    }

    public @Nullable String period() {
        return order().period().equals(UNNAMED) ? null : order().period();
    }
}
