package io.evenfeed.dispatcher.reference;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes settings as a {@code configure} event and the lines topic have them. */
final class SettingsJson {
    private SettingsJson() {}

    static ObjectNode of(Settings settings) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("taktSeconds", seconds(settings.takt())).put("minTaktSeconds", seconds(settings.minTakt()));
        json.put("wipLimit", settings.limit()).put("atEnd", settings.atEnd()).put("continuous", settings.continuous());
        json.put("frozenUnits", settings.frozenUnits());
        json.properties().removeIf(field -> field.getValue().isNull());
        if (settings.calendar() != null) {
            write(json.putObject("calendar"), settings.calendar());
        }
        return json;
    }

    private static void write(ObjectNode json, Calendar calendar) {
        if (calendar.zone() != null) {
            json.put("zone", calendar.zone().getId());
        }
        if (calendar.weekly() != null) {
            write(json.putArray("shifts"), calendar.weekly());
        }
        if (calendar.closed() != null) {
            ArrayNode closed = json.putArray("closed");
            calendar.closed().forEach(date -> closed.add(date.toString()));
        }
        if (calendar.extra() != null) {
            write(json.putArray("extra"), calendar.extra());
        }
    }

    private static void write(ArrayNode list, List<Calendar.Shift> shifts) {
        for (Calendar.Shift shift : shifts) {
            ObjectNode json = list.addObject().put("name", shift.name());
            shift.days()
                    .forEach(
                            day -> json.withArrayProperty("days").add(day.name().substring(0, 3)));
            if (shift.date() != null) {
                json.put("date", shift.date().toString());
            }
            write(json, shift.hours());
            shift.breaks()
                    .forEach(each -> write(json.withArrayProperty("breaks").addObject(), each));
        }
    }

    private static void write(ObjectNode json, Calendar.Hours hours) {
        json.put("start", hours.start().toString()).put("end", hours.end().toString());
    }

    private static @Nullable BigDecimal seconds(@Nullable Ratio millis) {
        return millis == null
                ? null
                : new BigDecimal(BigDecimal.valueOf(millis.timesRoundedUp(1000), 6)
                        .stripTrailingZeros()
                        .toPlainString());
    }
}
