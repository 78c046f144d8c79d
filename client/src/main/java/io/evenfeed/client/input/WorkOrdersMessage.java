package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.NearMiss;
import io.evenfeed.client.json.Times;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.WorkOrderLimits;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An order's {@code workOrders} as JSON. */
public final class WorkOrdersMessage {
    private static final String INVALID = "invalid-work-order";

    private WorkOrdersMessage() {}

    static List<GivenWorkOrder> read(Value given, @Nullable ZoneId zone) {
        if (!(Message.parsedIfJson(given) instanceof Value.Items list)) {
            throw new Refusal(INVALID, "workOrders is " + given.shown() + "; it is a list of {\"id\", \"product\"}");
        }
        WorkOrderLimits.require(list.items().size(), WorkOrderLimits.WORK_ORDERS, "work orders");
        List<GivenWorkOrder> items =
                list.items().stream().map(item -> item(item, zone)).toList();
        WorkOrderLimits.requireUniqueIds(items.stream().map(GivenWorkOrder::id).toList());
        return items;
    }

    static void write(JsonObject json, GivenWorkOrder item) {
        json.text("id", item.id())
                .text("product", item.product())
                .number("quantity", item.quantity())
                .number("priority", item.priority())
                .time("dueAt", item.dueAt());
        if (item.serials() != null) {
            json.texts("serials", item.serials());
        }
        writeAttributes(json, item.attributes());
    }

    /** The field is left out when there is no attribute. */
    public static void writeAttributes(JsonObject json, Map<String, String> attributes) {
        if (!attributes.isEmpty()) {
            json.object("attributes", fields -> attributes.forEach(fields::text));
        }
    }

    private static GivenWorkOrder item(Value item, @Nullable ZoneId zone) {
        Fields fields = Fields.of("an item of workOrders", item);
        String id = Fields.name("the id of a work order", fields.require("id"));
        String of = " of work order " + id;
        fields.refuseNearMisses(NearMiss.OF_WORK_ORDERS);
        Value product = fields.find("product");
        Value quantity = fields.find("quantity");
        Value serials = fields.find("serials");
        Value priority = fields.find("priority");
        Value dueAt = fields.find("dueAt");
        Value attributes = fields.find("attributes");
        return new GivenWorkOrder(
                id,
                product == null ? null : Fields.name("product" + of, product),
                quantity == null ? null : quantity(of, quantity),
                serials == null ? null : serials(of, serials),
                priority == null
                        ? null
                        : (int) Fields.whole(INVALID, "priority" + of, priority, Integer.MIN_VALUE, Integer.MAX_VALUE),
                dueAt == null ? null : Times.read("dueAt" + of, dueAt, zone),
                attributes == null ? Map.of() : checkedAttributes(id, attributes));
    }

    private static int quantity(String of, Value given) {
        long quantity = Fields.whole("invalid-count", "quantity" + of, given, 0, Integer.MAX_VALUE);
        WorkOrderLimits.require(quantity, WorkOrderLimits.UNITS, "units with a work order");
        return (int) quantity;
    }

    private static List<String> serials(String of, Value given) {
        if (!(Message.parsedIfJson(given) instanceof Value.Items list)) {
            throw new Refusal(INVALID, "serials" + of + " is " + given.shown() + "; it is a list, such as [\"S-1\"]");
        }
        WorkOrderLimits.require(list.items().size(), WorkOrderLimits.SERIALS, "serials");
        String field = "a serial" + of;
        return list.items().stream().map(serial -> Fields.name(field, serial)).toList();
    }

    private static Map<String, String> checkedAttributes(String id, Value given) {
        Map<String, String> attributes = attributes("attributes of work order " + id, "work order " + id, given);
        WorkOrderLimits.checkAttributes(id, attributes);
        return attributes;
    }

    /** Errors call the object {@code field}, and say that an attribute is one of {@code owner}. */
    static Map<String, String> attributes(String field, String owner, Value given) {
        if (!(Message.parsedIfJson(given) instanceof Value.Members object)) {
            throw new Refusal(INVALID, field + " is " + given.shown() + "; write it as {\"colour\": \"red\"}");
        }
        String nameField = "an attribute's name in " + owner;
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Value.Member member : object.members()) {
            String name = Names.of(nameField, member.name());
            if (!member.value().isNull() && attributes.put(name, text(owner, name, member.value())) != null) {
                throw new Refusal(INVALID, "attribute " + name + " of " + owner + " is given twice");
            }
        }
        return attributes;
    }

    /** A number, {@code true} and {@code false} become the text that they were written with. */
    private static String text(String owner, String name, Value value) {
        if (value instanceof Value.Text text) {
            if (text.text().codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
                throw new Refusal(
                        "invalid-text",
                        "attribute " + name + " of " + owner
                                + " holds half of a surrogate pair, which is not valid text");
            }
            return text.text();
        }
        if (value instanceof Value.Numeral number) {
            return number.literal();
        }
        if (value instanceof Value.Word word && Set.of("true", "false").contains(word.word())) {
            return word.word();
        }
        throw new Refusal(
                INVALID, "attribute " + name + " of " + owner + " is " + value.shown() + "; it should be text");
    }
}
