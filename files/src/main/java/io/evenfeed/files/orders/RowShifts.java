package io.evenfeed.files.orders;

import io.evenfeed.files.layout.Header;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import java.time.LocalDate;
import java.util.regex.Pattern;

/**
 * Gives a period the {@code date} and the {@code shift} of its rows, from which a line with a calendar takes its times.
 * Other lines ignore both, so nothing here is an error.
 */
final class RowShifts {
    /** Such a column names periods as a shift does, but no calendar has a shift for each hour. */
    private static final Pattern HOURS = Pattern.compile("hour|stunde|ora|heure|hora|slot|timeslot");

    private final boolean holdsHours;
    private final boolean hasDateColumn;
    private final boolean toSend;
    private final Diagnostics diagnostics;
    private final StringPool values = new StringPool();

    RowShifts(Header header, boolean toSend, Diagnostics diagnostics) {
        this.holdsHours = header.has(ColumnRole.SHIFT)
                && HOURS.matcher(header.key(header.column(ColumnRole.SHIFT))).matches();
        this.hasDateColumn = header.has(ColumnRole.DATE);
        this.toSend = toSend;
        this.diagnostics = diagnostics;
    }

    void add(RowNames.Named row, PeriodTally tally, boolean isFirstRow) {
        if (!toSend || holdsHours || row.shift().isEmpty()) {
            return;
        }
        LocalDate day = row.day();
        if (day != null) {
            if (tally.addShift(values.shared(day.toString()), values.shared(row.shift()))) {
                diagnostics.note("in several shifts, so a calendar gives them no times", "period " + row.period());
            }
        } else if (hasDateColumn && isFirstRow) {
            diagnostics.note("without a full date, so a calendar gives them no times", "period " + row.period());
        }
    }
}
