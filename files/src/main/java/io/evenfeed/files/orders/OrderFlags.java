package io.evenfeed.files.orders;

import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.input.OrderInput;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The fields that the command line gives for all of a file's orders. They supply what the file lacks, and overrule nothing.
 */
public record OrderFlags(List<Member> flags, Purpose purpose) {
    public static final OrderFlags NONE = new OrderFlags(List.of(), Purpose.PLAN);

    private static final Pattern ZONE = Pattern.compile("(?i)(time[ _-]?)?zone([ _-]?id)?|tz");

    /** What the orders are read for. */
    public enum Purpose {
        PLAN,
        SUBMIT,
        /** An item of {@code workOrders} then needs only what changes. */
        AMEND
    }

    /** Whether the orders go to the dispatcher, and so need their line, period and zone. */
    boolean toSend() {
        return purpose != Purpose.PLAN;
    }

    /** Of LINE and PERIOD, those that the file has to give. */
    Set<ColumnRole> missingNames() {
        Set<ColumnRole> missing = EnumSet.noneOf(ColumnRole.class);
        if (toSend() && text("line").isEmpty()) {
            missing.add(ColumnRole.LINE);
        }
        if (toSend() && text("period").isEmpty() && text("shift").isEmpty()) {
            missing.add(ColumnRole.PERIOD);
        }
        return missing;
    }

    /** Empty if the flag was not given. */
    String text(String field) {
        for (Member flag : flags) {
            if (flag.name().equals(field)) {
                return flag.value() instanceof Value.Text text ? Names.strip(text.text()) : "";
            }
        }
        return "";
    }

    /** The order that the file's fields and the flags make together, validated as a message is. */
    OrderInput complete(List<Member> given) {
        List<Member> members = new ArrayList<>(given);
        flags.forEach(flag -> supply(members, flag));
        boolean namesShift = Fields.find(members, "date") != null && Fields.find(members, "shift") != null;
        if (!namesShift && !(text("date").isEmpty() && text("shift").isEmpty())) {
            String missing = Fields.find(members, "date") == null ? "date" : "shift";
            throw Diagnostics.invalid(
                    missing + " is missing, and a date and a shift only count together; add it, or give --" + missing);
        }
        for (String field : namesShift && hasUsableShift(members) ? List.of("line") : List.of("line", "period")) {
            if (supply(members, new Member(field, new Value.Text(FileOrder.UNNAMED))) && toSend()) {
                throw Diagnostics.invalid(field + " is missing; add it, or give --" + field);
            }
        }
        if (!toSend()
                && members.stream()
                        .noneMatch(member -> ZONE.matcher(member.name()).matches()
                                && !member.value().isNull())) {
            members.add(new Member("zone", new Value.Text("UTC")));
        }
        OrderInput order = read(members);
        for (Member flag : flags) {
            Member own = Fields.find(given, flag.name());
            if (own != null && !own.value().equals(flag.value())) {
                checkAgreement(order, members, own, flag);
            }
        }
        return order;
    }

    /** A flag may spell a value differently, as long as the order comes out the same. */
    private void checkAgreement(OrderInput order, List<Member> members, Member own, Member flag) {
        List<Member> flagged = new ArrayList<>(members);
        flagged.removeIf(member -> Fields.key(member.name()).equals(Fields.key(flag.name())));
        flagged.add(flag);
        if (!read(flagged).equals(order)) {
            String difference = flag.value() instanceof Value.Items
                    ? "has other items in the file than by its flag"
                    : "is %s in the file, but %s by its flag"
                            .formatted(own.value().shown(), flag.value().shown());
            throw Diagnostics.invalid(flag.name() + " " + difference + "; a flag only supplies what is missing");
        }
    }

    /** Such an order needs no period, because its line names the period after the shift. */
    private static boolean hasUsableShift(List<Member> members) {
        return OrderMessage.shift(Fields.of("the order", new Value.Members(members))) != null;
    }

    private OrderInput read(List<Member> members) {
        Fields fields = Fields.of("the order", new Value.Members(members));
        boolean changesWorkOrders =
                purpose == Purpose.AMEND && fields.find("counts") == null && fields.find("workOrders") != null;
        return changesWorkOrders ? OrderMessage.readAmendment(fields) : OrderMessage.readInput(fields);
    }

    private static boolean supply(List<Member> members, Member member) {
        return Fields.find(members, member.name()) == null && members.add(member);
    }
}
