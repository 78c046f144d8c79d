package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.NearMiss;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Pace;
import java.util.List;
import java.util.Optional;

/** A line's {@code settings} as JSON, in a {@code configure} event and on the lines topic. */
public final class SettingsMessage {

    private SettingsMessage() {}

    public static GivenSettings read(Value given) {
        Fields fields = Fields.of("settings", Message.parsedIfJson(given));
        refuseWhatWouldBeIgnored(fields);
        Value takt = fields.find("taktSeconds");
        Value limit = fields.find("wipLimit");
        Value minTakt = fields.find("minTaktSeconds");
        Value atEnd = fields.find("atEnd");
        Value calendar = fields.find("calendar");
        Value frozen = fields.find("frozenUnits");
        return new GivenSettings(
                takt == null ? null : OrderMessage.takt("taktSeconds", takt),
                limit == null ? null : OrderMessage.wipLimit(limit),
                minTakt == null ? null : OrderMessage.takt("minTaktSeconds", minTakt),
                atEnd == null ? null : atEnd(atEnd),
                fields.find("continuous") == null ? null : fields.flag("continuous"),
                calendar == null ? null : CalendarMessage.read(calendar),
                frozen == null ? null : frozenUnits(frozen),
                RulesMessage.readField(fields));
    }

    /** Writes the fields of {@code settings} into an object. */
    public static void write(JsonObject json, GivenSettings settings) {
        json.number("taktSeconds", settings.takt() == null ? null : Pace.seconds(settings.takt()))
                .number("minTaktSeconds", settings.minTakt() == null ? null : Pace.seconds(settings.minTakt()))
                .number("wipLimit", settings.wipLimit())
                .number("frozenUnits", settings.frozenUnits());
        Optional.ofNullable(settings.atEnd()).ifPresent(atEnd -> json.word("atEnd", atEnd));
        Optional.ofNullable(settings.continuous()).ifPresent(continuous -> json.flag("continuous", continuous));
        Optional.ofNullable(settings.calendar())
                .ifPresent(calendar -> json.object("calendar", fields -> CalendarMessage.write(fields, calendar)));
        RulesMessage.write(json, settings.sequenceRules());
    }

    private static void refuseWhatWouldBeIgnored(Fields fields) {
        fields.refuseNearMisses(NearMiss.OF_SETTINGS);
        for (String field : List.of("merge", "revision")) {
            if (fields.find(field) != null) {
                throw new Refusal("unknown-field", field + " stands inside settings; put it beside them");
            }
        }
        for (String field : List.of("shifts", "closed", "extra")) {
            if (fields.find(field) != null) {
                throw new Refusal("unknown-field", field + " stands directly in settings; put it inside calendar");
            }
        }
    }

    private static int frozenUnits(Value given) {
        long units = Fields.whole("invalid-field", "frozenUnits", given, 0, Long.MAX_VALUE);
        if (units > LineSettings.MOST_FROZEN_UNITS) {
            throw Limits.passed("frozenUnits is %,d; the limit is %,d", units, LineSettings.MOST_FROZEN_UNITS);
        }
        return (int) units;
    }

    private static LineSettings.AtEnd atEnd(Value given) {
        for (LineSettings.AtEnd choice : LineSettings.AtEnd.values()) {
            if (choice.name().equalsIgnoreCase(Names.strip(given.shown()))) {
                return choice;
            }
        }
        throw new Refusal("invalid-field", "atEnd is " + given.shown() + "; it is finish, carry or close");
    }
}
