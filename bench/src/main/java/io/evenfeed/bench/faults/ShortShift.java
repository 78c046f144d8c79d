package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * One of the workload's shifts. A shift begins every eight seconds and lasts six, with a break of one second.
 *
 * @param number counts the shifts since 1970
 */
record ShortShift(long number) {
    /** Its offset is a multiple of eight seconds and never changes, so no shift spans midnight. */
    private static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final int SECONDS_BETWEEN_STARTS = 8;
    private static final int SECONDS_LONG = 6;

    /** The shift that began last. */
    static ShortShift at(long millis) {
        return new ShortShift(millis / 1000 / SECONDS_BETWEEN_STARTS);
    }

    /** The shifts from {@code first} to {@code last}. Every third is an extra shift, and the others are weekly. */
    static ObjectNode calendar(ShortShift first, ShortShift last, int secondsBeforeBreak) {
        ObjectNode calendar = Json.object().put("zone", ZONE.getId());
        for (long number = first.number; number <= last.number; number++) {
            ShortShift shift = new ShortShift(number);
            boolean extra = number % 3 == 0;
            ObjectNode entry = calendar.withArrayProperty(extra ? "extra" : "shifts")
                    .addObject()
                    .put("name", shift.name());
            if (extra) {
                entry.put("date", shift.date());
            } else {
                entry.putArray("days").add(shift.start().getDayOfWeek().name().substring(0, 3));
            }
            entry.put("start", shift.time(0)).put("end", shift.time(SECONDS_LONG));
            entry.putArray("breaks")
                    .addObject()
                    .put("start", shift.time(secondsBeforeBreak))
                    .put("end", shift.time(secondsBeforeBreak + 1));
        }
        return calendar;
    }

    ShortShift plus(int shifts) {
        return new ShortShift(number + shifts);
    }

    boolean isBefore(ShortShift other) {
        return number < other.number;
    }

    String name() {
        return "s" + time(0).replace(":", "");
    }

    String date() {
        return start().toLocalDate().toString();
    }

    long endMillis() {
        return start().plusSeconds(SECONDS_LONG).toInstant().toEpochMilli();
    }

    private String time(int secondsAfterStart) {
        return TIME.format(start().plusSeconds(secondsAfterStart));
    }

    private ZonedDateTime start() {
        return Instant.ofEpochSecond(number * SECONDS_BETWEEN_STARTS).atZone(ZONE);
    }
}
