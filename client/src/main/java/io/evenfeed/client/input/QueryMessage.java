package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Query;
import org.jspecify.annotations.Nullable;

/** A question to a line as JSON. It travels as a line event, so it is answered after the events sent before it. */
public final class QueryMessage {
    private static final int USUAL_UNITS = 50;

    private QueryMessage() {}

    /** Null for any other line event. */
    static @Nullable Query read(Fields fields) {
        String line = fields.line();
        return switch (EventMessage.type(fields)) {
            case "schedule" -> coming(line, fields);
            case "find" -> find(line, fields);
            default -> null;
        };
    }

    public static byte[] write(Query query) {
        return JsonObject.bytes(json -> {
            json.text("line", query.line());
            if (query instanceof Query.Coming coming) {
                json.text("type", "schedule")
                        .number("fromSeq", coming.fromSeq())
                        .number("units", coming.units());
            } else if (query instanceof Query.Find find) {
                json.text("type", "find").text("serial", find.serial()).text("workOrder", find.workOrder());
            }
        });
    }

    private static Query coming(String line, Fields fields) {
        Value from = fields.find("fromSeq");
        Value units = fields.find("units");
        return new Query.Coming(
                line,
                from == null ? 0 : Fields.whole("invalid-field", "fromSeq", from, 0, Long.MAX_VALUE),
                units == null ? USUAL_UNITS : (int) Fields.whole("invalid-field", "units", units, 1, Query.MOST_UNITS));
    }

    private static Query find(String line, Fields fields) {
        if (fields.find("serial") != null) {
            return new Query.Find(line, fields.name("serial"), null);
        }
        if (fields.find("workOrder") == null) {
            throw new Refusal(
                    "missing-field", "serial is missing from the message; give a serial or a workOrder to find");
        }
        return new Query.Find(line, null, fields.name("workOrder"));
    }
}
