package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.NearMiss;
import io.evenfeed.client.json.Numbers;
import io.evenfeed.client.json.Times;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Warning;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order as JSON. Messages, files and flags all become an {@link Order} here. */
public final class OrderMessage {
    private static final BigDecimal SHORTEST_TAKT = new BigDecimal("0.000000001");
    private static final BigDecimal LONGEST_TAKT = BigDecimal.valueOf(366 * 86_400);

    private OrderMessage() {}

    public static OrderInput readInput(Fields fields) {
        return fields.flag("merge") ? readAmendment(fields) : read(fields);
    }

    public static Order read(Fields fields) {
        return read(fields, true);
    }

    public static Amendment readAmendment(Fields fields) {
        return new Amendment(read(fields, false), fields.find("breaks") != null);
    }

    private static Order read(Fields fields, boolean whole) {
        String line = fields.line();
        OrderedShift shift = shift(fields);
        String period = shift != null && shift.namesPeriod() ? shift.periodName() : fields.name("period");
        fields.refuseNearMisses(NearMiss.OF_ORDERS);
        Value listed = fields.find("counts") == null ? fields.find("workOrders") : null;
        if (fields.find("counts") == null) {
            fields.refuseNearMisses(NearMiss.OF_ORDERS_WITHOUT_COUNTS);
        }
        List<GivenWorkOrder> workOrders = listed == null ? null : WorkOrdersMessage.read(listed, zone(fields));
        Value given = whole && workOrders == null ? fields.require("counts") : fields.find("counts");
        Counts counts = given == null ? Counts.NONE : counts(Message.parsedIfJson(given));
        if (whole && workOrders != null && workOrders.isEmpty()) {
            throw new Refusal(
                    "invalid-work-order", "workOrders is empty; to cancel a period, give quantities or counts of 0");
        }
        if (whole && workOrders == null && counts.products().isEmpty()) {
            throw new Refusal("invalid-count", "counts names no product; to cancel a period, give counts of 0");
        }

        Value limit = fields.find("wipLimit");
        Order order = new Order(
                line,
                period,
                counts,
                revision(fields),
                pace(fields),
                limit == null ? null : wipLimit(limit),
                shift,
                workOrders,
                RulesMessage.readField(fields));
        return (whole && workOrders != null ? order.ofWorkOrders(workOrders) : order).validated();
    }

    /** For fields that the first release ignored, and that therefore are not refused. */
    public static List<Warning> warnings(Fields fields) {
        List<Warning> warnings = new ArrayList<>();
        if (fields.names().contains("workorders")
                && fields.find("counts") != null
                && Fields.find(fields.members(), "workOrders") != null) {
            warnings.add(ignored(
                    "workOrders is ignored, because the order has counts too; leave counts out to order work orders"));
        }
        fields.findNearMiss(List.of(NearMiss.SEQUENCE_RULES))
                .map(given -> ignored(Refusal.brief(given.member().name())
                        + " is ignored; the field for rules is called sequenceRules"))
                .ifPresent(warnings::add);
        return warnings;
    }

    private static Warning ignored(String message) {
        return new Warning(Warning.Code.FIELD_IGNORED, null, message);
    }

    public static byte[] write(OrderInput order) {
        return JsonObject.bytes(json -> {
            if (order instanceof Amendment amendment) {
                write(json, amendment.given(), amendment.replacesBreaks()).flag("merge", true);
            } else {
                write(json, order.given(), !order.given().pace().breaks().isEmpty());
            }
        });
    }

    static @Nullable ZoneId zone(Fields fields) {
        Value name = fields.find("zone");
        return name == null ? null : Times.zone(name.shown());
    }

    static @Nullable Long revision(Fields fields) {
        Value revision = fields.find("revision");
        return revision == null ? null : Fields.whole("invalid-revision", "revision", revision, 0, Long.MAX_VALUE);
    }

    static int wipLimit(Value limit) {
        return (int) Fields.whole("invalid-limit", "wipLimit", limit, 1, Integer.MAX_VALUE);
    }

    /** A line without a calendar ignores these two fields, whatever they hold. So nothing is refused here. */
    public static @Nullable OrderedShift shift(Fields fields) {
        try {
            Value date = fields.find("date");
            Value name = fields.find("shift");
            if (date == null || name == null) {
                return null;
            }
            LocalDate day = RowDate.inField(date);
            return new OrderedShift(
                    day == null ? date.shown() : day.toString(),
                    Fields.name("shift", name),
                    fields.find("period") == null,
                    null);
        } catch (Refusal namesNoShift) {
            return null;
        }
    }

