package io.evenfeed.files.rows;

import io.evenfeed.files.cells.BoundedCache;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the subtotals that {@link TotalRows} does not know by their label. It keeps where each group of rows began. */
final class Subtotals {
    private record Start(long sum, int rows) {}

    private static final List<ColumnRole> GROUPING = Stream.concat(
                    ColumnRole.KEYS.stream(), Stream.of(ColumnRole.PRODUCT))
            .toList();

    private final Header header;
    private final Diagnostics diagnostics;
    private final RowOptions.@Nullable Choice choice;
    private final SubtotalSigns signs;
    private final Map<ColumnRole, Cell> names = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, Start> lastChange = new EnumMap<>(ColumnRole.class);

    /** By the sum so far, how many rows there were at each recent total. A total of totals reaches back to one of them. */
    private final Map<Long, Integer> rowsAtTotal = new BoundedCache<>();

    private long sum;
    private int rows;

    Subtotals(Header header, List<Integer> countColumns, RowOptions.@Nullable Choice choice, Diagnostics diagnostics) {
        this.header = header;
        this.choice = choice;
        this.diagnostics = diagnostics;
        signs = new SubtotalSigns(header, countColumns);
    }

    void add(Row row, long units) {
        for (ColumnRole role : GROUPING) {
            Cell name = Cells.at(row, header.column(role));
            if (!Cells.isBlank(name) && !name.equals(names.put(role, name))) {
                lastChange.put(role, new Start(sum, rows));
            }
        }
        signs.add(row);
        sum += units;
        rows++;
    }

    /** A total or a heading ends a group. */
    void endGroup() {
        rowsAtTotal.put(sum, rows);
    }

    /** Whether the row is no order: it is a subtotal, or was reported as unclear. {@code units} is -1 if unreadable. */
    boolean takes(Row row, long units) {
        SubtotalSigns.Sign sign =
                choice == RowOptions.Choice.READ || (rows == 0 && row.sums().isEmpty())
                        ? null
                        : signs.of(row, rowsSummed(units));
        if (sign == null) {
            return false;
        }
        if (sign.sure() || choice == RowOptions.Choice.SKIP) {
            diagnostics.note("ignored as totals", "row " + row.number());
        } else {
            diagnostics.error(
                    "row " + row.number(),
                    "this may be a subtotal, because " + sign.what()
                            + "; give --subtotals skip to leave such rows out, or --subtotals read to order them");
        }
        endGroup();
        return true;
    }

    /** Of the group that has this sum and ends here, or 0. */
    private int rowsSummed(long units) {
        if (units <= 0) {
            return 0;
        }
        long before = sum - units;
        int rowsBefore = before == 0 ? 0 : rowsAtTotal.getOrDefault(before, rows);
        for (Start start : lastChange.values()) {
            rowsBefore = start.sum() == before ? Math.min(rowsBefore, start.rows()) : rowsBefore;
        }
        return rows - rowsBefore;
    }
}
