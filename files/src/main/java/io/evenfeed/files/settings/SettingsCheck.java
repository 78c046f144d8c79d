package io.evenfeed.files.settings;

import io.evenfeed.client.input.EventMessage;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import java.time.ZoneOffset;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/** Refuses, before anything is sent, the settings that their line would reject whatever settings it has now. */
public final class SettingsCheck {
    private SettingsCheck() {}

    public static LineEvent.Configure of(LineEvent.Configure event) {
        if (event.merge()) {
            ofPart(event.settings());
        } else {
            event.settings().appliedTo(LineSettings.NONE);
        }
        int bytes = EventMessage.write(event).length;
        if (bytes > Limits.MESSAGE_BYTES) {
            throw Limits.passed(
                    "the settings make a message of %,d bytes; the limit is %,d", bytes, Limits.MESSAGE_BYTES);
        }
        return event;
    }

    /**
     * Checks settings that others will complete. Extra shifts are not compared with weekly ones, because the others may
     * close their dates.
     */
    static void ofPart(GivenSettings part) {
        new LineSettings(part.takt(), null, part.minTakt(), LineSettings.AtEnd.FINISH, false, null, 0, List.of())
                .validated();
        GivenSettings.GivenCalendar calendar = part.calendar();
        if (calendar != null && calendar.shifts() != null) {
            new ShiftCalendar(ZoneOffset.UTC, calendar.shifts(), new TreeSet<>(), new TreeMap<>()).validated();
        }
        if (calendar != null && calendar.extra() != null) {
            new ShiftCalendar(ZoneOffset.UTC, List.of(), new TreeSet<>(), calendar.extra()).validated();
        }
    }
}
