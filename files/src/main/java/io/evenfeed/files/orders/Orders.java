package io.evenfeed.files.orders;

import io.evenfeed.client.input.Message;
import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.Warning;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A file's orders, one for each line and period. They are kept as messages, which are small. */
final class Orders {
    static final int MAX_ORDERS = 1_000_000;

    private final OrderFlags flags;
    private final Diagnostics diagnostics;
    private final List<byte[]> messages = new ArrayList<>();
    private final Map<String, Integer> periodsByLine = new HashMap<>();
    private final PeriodIndex periods =
            new PeriodIndex(index -> list().get(index).order());
    private final Map<Integer, Long> overriddenRevisions = new HashMap<>();
    private final Map<Integer, List<Warning>> warnings = new HashMap<>();
    private final MergedOrders merges = new MergedOrders();

    Orders(OrderFlags flags, Diagnostics diagnostics) {
        this.flags = flags;
        this.diagnostics = diagnostics;
    }

    OrderFlags flags() {
        return flags;
    }

    /** Each order is parsed when it is asked for. */
    List<FileOrder> list() {
        List<byte[]> kept = messages;
        Map<Integer, List<Warning>> keptWarnings = warnings;
        return new AbstractList<>() {
            @Override
            public FileOrder get(int index) {
                return new FileOrder(
                        OrderMessage.readInput(Message.read(kept.get(index))),
                        keptWarnings.getOrDefault(index, List.of()));
            }

            @Override
            public int size() {
                return kept.size();
            }
        };
    }

    static void checkNumber(int orders) {
        if (orders > MAX_ORDERS) {
            throw Limits.passed("the file has too many orders; the limit is %,d", MAX_ORDERS);
        }
    }

    /** Adds an order that is known to be the only one for its period. */
    void addDistinct(String place, List<Member> members) {
        diagnostics.attempt(() -> place, () -> append(flags.complete(members)));
        checkNumber(messages.size());
    }

    /**
     * Of several orders for one period, keeps the one that the dispatcher would end with. Sending them all would
     * release parts of the earlier ones, and would do so again each time that the file is sent.
     */
    void add(String place, List<Member> members) {
        diagnostics.attempt(() -> place, () -> {
            OrderInput input = flags.complete(members);
            Order order = input.given();
            int index = order.period().equals(FileOrder.UNNAMED) ? -1 : periods.find(order);
            if (index < 0) {
                index = append(flags.toSend() ? input : toPlan(input));
                if (!order.period().equals(FileOrder.UNNAMED)) {
                    periods.add(order, index);
                }
            } else {
                replace(index, input);
            }
            List<Warning> ignored = OrderMessage.warnings(Fields.of("the order", new Value.Members(members)));
            if (!ignored.isEmpty()) {
                warnings.put(index, ignored);
            }
            return order;
        });
        checkNumber(messages.size());
    }

    /** A plan needs the sums of the work orders, which an order with {@code merge} does not have yet. */
    private static OrderInput toPlan(OrderInput input) {
        List<GivenWorkOrder> workOrders = input.given().workOrders();
        return input instanceof Amendment && workOrders != null
                ? input.given().ofWorkOrders(workOrders).validated()
                : input;
    }

    private void replace(int index, OrderInput input) {
        OrderInput earlierInput = list().get(index).input();
        OrderInput both = input instanceof Amendment changes ? merges.merge(index, earlierInput, changes) : input;
        Order earlier = earlierInput.given();
        Order order = both.given();
        Long current = earlier.revision() != null ? earlier.revision() : overriddenRevisions.get(index);
        Long given = order.revision();
        if (given != null && given.equals(current) && !order.equals(earlier)) {
            throw Diagnostics.invalid("revision " + given + " of period " + order.period()
                    + " stands earlier in the file with other content; give this one a higher revision");
        }
        boolean wins = given == null || current == null || given > current;
        diagnostics.note(
                wins && input instanceof Amendment
                        ? "given more than once, and merged into one order"
                        : "given more than once, and only the latest revision counts",
                "period " + order.period());
        if (given == null && current != null) {
            overriddenRevisions.put(index, current);
        }
        if (wins) {
            messages.set(index, message(both));
        }
    }

    private int append(OrderInput order) {
        if (flags.toSend() && periodsByLine.merge(order.line(), 1, Integer::sum) == Limits.UNFINISHED_PERIODS + 1) {
            throw Limits.passed(
                    "line %s has too many periods; the limit is %,d unfinished ones",
                    order.line(), Limits.UNFINISHED_PERIODS);
        }
        messages.add(message(order));
        return messages.size() - 1;
    }

    private static byte[] message(OrderInput order) {
        byte[] message = OrderMessage.write(order);
        if (message.length > Limits.MESSAGE_BYTES) {
            throw Limits.passed(
                    "the order makes a message of %,d bytes; the limit is %,d%s",
                    message.length,
                    Limits.MESSAGE_BYTES,
                    order.given().workOrders() == null
                            ? ""
                            : "; move some work orders to another file, and send that with 'evenfeed amend'");
        }
        return message;
    }
}
