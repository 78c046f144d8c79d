package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.NearMiss;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineEvent.Fate;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line event as JSON. */
public final class EventMessage {
    private EventMessage() {}

    public static LineEvent read(Fields fields) {
        String line = fields.line();
        return switch (type(fields)) {
            case "arrived" -> unit(line, Fate.ARRIVED, fields);
            case "completed" -> unit(line, Fate.COMPLETED, fields);
            case "scrapped" -> unit(line, Fate.SCRAPPED, fields);
            case "cleared" -> new LineEvent.Cleared(line, fields.seq());
            case "hold" -> new LineEvent.Hold(line, branch(fields), workOrder(fields));
            case "resume" -> new LineEvent.Resume(line, branch(fields), workOrder(fields));
            case "expedite" -> new LineEvent.Expedite(line, fields.name("workOrder"));
            case "thaw" -> new LineEvent.Thaw(line);
            case "configure" -> configure(line, fields);
            default ->
                throw new Refusal(
                        "invalid-field",
                        "type is " + fields.require("type").shown()
                                + "; it is arrived, completed, scrapped, cleared, hold, resume, expedite, thaw, configure, schedule or find");
        };
    }

    static String type(Fields fields) {
        return Names.strip(fields.require("type").shown()).toLowerCase(Locale.ROOT);
    }

    /** The sender's id for the event. An empty id counts as absent. */
    static @Nullable String id(Fields fields) {
        Value id = fields.find("eventId");
        return id == null || id.isBlank() ? null : Fields.name("eventId", id);
    }

    public static byte[] write(LineEvent event) {
        return JsonObject.bytes(json -> {
            json.text("line", event.line());
            if (event instanceof LineEvent.OfUnit unit) {
                json.word("type", unit.fate())
                        .number("seq", unit.seq())
                        .text("period", unit.period())
                        .text("product", unit.product());
            } else if (event instanceof LineEvent.OfSerial unit) {
                json.word("type", unit.fate()).text("serial", unit.serial());
            } else if (event instanceof LineEvent.Expedite expedite) {
                json.text("type", "expedite").text("workOrder", expedite.workOrder());
            } else if (event instanceof LineEvent.Thaw) {
                json.text("type", "thaw");
            } else if (event instanceof LineEvent.Cleared cleared) {
                json.text("type", "cleared").number("seq", cleared.seq());
            } else if (event instanceof LineEvent.Hold hold) {
                json.text("type", "hold").text("product", hold.product()).text("workOrder", hold.workOrder());
            } else if (event instanceof LineEvent.Resume resume) {
                json.text("type", "resume").text("product", resume.product()).text("workOrder", resume.workOrder());
            } else if (event instanceof LineEvent.Configure configure) {
                json.text("type", "configure").number("revision", configure.revision());
                if (configure.merge()) {
                    json.flag("merge", true);
                }
                json.object("settings", settings -> SettingsMessage.write(settings, configure.settings()));
            }
        });
    }

    /** Reads the fields of a {@code configure} event other than its {@code line} and {@code type}. */
    public static LineEvent.Configure configure(String line, Fields fields) {
        fields.refuseNearMisses(NearMiss.OF_CONFIGURE_EVENTS);
        return new LineEvent.Configure(
                line,
                SettingsMessage.read(fields.require("settings")),
                fields.flag("merge"),
                OrderMessage.revision(fields));
    }

    private static LineEvent unit(String line, Fate fate, Fields fields) {
        if (fields.find("seq") == null && fields.find("serial") != null) {
            return new LineEvent.OfSerial(line, fate, fields.name("serial"));
        }
        return new LineEvent.OfUnit(
                line, fate, fields.seq(), fields.optionalName("period"), fields.optionalName("product"));
    }

    /** A line without work orders ignores this field, whatever it holds. So nothing is refused here. */
    private static @Nullable String workOrder(Fields fields) {
        Value.Member given = Fields.find(fields.members(), "workOrder");
        try {
            return given == null ? null : Fields.name("workOrder", given.value());
        } catch (Refusal notAName) {
            return Received.wellFormed(Objects.requireNonNull(given).value().shown());
        }
    }

    private static @Nullable String branch(Fields fields) {
        fields.refuseNearMisses(NearMiss.OF_HOLDS);
        return fields.optionalName("product");
    }
}
