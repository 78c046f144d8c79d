package io.evenfeed.files.rows;

import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.Table;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Refuses hidden rows and columns that would change an order. The planner does not see them, so they are not read unasked.
 * Nor are they skipped unasked, because a filtered file that is sent again would then cancel units.
 */
public final class HiddenParts {
    private static final String WAY_OUT =
            "; give --hidden skip to leave out what is hidden, or --hidden read to use it";

    private final Header header;
    private final Diagnostics diagnostics;
    private final Set<Integer> reported = new TreeSet<>();

    public HiddenParts(Header header, Diagnostics diagnostics) {
        this.header = header;
        this.diagnostics = diagnostics;
    }

    /** The table as the planner sees it. */
    public static Table leftOutOf(Table table) {
        return new Table() {
            @Override
            public void read(Consumer<Row> rows) {
                table.read(row -> {
                    Row seen = row.hiddenColumns().isEmpty() ? row : row.with(visibleCells(row));
                    if (!row.hidden() && !seen.cells().stream().allMatch(Cell.BLANK::equals)) {
                        rows.accept(seen);
                    }
                });
            }

            @Override
            public char separator() {
                return table.separator();
            }
        };
    }

    /** For a row that orders units, with the columns from which it has any. */
    public void check(Row row, List<Integer> counted) {
        if (row.hidden()) {
            diagnostics.error("row " + row.number(), "the row is hidden or filtered out, and has units" + WAY_OUT);
        }
        for (int column = 0;
                !row.hiddenColumns().isEmpty() && column < row.cells().size();
                column++) {
            if (row.hiddenColumns().contains(column)
                    && !reported.contains(column)
                    && (counted.contains(column) || changesOrders(column, row))) {
                reported.add(column);
                diagnostics.error(
                        header.place(header.row(), column),
                        "the column is hidden, and the orders depend on it" + WAY_OUT);
            }
        }
    }

    /** A hidden line, period or part number only names what the planner sees, unless a visible column has that role too. */
    private boolean changesOrders(int column, Row row) {
        ColumnRole role = header.role(column);
        if (role == null || row.cells().get(column).equals(Cell.BLANK)) {
            return false;
        }
        return ColumnRole.PACE.contains(role)
                || (role != ColumnRole.QUANTITY
                        && header.free()
                                .anyMatch(other -> !row.hiddenColumns().contains(other)
                                        && role.rank(header.key(other)) <= role.rank(header.key(column)) + 1L
                                        && role.rank(header.key(other)) != ColumnRole.NO_MATCH));
    }

    private static List<Cell> visibleCells(Row row) {
        return IntStream.range(0, row.cells().size())
                .mapToObj(column -> row.hiddenColumns().contains(column)
                        ? Cell.BLANK
                        : row.cells().get(column))
                .toList();
    }
}
