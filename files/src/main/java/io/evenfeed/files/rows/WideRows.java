package io.evenfeed.files.rows;

import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.ColumnLayout;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Refusal;
import java.util.List;

/** Checks the rows of a wide table against its totals and its names. */
final class WideRows {
    /** With fewer rows, a product can equal the sum of the others by chance. */
    private static final int ROWS_THAT_SHOW_A_SUM = 3;

    private final Header header;
    private final ColumnLayout layout;
    private final List<Integer> columns;
    private final Diagnostics diagnostics;
    private int rows;
    private int rowsEndingInTheirSum;

    WideRows(Header header, ColumnLayout layout, List<Integer> columns, Diagnostics diagnostics) {
        this.header = header;
        this.layout = layout;
        this.columns = columns;
        this.diagnostics = diagnostics;
    }

    void check(Row row, RowCounts counts) {
        long sum = counts.sum(row);
        for (int column : layout.totals()) {
            Cell cell = Cells.at(row, column);
            if (!Cells.isBlank(cell) && !counts.isExactly(cell, sum)) {
                diagnostics.error(
                        header.place(row.number(), column),
                        "%s is not the sum of the products, which is %d; correct it, or give --column ignore=%3$s, or --column counts=%3$s if it is a product"
                                .formatted(Refusal.brief(Cells.text(cell)), sum, Refusal.brief(header.name(column))));
            }
        }
        List<Integer> keys =
                ColumnRole.KEYS.stream().filter(header::has).map(header::column).toList();
        if (!keys.isEmpty() && keys.stream().allMatch(column -> Cells.isBlank(Cells.at(row, column))) && rows > 0) {
            diagnostics.error(
                    "row " + row.number(), "the row has no line or period, and is not the sum of those above");
        } else if (keys.stream().anyMatch(column -> Cells.text(row, column).equalsIgnoreCase(header.name(column)))) {
            diagnostics.error("row " + row.number(), "a header with other columns; put each table in its own file");
        }
        rows++;
        Cell last = Cells.at(row, columns.get(columns.size() - 1));
        rowsEndingInTheirSum += sum > 0 && sum % 2 == 0 && counts.isExactly(last, sum / 2) ? 1 : 0;
    }

    /** Refuses a last column that is a total under a header not known as one. */
    void finish() {

        int last = columns.get(columns.size() - 1);
        String name = Refusal.brief(header.name(last));
        boolean alwaysTheSum = columns.size() > 2 && rows >= ROWS_THAT_SHOW_A_SUM && rowsEndingInTheirSum == rows;
        if (alwaysTheSum && header.role(last) == null && name.matches("\\D{3,}")) {
            diagnostics.error(
                    header.place(header.row(), last),
                    "this is the sum of the other products in every row; give --column ignore=%1$s, or --column counts=%1$s if it is a product"
                            .formatted(name));
        }
    }
}
