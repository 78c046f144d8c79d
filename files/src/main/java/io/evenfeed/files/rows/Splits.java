package io.evenfeed.files.rows;

import io.evenfeed.files.cells.BoundedCache;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.cells.DayShapes;
import io.evenfeed.files.layout.ColumnKind;
import io.evenfeed.files.layout.ColumnLayout;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.TableScan;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.PlanWords;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows are only added up if nothing suggests that they are for different days, lines, statuses or units of measure. */
public final class Splits {
    /** The rows of one period so far. */
    public interface Summed {
        long firstRow();

        /** Notes a value under a name that begins with {@code #}, unless an earlier row has. Returns the value that counts. */
        String setIfAbsent(String name, String value);

        @Nullable
        String get(String name);

        void set(String name, String value);
    }

    /** A cell's value as it is compared, and whether it says that the row is not to be built. */
    private record Meaning(String plain, boolean closed) {}

    /** Stands for the headings among the columns that were reported. */
    private static final int HEADINGS = -1;

    private static final Set<String> NO = Set.of("", "no", "n", "false", "0", "nein", "non");

    private final Header header;
    private final ColumnLayout layout;
    private final TableScan scan;
    private final RowFilter filter;
    private final Diagnostics diagnostics;
    private final List<Integer> exactColumns;
    private final Map<List<Object>, Meaning> meanings = new BoundedCache<>();
    private final Map<String, String> shared = new BoundedCache<>();
    private final Map<Integer, String> firstValues = new HashMap<>();
    private final Set<Integer> reported = new HashSet<>();
    private String heading = "";
    private long headingRow;
    private long firstHeadingRow;

    public Splits(Header header, ColumnLayout layout, TableScan scan, RowFilter filter, Diagnostics diagnostics) {
        this.header = header;
        this.layout = layout;
        this.scan = scan;
        this.filter = filter;
        this.diagnostics = diagnostics;
        exactColumns = Stream.concat(layout.groupingColumns().stream(), layout.unknownTextColumns().stream())
                .toList();
    }

    /** Takes a row without counts. It may head the rows of another day, shift or line. */
    public void takeHeading(Row row) {
        header.free()
                .mapToObj(column -> Cells.at(row, column))
                .filter(Splits::namesPeriodOrLine)
                .findFirst()
                .ifPresent(cell -> {
                    heading = Cells.text(cell);
                    headingRow = row.number();
                    firstHeadingRow = firstHeadingRow == 0 ? headingRow : firstHeadingRow;
                });
    }

    public void check(Row row, Summed period) {
        for (int column : exactColumns) {
            String value = Cells.text(row, column);
            if (!value.isEmpty() && differs(period, "#" + column, value)) {
                diagnostics.error(
                        header.place(row.number(), column),
                        "%s differs from row %d, which has the same line and period; say what the column is with --column ROLE=%3$s, or add the rows up with --column ignore=%3$s"
                                .formatted(
                                        Refusal.brief(value), period.firstRow(), Refusal.brief(header.name(column))));
            }
        }
        layout.kinds().forEach((column, kind) -> {
            if (!filter.decides(column) && !reported.contains(column)) {
                check(row, period, column, kind);
            }
        });
        if (headingRow > 0 && !headingOf(period).equals(heading) && reported.add(HEADINGS)) {
            diagnostics.error(
                    "row " + headingRow,
                    "the heading " + Refusal.brief(heading) + " divides rows that would be added up, from row "
                            + period.firstRow()
                            + " on; give it a column or a file of its own, or add the rows up with --ignore-headings");
        }
    }

    /** A period that began above the first heading has none. */
    private String headingOf(Summed period) {
        return period.setIfAbsent("#heading", period.firstRow() < firstHeadingRow ? "" : heading);
    }

    private void check(Row row, Summed period, int column, ColumnKind kind) {
        Cell cell = Cells.at(row, column);
        Meaning meaning = meanings.computeIfAbsent(List.of(column, cell), first -> meaning(cell, column, kind));
        String name = Refusal.brief(header.name(column));
        String value = Cells.isBlank(cell) ? "a blank" : Refusal.brief(Cells.text(cell));
        String choose = kind == ColumnKind.DATE || kind == ColumnKind.LINE || kind == ColumnKind.SHIFT
                ? "give --column " + kind.name().toLowerCase(Locale.ROOT) + "=" + name + ", choose rows with --where "
                        + name + "=VALUE"
                : "choose rows with --where " + name + "=VALUE";
        String cause = null;
        if (meaning.closed()) {
            cause = value + " looks like an order that is not to be built";
        } else if (differsFromItsPeriod(row, period, column, meaning.plain())) {
            cause = value + " differs from an earlier row of this period, which begins in row " + period.firstRow()
                    + ", and the column looks like " + kind.words();
        }
        if (cause != null) {
            reported.add(column);
            diagnostics.error(
                    header.place(row.number(), column),
                    cause + "; " + choose + ", or add all rows up with --column ignore=" + name);
        }
    }

    private Meaning meaning(Cell cell, int column, ColumnKind kind) {
        String text = Cells.text(cell);
        if (kind == ColumnKind.MARK) {
            boolean marked = !NO.contains(text.toLowerCase(Locale.ROOT));
            return new Meaning("", header.key(column).equals("active") ? !marked && !text.isEmpty() : marked);
        }
        return new Meaning(
                kind == ColumnKind.DATE ? scan.dates.dayOrText(cell) : PlanWords.plain(text),
                kind == ColumnKind.STATUS && PlanWords.isClosed(text));
    }

    /** A blank agrees with anything. A period that has the column's first value stores none, so a million periods still fit. */
    private boolean differsFromItsPeriod(Row row, Summed period, int column, String value) {
        String name = shared.computeIfAbsent("#" + column, first -> first);
        String usual = firstValues.computeIfAbsent(column, first -> value);
        String earlier = Objects.requireNonNullElse(period.get(name), usual);
        if (earlier.equals(value)) {
            return false;
        }
        if (period.firstRow() == row.number() || earlier.isEmpty()) {
            period.set(name, value);
            return false;
        }
        return !value.isEmpty();
    }

    private boolean differs(Summed period, String name, String value) {
        return !period.setIfAbsent(
                        shared.computeIfAbsent(name, first -> name), shared.computeIfAbsent(value, first -> value))
                .equals(value);
    }

    private static boolean namesPeriodOrLine(Cell cell) {
        String text = Cells.text(cell);
        String value = text.substring(text.indexOf(':') + 1).strip();
        return DayShapes.looksLikeDay(cell)
                || DayShapes.looksLikeDay(new Cell.Text(value))
                || Stream.of(text, value)
                        .anyMatch(words -> PlanWords.isShift(words)
                                || PlanWords.isWeekday(words)
                                || PlanWords.isWeek(words)
                                || PlanWords.isLine(words));
    }
}
