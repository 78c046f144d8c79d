package io.evenfeed.files.orders;

import io.evenfeed.files.cells.BoundedCache;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.cells.Dates;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.TableScan;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The line and the period that each row belongs to. Under merged or grouped cells a blank means "as above". */
public final class RowNames {
    private static final Pattern LEADING_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?!\\d)");

    /** A name is empty where neither the table nor a flag gives it. */
    public record Named(
            String line, String period, @Nullable LocalDate day, String shift) {}

    private final Header header;
    private final TableScan scan;
    private final Diagnostics diagnostics;
    private final OrderFlags flags;
    private final Map<ColumnRole, Cell> above = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, Map<Cell, Part>> parts = new EnumMap<>(ColumnRole.class);
    private @Nullable Named last;

    public RowNames(Header header, TableScan scan, Diagnostics diagnostics, OrderFlags flags) {
        this.header = header;
        this.scan = scan;
        this.diagnostics = diagnostics;
        this.flags = flags;
    }

    /** Remembers a row's line and period for the rows below. The row may be only the heading of a group. */
    void remember(Row row) {
        for (ColumnRole role : ColumnRole.KEYS) {
            Cell cell = Cells.at(row, header.column(role));
            if (!Cells.isBlank(cell) && !cell.equals(above.put(role, cell))) {
                last = null;
            }
        }
    }

    /** Returns null if it recorded an error for this row. */
    public @Nullable Named of(Row row) {
        long errors = diagnostics.errors();
        remember(row);
        boolean filledIn = false;
        for (ColumnRole role : ColumnRole.KEYS) {
            if (!header.has(role) || !Cells.isBlank(Cells.at(row, header.column(role)))) {
                continue;
            }
            boolean flagged =
                    !flags.text(role == ColumnRole.LINE ? "line" : "period").isEmpty()
                            || !flags.text(role.word()).isEmpty();
            if (above.containsKey(role) && !scan.repeatsNames(role)) {
                filledIn = true;
            } else if (role != ColumnRole.LINE && role != ColumnRole.PERIOD && header.has(ColumnRole.PERIOD)) {
                above.remove(role);
                last = null;
            } else if (!flagged) {
                diagnostics.error(
                        header.place(row.number(), header.column(role)), role.word() + " is empty; fill it in");
            }
        }
        if (filledIn) {
            diagnostics.note("blank line or period taken from above", "row " + row.number());
        }
        Named named = last != null ? last : read(row);
        last = diagnostics.errors() == errors ? named : null;
        return last;
    }

    /** The same, for the period that heads this column. */
    @Nullable
    Named under(int column, Row row) {
        above.put(Objects.requireNonNull(header.periodRole(column)), header.cell(column));
        last = null;
        return of(row);
    }

    private Named read(Row row) {
        Part line = part(row, ColumnRole.LINE);
        Part period = part(row, ColumnRole.PERIOD);
        Part date = part(row, ColumnRole.DATE);
        Part shift = part(row, ColumnRole.SHIFT);
        if (!date.name().isEmpty() || !shift.name().isEmpty() || period.day() != null) {
            date = date.name().isEmpty() ? flaggedDate() : date;
            shift = shift.name().isEmpty() ? new Part(flags.text("shift"), null) : shift;
        }
        String name = period.name();
        if (name.isEmpty() || period.day() != null) {
            String first = name.isEmpty() ? date.name() : name;
            name = first + (first.isEmpty() || shift.name().isEmpty() ? "" : "-") + shift.name();
        }
        String flag = flags.text("period");
        name = name.isEmpty() ? flag : name;
        LocalDate day = date.day() != null ? date.day() : period.day() != null ? period.day() : leadingDate(name);
        return new Named(
                line.name().isEmpty() ? flags.text("line") : line.name(),
                name,
                day != null ? day : flaggedDate().day(),
                shift.name());
    }

    private Part flaggedDate() {
        return new Part(flags.text("date"), leadingDate(flags.text("date")));
    }

    private record Part(String name, @Nullable LocalDate day) {}

    private Part part(Row row, ColumnRole role) {
        Cell cell = above.get(role);
        Part part = cell == null
                ? null
                : diagnostics.attempt(() -> header.place(row.number(), header.column(role)), () -> known(role, cell));
        return part == null ? new Part("", null) : part;
    }

    private Part known(ColumnRole role, Cell cell) {
        return parts.computeIfAbsent(role, first -> new BoundedCache<>())
                .computeIfAbsent(cell, first -> part(role, cell));
    }

    private Part part(ColumnRole role, Cell cell) {
        String name = Names.of(role.word(), Cells.value(role.word(), cell));
        if (role == ColumnRole.LINE || role == ColumnRole.SHIFT) {
            return new Part(name, null);
        }
        Dates.When when = role == ColumnRole.DATE ? scan.dates.readDate(cell) : scan.dates.readPeriod(cell);
        if (when == null || when.date() == null) {
            if (role == ColumnRole.DATE && header.usesDayOnly()) {
                throw Diagnostics.invalid(
                        Refusal.brief(name) + " has no date, and nothing else names the period; give --period NAME");
            }
            return new Part(name, null);
        }
        if (role == ColumnRole.DATE && header.usesDayOnly()) {
            return new Part(when.date().toString(), when.date());
        }
        LocalTime time = when.time() == null ? LocalTime.MIDNIGHT : when.time();
        boolean asWritten = !when.offset().isEmpty() && !(role == ColumnRole.DATE && time.equals(LocalTime.MIDNIGHT));
        return new Part(asWritten ? name : Dates.name(when.date().atTime(time)), when.date());
    }

    private static @Nullable LocalDate leadingDate(String name) {
        Matcher date = LEADING_DATE.matcher(name);
        try {
            return date.lookingAt() ? LocalDate.parse(date.group()) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }
}
