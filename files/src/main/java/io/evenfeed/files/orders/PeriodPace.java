package io.evenfeed.files.orders;

import io.evenfeed.files.layout.Header;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;

/**
 * Gives a period the pace of its rows, which must agree. Only rows that start one after the other need not: they are single
 * orders, and the period runs from the first start to the last end.
 */
final class PeriodPace {
    /** Starts that are further apart than this belong to one period only within a day, and in rising order. */
    private static final Duration ONE_SHIFT = Duration.ofHours(12);

    private static final String STAGGERED = "#staggered";

    private final Header header;
    private final Diagnostics diagnostics;
    private final StringPool values = new StringPool();

    PeriodPace(Header header, Diagnostics diagnostics) {
        this.header = header;
        this.diagnostics = diagnostics;
    }

    /** {@code fields} has the start before the end. */
    void add(Map<String, String> fields, PeriodTally tally, long row) {
        fields.forEach((field, value) -> {
            String earlier = tally.setIfAbsent(field, values.shared(value));
            if (earlier.equals(value)) {
                return;
            }
            if (field.equals("start") && header.isLong() && areOfOnePeriod(earlier, value)) {
                tally.set(field, local(value).isBefore(local(earlier)) ? value : earlier);
                if (tally.get(STAGGERED) == null) {
                    tally.set(STAGGERED, "");
                    diagnostics.note(
                            "rows start at different times, so their period runs from the first start to the last end",
                            "row " + row);
                }
            } else if (field.equals("end")
                    && tally.get(STAGGERED) != null
                    && offset(earlier).equals(offset(value))) {
                tally.set(field, local(value).isAfter(local(earlier)) ? value : earlier);
            } else {
                ColumnRole role = Objects.requireNonNull(ColumnRole.called(field));
                diagnostics.error(
                        header.place(row, header.column(role)),
                        "%s is %s, but %s in an earlier row of this period, which begins in row %d; a period has one %s"
                                .formatted(role.word(), value, earlier, tally.firstRow(), role.word()));
            }
        });
    }

    /** 02:00 below 22:00 may be meant for the next day. */
    private static boolean areOfOnePeriod(String first, String other) {
        Duration later = Duration.between(local(first), local(other));
        return offset(first).equals(offset(other))
                && (later.abs().compareTo(ONE_SHIFT) <= 0
                        || (!later.isNegative()
                                && local(first)
                                        .toLocalDate()
                                        .equals(local(other).toLocalDate())));
    }

    private static LocalDateTime local(String time) {
        return LocalDateTime.parse(
                time.substring(0, time.length() - offset(time).length()));
    }

    private static String offset(String time) {
        return time.replaceFirst("^[^T]+T[\\d:.]+", "");
    }
}
