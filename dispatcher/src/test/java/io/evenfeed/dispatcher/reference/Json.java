package io.evenfeed.dispatcher.reference;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes inputs and reads outputs in the form of docs/messages.md. */
final class Json {
    static final String LINE = "L";

    private static final Instant HISTORY_BEGINS = Instant.parse("2026-03-02T00:00:00Z");
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static Instant instant(long time) {
        return HISTORY_BEGINS.plusMillis(time);
    }

    static long time(Instant instant) {
        return instant.toEpochMilli() - HISTORY_BEGINS.toEpochMilli();
    }

    /** Reads a time such as 2026-03-02T05:01:00.012Z by position, because a general parser slows the test down. */
    static long time(JsonNode node) {
        String text = node.asText();
        IntBinaryOperator digits = (from, to) -> Integer.parseInt(text, from, to, 10);
        return time(LocalDate.of(digits.applyAsInt(0, 4), digits.applyAsInt(5, 7), digits.applyAsInt(8, 10))
                        .atTime(digits.applyAsInt(11, 13), digits.applyAsInt(14, 16), digits.applyAsInt(17, 19))
                        .toInstant(ZoneOffset.UTC))
                + digits.applyAsInt(20, 23);
    }

    static JsonNode parse(byte[] message) {
        try {
            return MAPPER.readTree(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Unit unit(JsonNode record) {
        return new Unit(
                record.path("seq").asInt(),
                record.path("period").asText(),
                record.path("position").asInt(),
                record.path("product").asText(),
                record.path("ordinal").asInt(),
                time(record.path("releasedAt")),
                record.has("dueAt") ? time(record.path("dueAt")) : null);
    }

    /** The number in the message of a {@code does-not-fit} warning. */
    static int unitsIn(String message) {
        return Integer.parseInt(message.replaceFirst(".* working time by (\\d+) unit.*", "$1"));
    }

    static String write(Input input) {
        ObjectNode json = MAPPER.createObjectNode().put("line", LINE);
        if (input instanceof Input.Order order) {
            writeOrder(json, order);
        } else if (input instanceof Input.Merge merge) {
            writeOrder(json.put("merge", true), merge.changes());
            if (merge.givesBreaks() && !json.has("breaks")) {
                json.putArray("breaks");
            }
        } else if (input instanceof Input.Listed listed) {
            writeOrder(
                    json.put("merge", listed.merge() ? true : null),
                    listed.order().withCounts(Map.of()));
            if (listed.givesBreaks()) {
                json.withArrayProperty("breaks");
            }
            ArrayNode items = json.putArray("workOrders");
            listed.items().forEach(item -> writeWorkOrder(items.addObject(), item));
        } else if (input instanceof Input.Deletion deletion) {
            return "{\"op\":\"d\",\"before\":" + json.put("period", deletion.period()) + ",\"after\":null}";
        } else if (input instanceof Input.Event event) {
            writeFact(json, event.fact());
            json.put("eventId", event.id());
        }
        json.properties().removeIf(field -> field.getValue().isNull());
        return json.toString();
    }

    private static void writeOrder(ObjectNode json, Input.Order order) {
        Pace pace = order.pace();
        Input.ShiftName shift = order.shift();
        json.put("period", shift != null && shift.namesPeriod() ? null : order.period());
        if (shift != null) {
            json.put("date", shift.date().toString()).put("shift", shift.name());
        }
        if (!order.counts().isEmpty()) {
            ObjectNode counts = json.putObject("counts");
            order.counts().forEach(counts::put);
        }
        json.put("revision", order.revision()).put("wipLimit", order.limit());
        json.put("start", text(pace.start())).put("end", text(pace.end()));
        if (pace.takt() != null) {
            json.put(
                    "taktSeconds",
                    BigDecimal.valueOf(pace.takt().timesRoundedUp(1000), 6)
                            .stripTrailingZeros()
                            .toPlainString());
        }
        for (Pace.Break each : pace.breaks()) {
            json.withArrayProperty("breaks")
                    .addObject()
                    .put("start", text(each.start()))
                    .put("end", text(each.end()));
        }
    }

    private static void writeWorkOrder(ObjectNode json, WorkOrder item) {
        json.put("id", item.id()).put("product", item.product()).put("quantity", item.quantity());
        json.put("priority", item.priority()).put("dueAt", text(item.dueAt()));
        if (item.serials() != null) {
            item.serials().forEach(json.putArray("serials")::add);
        }
        item.attributes()
                .forEach((name, value) -> json.withObjectProperty("attributes").put(name, value));
        json.properties().removeIf(field -> field.getValue().isNull());
    }

    private static void writeFact(ObjectNode json, Input.Fact fact) {
        if (fact instanceof Input.UnitFact unit) {
            json.put("type", unit.type())
                    .put("seq", unit.seq())
                    .put("period", unit.period())
                    .put("product", unit.product());
        } else if (fact instanceof Input.SerialFact unit) {
            json.put("type", unit.type()).put("serial", unit.serial()).put("seq", unit.seq());
        } else if (fact instanceof Input.WorkOrderFact event) {
            json.put("type", event.type()).put("workOrder", event.id()).put("product", event.product());
        } else if (fact instanceof Input.Thaw) {
            json.put("type", "thaw");
        } else if (fact instanceof Input.Configure configure) {
            json.put("type", "configure")
                    .put("merge", configure.merge() ? true : null)
                    .put("revision", configure.revision());
            json.set("settings", SettingsJson.of(configure.settings()));
        } else if (fact instanceof Input.Cleared cleared) {
            json.put("type", "cleared").put("seq", cleared.seq());
        } else if (fact instanceof Input.Hold hold) {
            json.put("type", "hold").put("product", hold.product());
        } else if (fact instanceof Input.Resume resume) {
            json.put("type", "resume").put("product", resume.product());
        }
    }

    private static @Nullable String text(@Nullable Long time) {
        return time == null ? null : instant(time).toString();
    }
}
