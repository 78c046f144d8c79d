package io.evenfeed.dispatcher.files;

import io.evenfeed.dispatcher.files.sheets.Source;
import io.evenfeed.dispatcher.wire.Value.Member;
import java.util.List;

/**
 * The orders in a file, which was checked whole. Reading throws {@link BadFile} with all that is wrong in the file, or
 * a {@link Refusal} if one thing stopped it, and nothing else.
 *
 * @param orders in the order of the file, one for each line and period
 * @param notes what was assumed or left out, for the user to see
 */
public record OrderFile(List<FileOrder> orders, List<String> notes) {
    /** Orders for the dispatcher. The {@code flags} are fields of a message, and supply what the file lacks. */
    public static OrderFile toSend(Source source, Reading reading, List<Member> flags) {
        return read(source, reading, flags, true);
    }

    /** Orders to sequence offline, for which line, period, dates and zone may be missing. */
    public static OrderFile toPlan(Source source, Reading reading, List<Member> flags) {
        return read(source, reading, flags, false);
    }

    private static OrderFile read(Source source, Reading reading, List<Member> flags, boolean toSend) {
        Findings findings = new Findings();
        Orders orders = new Orders(flags, toSend, findings);
        findings.check(() -> {
            if (source.kind() == Source.Kind.JSON) {
                new JsonOrders(source, reading, findings).readInto(orders);
            } else {
                TableOrders.read(Table.of(source, reading.options()), reading, orders, findings);
            }
        });
        if (orders.list().isEmpty()) {
            throw Findings.invalid("the file holds no orders");
        }
        return new OrderFile(orders.list(), findings.notes());
    }
}
