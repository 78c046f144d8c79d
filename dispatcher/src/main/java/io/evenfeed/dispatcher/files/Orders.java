package io.evenfeed.dispatcher.files;

import io.evenfeed.dispatcher.wire.Fields;
import io.evenfeed.dispatcher.wire.Message;
import io.evenfeed.dispatcher.wire.OrderMessage;
import io.evenfeed.dispatcher.wire.Value;
import io.evenfeed.dispatcher.wire.Value.Member;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.Order;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's orders, completed by the flags and validated as messages are. They are kept as messages, which are small. */
final class Orders {
    static final int MOST = 1_000_000;

    private static final Pattern ZONE = Pattern.compile("(?i)(time[ _-]?)?zone([ _-]?id)?|tz");

    private final List<Member> flags;
    private final boolean toSend;
    private final Findings findings;
    private final List<byte[]> messages = new ArrayList<>();
    private final Map<String, Integer> periodsByLine = new HashMap<>();
    private final PeriodIndex periods =
            new PeriodIndex(index -> list().get(index).order());
    private final Map<Integer, Long> overriddenRevisions = new HashMap<>();

    Orders(List<Member> flags, boolean toSend, Findings findings) {
        this.flags = flags;
        this.toSend = toSend;
        this.findings = findings;
    }

    boolean toSend() {
        return toSend;
    }

    /** Empty if the flag was not given. */
    String flag(String field) {
        for (Member flag : flags) {
            if (flag.name().equals(field)) {
                return flag.value() instanceof Value.Text text ? Names.strip(text.text()) : "";
            }
        }
        return "";
    }

    /** Each order is parsed when it is asked for. */
    List<FileOrder> list() {
        List<byte[]> kept = messages;
        return new AbstractList<>() {
            @Override
            public FileOrder get(int index) {
                return new FileOrder(OrderMessage.read(Message.read(kept.get(index))));
            }

            @Override
            public int size() {
                return kept.size();
            }
        };
    }

    static void checkNumber(int orders) {
        if (orders > MOST) {
            throw Limits.passed("the file has too many orders; the limit is %,d", MOST);
        }
    }

    /** Adds an order that is known to be the only one for its period. */
    void addDistinct(String place, List<Member> members) {
        findings.attempt(() -> place, () -> append(validated(members)));
        checkNumber(messages.size());
    }

    /**
     * Of several orders for one period, keeps the one that the dispatcher would end with. Sending them all would
     * release parts of the earlier ones, and would do so again each time that the file is sent.
     */
    void add(String place, List<Member> members) {
        findings.attempt(() -> place, () -> {
            Order order = validated(members);
            int index = order.period().equals(FileOrder.UNNAMED) ? -1 : periods.find(order);
            if (index < 0) {
                int added = append(order);
                if (!order.period().equals(FileOrder.UNNAMED)) {
                    periods.add(order, added);
                }
            } else {
                replace(index, order);
            }
            return order;
        });
        checkNumber(messages.size());
    }

    private void replace(int index, Order order) {
        Order earlier = list().get(index).order();
        Long current = earlier.revision() != null ? earlier.revision() : overriddenRevisions.get(index);
        Long given = order.revision();
        if (given != null && given.equals(current) && !order.equals(earlier)) {
            throw Findings.invalid("revision " + given + " of period " + order.period()
                    + " stands earlier in the file with other content; give this one a higher revision");
        }
        findings.note("given more than once, and only the latest revision counts", "period " + order.period());
        if (given == null && current != null) {
            overriddenRevisions.put(index, current);
        }
        if (given == null || current == null || given > current) {
            messages.set(index, message(order));
        }
    }

    private int append(Order order) {
        if (toSend && periodsByLine.merge(order.line(), 1, Integer::sum) == Limits.UNFINISHED_PERIODS + 1) {
            throw Limits.passed(
                    "line %s has too many periods; the limit is %,d unfinished ones",
                    order.line(), Limits.UNFINISHED_PERIODS);
        }
        messages.add(message(order));
        return messages.size() - 1;
    }

    private static byte[] message(Order order) {
        byte[] message = OrderMessage.write(order);
        if (message.length > Limits.MESSAGE_BYTES) {
            throw Limits.passed("the order makes a message of %,d bytes; the limit is 256 KB", message.length);
        }
        return message;
    }

    private Order validated(List<Member> given) {
        List<Member> members = new ArrayList<>(given);
        flags.forEach(flag -> supply(members, flag));
        for (String field : List.of("line", "period")) {
            if (supply(members, new Member(field, new Value.Text(FileOrder.UNNAMED))) && toSend) {
                throw Findings.invalid(field + " is missing; add it, or give --" + field);
            }
        }
        if (!toSend
                && members.stream()
                        .noneMatch(member -> ZONE.matcher(member.name()).matches()
                                && !member.value().isNull())) {
            members.add(new Member("zone", new Value.Text("UTC")));
        }
        Order order = read(members);
        for (Member flag : flags) {
            Member own = find(given, flag.name());
            if (own != null && !own.value().equals(flag.value())) {
                checkAgreement(order, members, own, flag);
            }
        }
        return order;
    }

    /** A flag may spell a value differently, as long as the order comes out the same. */
    private static void checkAgreement(Order order, List<Member> members, Member own, Member flag) {
        List<Member> flagged = new ArrayList<>(members);
        flagged.removeIf(member -> Fields.key(member.name()).equals(Fields.key(flag.name())));
        flagged.add(flag);
        if (!read(flagged).equals(order)) {
            throw Findings.invalid("%s is %s in the file, but %s by its flag; a flag only supplies what is missing"
                    .formatted(flag.name(), own.value().shown(), flag.value().shown()));
        }
    }

    private static Order read(List<Member> members) {
        return OrderMessage.read(Fields.of("the order", new Value.Members(members)));
    }

    private static boolean supply(List<Member> members, Member member) {
        return find(members, member.name()) == null && members.add(member);
    }

    static @Nullable Member find(List<Member> members, String field) {
        String key = Fields.key(field);
        for (Member member : members) {
            if (!member.value().isNull() && Fields.key(member.name()).equals(key)) {
                return member;
            }
        }
        return null;
    }
}
