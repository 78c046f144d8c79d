package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the day that a snapshot row is for: in its {@code date}, or else in the name of its period. */
final class RowDate {
    private static final Pattern ISO_DATE = Pattern.compile("(?<!\\d)\\d{4}-\\d\\d-\\d\\d(?!\\d)");

    /** Debezium writes a date as days since 1970, also in a message without a schema. */
    private static final Pattern DAYS_SINCE_1970 = Pattern.compile("[1-9]\\d{4}");

    private RowDate() {}

    /** When that day ends in the row's zone, or in UTC. Null if the row has no date. */
    static @Nullable Instant end(Fields row) {
        Value field = row.find("date");
        LocalDate date = field == null ? null : inField(field);
        if (date == null) {
            date = row.find("period") == null ? null : within(row.name("period"));
        }
        ZoneId zone = OrderMessage.zone(row);
        return date == null
                ? null
                : date.plusDays(1)
                        .atStartOfDay(zone == null ? ZoneOffset.UTC : zone)
                        .toInstant();
    }

    static @Nullable LocalDate inField(Value field) {
        String text = field.shown();
        return field instanceof Value.Numeral && DAYS_SINCE_1970.matcher(text).matches()
                ? LocalDate.ofEpochDay(Long.parseLong(text))
                : within(text);
    }

    private static @Nullable LocalDate within(String text) {
        Matcher date = ISO_DATE.matcher(text);
        try {
            return date.find() ? LocalDate.parse(date.group()) : null;
        } catch (DateTimeException notADate) {
            return null;
        }
    }
}
