package io.evenfeed.client.json;

import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times in messages: ISO 8601, to the millisecond. The JVM's own zone is never used. */
public final class Times {
    private static final DateTimeFormatter UTC =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?) ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?(\\[[^]]+])?",
            Pattern.CASE_INSENSITIVE);

    /** Thirteen digits cover the years 2001 to 2286. Epoch seconds and dates written as digits have other lengths. */
    private static final Pattern EPOCH_MILLIS = Pattern.compile("[1-9]\\d{12}");

    private static final String WRITTEN_FORM = "0000-00-00T00:00:00.000Z";
    private static final Instant YEAR_10000 =
            LocalDate.of(10_000, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);

    private Times() {}

    /** The digits are written directly, because every paced unit has several times and a formatter is slow to compile. */
    public static String format(Instant time) {
        if (time.isBefore(Instant.EPOCH) || !time.isBefore(YEAR_10000)) {
            return UTC.format(time);
        }
        LocalDateTime utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
        char[] text = WRITTEN_FORM.toCharArray();
        putDigits(utc.getYear(), text, 4);
        putDigits(utc.getMonthValue(), text, 7);
        putDigits(utc.getDayOfMonth(), text, 10);
        putDigits(utc.getHour(), text, 13);
        putDigits(utc.getMinute(), text, 16);
        putDigits(utc.getSecond(), text, 19);
        putDigits(time.getNano() / 1_000_000, text, 23);
        return new String(text);
    }

    /** The same as {@link Instant#parse}, and much faster for what {@link #format} wrote. */
    public static Instant parse(String text) {
        if (!hasWrittenForm(text)) {
            return Instant.parse(text);
        }
        return LocalDateTime.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10),
                        Integer.parseInt(text, 11, 13, 10),
                        Integer.parseInt(text, 14, 16, 10),
                        Integer.parseInt(text, 17, 19, 10),
                        Integer.parseInt(text, 20, 23, 10) * 1_000_000)
                .toInstant(ZoneOffset.UTC);
    }

    public static ZoneId zone(String name) {
        try {
            return ZoneId.of(Names.strip(name));
        } catch (DateTimeException e) {
            throw invalid("zone is " + Refusal.brief(name) + "; give an IANA zone such as Europe/Rome");
        }
    }

    public static Instant read(String field, Value value, @Nullable ZoneId zone) {
        String text = Names.strip(value instanceof Value.Text given ? given.text() : value.shown());
        String shown = field + " is " + value.shown();
        if (EPOCH_MILLIS.matcher(text).matches()) {
            return Instant.ofEpochMilli(Long.parseLong(text));
        }
        Matcher iso = ISO.matcher(text);
        if (!iso.matches() || (iso.group(3) == null && iso.group(4) != null)) {
            throw invalid(shown + "; write a date and a time, such as 2026-03-02T06:00:00+01:00");
        }
        Instant time;
        try {
            LocalDateTime local = iso.group(2).matches("24:00(:00)?")
                    ? LocalDateTime.parse(iso.group(1) + "T00:00").plusDays(1)
                    : LocalDateTime.parse(iso.group(1) + "T" + iso.group(2).replace(',', '.'));
            String offset = iso.group(3);
            time = local.toInstant(
                    offset == null
                            ? offsetIn(zone, local, shown)
                            : ZoneOffset.of(Character.isLetter(offset.charAt(0)) ? "Z" : offset));
        } catch (DateTimeException e) {
            throw invalid(shown + ", and there is no such date or time");
        }
        if (time.isBefore(Instant.EPOCH) || time.atOffset(ZoneOffset.UTC).getYear() > 9998) {
            throw invalid(shown + "; times lie in the years 1970 to 9998");
        }
        return time.plusNanos(999_999).truncatedTo(ChronoUnit.MILLIS);
    }

    private static void putDigits(int number, char[] text, int end) {
        for (int rest = number, at = end - 1; rest > 0; rest /= 10) {
            text[at--] = (char) ('0' + rest % 10);
        }
    }

    private static boolean hasWrittenForm(String text) {
        if (text.length() != WRITTEN_FORM.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            char given = text.charAt(i);
            if ((given >= '0' && given <= '9' ? '0' : given) != WRITTEN_FORM.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static ZoneOffset offsetIn(@Nullable ZoneId zone, LocalDateTime local, String shown) {
        if (zone == null) {
            throw invalid(shown + ", without an offset; add one, such as Z or +01:00, or give a zone");
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw invalid(shown + ", which the clocks in zone " + zone + (offsets.isEmpty() ? " skip" : " pass twice")
                    + "; write it with its offset");
        }
        return offsets.get(0);
    }

    private static Refusal invalid(String message) {
        return new Refusal("invalid-time", message);
    }
}
