package io.evenfeed.files.rows;

import io.evenfeed.client.json.Numbers;
import io.evenfeed.files.cells.Amounts;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.ColumnLayout;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The products and counts of a row, in a long table or a wide one. */
public final class RowCounts {
    private final Header header;
    private final ColumnLayout layout;
    private final Amounts amounts;
    private final RowOptions.@Nullable BlankQuantity blankQuantity;
    private final Diagnostics diagnostics;
    private final List<Integer> columns;
    private final WideRows wide;

    public RowCounts(
            Header header,
            ColumnLayout layout,
            Amounts amounts,
            RowOptions.@Nullable BlankQuantity blankQuantity,
            Diagnostics diagnostics) {
        this.blankQuantity = blankQuantity;
        this.header = header;
        this.layout = layout;
        this.amounts = amounts;
        this.diagnostics = diagnostics;
        columns = header.isLong()
                ? header.columns(ColumnRole.QUANTITY)
                : List.copyOf(layout.products().keySet());
        wide = new WideRows(header, layout, columns, diagnostics);
    }

    List<Integer> columns() {
        return columns;
    }

    List<Integer> columnsWithUnits(Row row) {
        return columns.stream()
                .filter(column -> !Cells.isBlank(Cells.at(row, column)) && !isExactly(Cells.at(row, column), 0))
                .toList();
    }

    boolean areAbsent(Row row) {
        if (header.isRowPerUnit()) {
            return Stream.of(ColumnRole.PRODUCT, ColumnRole.SERIAL)
                    .allMatch(role -> Cells.isBlank(Cells.at(row, header.column(role))));
        }
        // With periods across the top, a product that is not planned has a row of blanks.

        return (!header.isLong()
                        || header.isAcross()
                        || Cells.isBlank(Cells.at(row, header.column(ColumnRole.PRODUCT))))
                && Stream.concat(columns.stream(), layout.totals().stream())
                        .allMatch(column -> Cells.isBlank(Cells.at(row, column)) || isZeroTotal(row, column));
    }

    private boolean isZeroTotal(Row row, int column) {
        return layout.totals().contains(column) && Cells.text(row, column).equals("0");
    }

    /** -1 if a count cannot be read. */
    long sum(Row row) {
        if (header.isRowPerUnit()) {
            return 1;
        }

        try {
            return columns.stream()
                    .map(column -> Cells.at(row, column))
                    .filter(cell -> !Cells.isBlank(cell))
                    .mapToLong(this::total)
                    .sum();
        } catch (Refusal | ArithmeticException unreadable) {
            return -1;
        }
    }

    private long total(Cell cell) {
        return Cells.text(cell).equals("-")
                ? 0
                : Numbers.decimal("invalid-count", "the total", amounts.countLiteral("the total", cell))
                        .intValueExact();
    }

    /** Leaves out what it reports as an error. */
    public Map<String, Integer> read(Row row) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        long errors = diagnostics.errors();
        if (header.isLong()) {
            readLong(row, counts);
        } else {
            layout.products().forEach((column, product) -> {
                if (!Cells.isBlank(Cells.at(row, column))) {
                    put(counts, product, row, column);
                }
            });
            if (diagnostics.errors() == errors) {
                wide.check(row, this);
            }
        }
        checkStrayCells(row);
        return counts;
    }

    /** With periods across the top, the row's count for one of them. A blank cell leaves the product out. */
    public Map<String, Integer> readUnder(int column, Row row) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        if (!Cells.isBlank(Cells.at(row, column))) {
            put(counts, product(row), row, column);
        }
        return counts;
    }

    private void readLong(Row row, Map<String, Integer> counts) {
        String product = product(row);
        int column = header.column(ColumnRole.QUANTITY);
        if (header.isRowPerUnit()) {
            counts.put(product, 1);
        } else if (!Cells.isBlank(Cells.at(row, column))) {
            put(counts, product, row, column);
        } else if (blankQuantity == RowOptions.BlankQuantity.ZERO) {
            counts.put(product, 0);
        } else if (blankQuantity == RowOptions.BlankQuantity.SKIP) {
            diagnostics.note("left out for a blank quantity", "row " + row.number());
        } else {
            diagnostics.error(
                    header.place(row.number(), column),
                    "count of " + product + " is empty; fill it in, or give --blank-quantity zero or skip");
        }
    }

    private String product(Row row) {
        int column = header.column(ColumnRole.PRODUCT);
        String product = diagnostics.attempt(
                () -> header.place(row.number(), column), () -> Cells.product(Cells.at(row, column)));
        return product == null ? "the product" : product;
    }

    private void put(Map<String, Integer> counts, String product, Row row, int column) {
        Integer count = diagnostics.attempt(
                () -> header.place(row.number(), column), () -> amounts.count(product, Cells.at(row, column)));
        if (count != null) {
            counts.put(product, count);
        }
    }

    boolean isExactly(Cell cell, long number) {
        try {
            return total(cell) == number;
        } catch (Refusal | ArithmeticException unreadable) {
            return false;
        }
    }

    /** A number under no header is often the rest of an unquoted 1,000. The first column may number the rows. */
    public void checkStrayCells(Row row) {
        for (int column = 1; column < row.cells().size(); column++) {
            Cell cell = Cells.at(row, column);
            if (!header.name(column).isEmpty() || header.role(column) != null || Cells.isBlank(cell)) {
                continue;
            }
            if (Amounts.isNumber(cell)) {
                diagnostics.error(
                        header.place(row.number(), column),
                        Refusal.brief(Cells.text(cell)) + " stands under no header; put quotes round a value that "
                                + "holds the separator, or name the column, or give --column ignore=" + (column + 1));
            } else {
                diagnostics.note("ignored under no header", header.place(row.number(), column));
            }
        }
    }

    /** After the last row. */
    public void finish() {
        if (!header.isLong()) {
            wide.finish();
        }
    }
}