    private static JsonObject write(JsonObject json, Order order, boolean withBreaks) {
        OrderedShift shift = order.shift();
        json.text("line", order.line()).text("period", shift != null && shift.namesPeriod() ? null : order.period());
        if (shift != null) {
            json.text("date", shift.date()).text("shift", shift.name());
        }
        if (order.workOrders() == null) {
            json.counts("counts", order.counts());
        } else {
            json.objects("workOrders", order.workOrders(), WorkOrdersMessage::write);
        }
        Pace pace = order.pace();
        Duration takt = pace.takt();
        json.number("revision", order.revision())
                .time("start", pace.start())
                .number("taktSeconds", takt == null ? null : Pace.seconds(takt))
                .time("end", pace.end())
                .number("wipLimit", order.wipLimit());
        RulesMessage.write(json, order.sequenceRules());
        return withBreaks
                ? json.objects(
                        "breaks",
                        pace.breaks(),
                        (item, pause) -> item.time("start", pause.start()).time("end", pause.end()))
                : json;
    }

    private static Counts counts(Value given) {
        GivenCounts counts = new GivenCounts();
        if (given instanceof Value.Members object) {
            object.members().forEach(member -> add(counts, new Value.Text(member.name()), member.value()));
        } else if (given instanceof Value.Items list) {
            for (Value item : list.items()) {
                if (item instanceof Value.Items pair && pair.items().size() == 2) {
                    add(counts, pair.items().get(0), pair.items().get(1));
                } else {
                    Fields fields = Fields.of("an item of counts", item);
                    add(
                            counts,
                            fields.first("product", "sku", "item", "material", "name"),
                            fields.require("quantity", "qty", "count", "units"));
                }
            }
        } else {
            throw new Refusal("invalid-count", "counts is " + given.shown() + "; write it as {\"A\": 18, \"B\": 14}");
        }
        return counts.counts();
    }

    private static void add(GivenCounts counts, Value name, Value value) {
        String product = Fields.name("a product", name);
        int count;
        if (value instanceof Value.Numeral number) {
            count = Numbers.countLiteral(product, number.literal());
        } else if (value instanceof Value.Text text) {
            count = Numbers.count(product, text.text());
        } else {
            throw new Refusal(
                    "invalid-count", "count of " + product + " is " + value.shown() + "; counts are whole numbers");
        }
        counts.add(product, count);
    }

    private static Pace pace(Fields fields) {
        ZoneId zone = zone(fields);
        Value takt = fields.find("taktSeconds");
        return new Pace(
                time(fields, "start", zone),
                takt == null ? null : takt("taktSeconds", takt),
                time(fields, "end", zone),
                breaks(fields.find("breaks"), zone));
    }

    private static @Nullable Instant time(Fields fields, String field, @Nullable ZoneId zone) {
        Value value = fields.find(field);
        return value == null ? null : Times.read(field, value, zone);
    }

    static Duration takt(String field, Value value) {
        BigDecimal seconds = Fields.decimal("invalid-pace", field, value);
        if (seconds.compareTo(SHORTEST_TAKT) < 0 || seconds.compareTo(LONGEST_TAKT) > 0) {
            throw new Refusal(
                    "invalid-pace", field + " is " + value.shown() + "; a takt lies between a nanosecond and a year");
        }
        return Duration.ofNanos(
                seconds.movePointRight(9).setScale(0, RoundingMode.HALF_UP).longValueExact());
    }

    private static List<Pace.Break> breaks(@Nullable Value given, @Nullable ZoneId zone) {
        if (given == null) {
            return List.of();
        }
        if (!(Message.parsedIfJson(given) instanceof Value.Items list)) {
            throw new Refusal("invalid-time", "breaks is " + given.shown() + "; it is a list of {\"start\", \"end\"}");
        }
        List<Pace.Break> breaks = new ArrayList<>();
        for (Value item : list.items()) {
            Fields fields = Fields.of("an item of breaks", item);
            breaks.add(new Pace.Break(
                            Times.read("start of one of the breaks", fields.require("start"), zone),
                            Times.read("end of one of the breaks", fields.require("end"), zone))
                    .validated());
        }
        return breaks;
    }
}
