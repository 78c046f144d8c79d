package io.evenfeed.dispatcher.wire;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Order;
import io.evenfeed.model.line.Pace;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order as JSON. Messages, files and flags all become an {@link Order} here. */
public final class OrderMessage {
    private static final BigDecimal SHORTEST_TAKT = new BigDecimal("0.000000001");
    private static final BigDecimal LONGEST_TAKT = BigDecimal.valueOf(366 * 86_400);

    private OrderMessage() {}

    public static Order read(Fields fields) {
        String line = fields.line();
        String period = fields.name("period");
        fields.refuseNearMisses(NearMiss.OF_ORDERS);
        Counts counts = counts(fields.require("counts"));
        Value revision = fields.find("revision");
        Value limit = fields.find("wipLimit");
        return new Order(
                line,
                period,
                counts,
                revision == null ? null : Fields.whole("invalid-revision", "revision", revision, 0, Long.MAX_VALUE),
                pace(fields),
                limit == null ? null : (int) Fields.whole("invalid-limit", "wipLimit", limit, 1, Integer.MAX_VALUE));
    }

    public static byte[] write(Order order) {
        return JsonObject.bytes(json -> {
            json.text("line", order.line()).text("period", order.period()).counts("counts", order.counts());
            Pace pace = order.pace();
            Duration takt = pace.takt();
            json.number("revision", order.revision())
                    .time("start", pace.start())
                    .number("taktSeconds", takt == null ? null : BigDecimal.valueOf(takt.toNanos(), 9))
                    .time("end", pace.end())
                    .number("wipLimit", order.wipLimit());
            if (!pace.breaks().isEmpty()) {
                json.objects(
                        "breaks",
                        pace.breaks(),
                        (item, pause) -> item.time("start", pause.start()).time("end", pause.end()));
            }
        });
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
        Counts all = counts.counts();
        if (all.products().isEmpty()) {
            throw new Refusal("invalid-count", "counts names no product; to cancel a period, give counts of 0");
        }
        return all;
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
        Value zoneName = fields.find("zone");
        ZoneId zone = zoneName == null ? null : Times.zone(zoneName.shown());
        Value takt = fields.find("taktSeconds");
        return new Pace(
                time(fields, "start", zone),
                takt == null ? null : takt(takt),
                time(fields, "end", zone),
                breaks(fields.find("breaks"), zone));
    }

    private static @Nullable Instant time(Fields fields, String field, @Nullable ZoneId zone) {
        Value value = fields.find(field);
        return value == null ? null : Times.read(field, value, zone);
    }

    private static Duration takt(Value value) {
        BigDecimal seconds = Fields.decimal("invalid-pace", "taktSeconds", value);
        if (seconds.compareTo(SHORTEST_TAKT) < 0 || seconds.compareTo(LONGEST_TAKT) > 0) {
            throw new Refusal(
                    "invalid-pace",
                    "taktSeconds is " + value.shown() + "; a takt lies between a nanosecond and a year");
        }
        return Duration.ofNanos(
                seconds.movePointRight(9).setScale(0, RoundingMode.HALF_UP).longValueExact());
    }

    private static List<Pace.Break> breaks(@Nullable Value given, @Nullable ZoneId zone) {
        if (given == null) {
            return List.of();
        }
        if (!(given instanceof Value.Items list)) {
            throw new Refusal("invalid-time", "breaks is " + given.shown() + "; it is a list of {\"start\", \"end\"}");
        }
        List<Pace.Break> breaks = new ArrayList<>();
        for (Value item : list.items()) {
            Fields fields = Fields.of("an item of breaks", item);
            breaks.add(new Pace.Break(
                    Times.read("start of one of the breaks", fields.require("start"), zone),
                    Times.read("end of one of the breaks", fields.require("end"), zone)));
        }
        return breaks;
    }
}
