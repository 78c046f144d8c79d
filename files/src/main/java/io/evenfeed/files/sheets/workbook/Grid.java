package io.evenfeed.files.sheets.workbook;

import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.files.sheets.SheetLimits;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes the cells of one sheet from the reader of a format, row by row from the top, and hands on the rows that are not
 * empty. It repeats merged cells and enforces a sheet's limits. Rows count from 1 and columns from 0.
 */
public final class Grid {
    /** Several times the filled cells that fit in the largest workbook. */
    public static final int MAX_CELLS = 5_000_000;

    private final String file;
    private final boolean preview;
    private final Consumer<Row> rows;
    private final MergedCells merges;
    private final BitSet hiddenColumns = new BitSet();
    private final Set<Integer> hiddenColumnsView = new ColumnSet(hiddenColumns);
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Integer, Row.Sum> sums = new HashMap<>();
    private int number;
    private boolean hidden;
    private long cellCount;
    /** The size of the rows as CSV. Gaps, merges and shared texts let a small file expand to a very large table. */
    private long size;

    Grid(String file, boolean preview, Consumer<Row> rows) {
        this.file = file;
        this.preview = preview;
        this.rows = rows;
        this.merges = new MergedCells(file);
    }

    /** Whether only the first rows are wanted. They are not worth a pass over the whole sheet for its merges. */
    public boolean isPreview() {
        return preview;
    }

    public void hideColumns(long first, long last) {
        if (first >= 0 && first <= last && first < SheetLimits.MAX_COLUMNS) {
            hiddenColumns.set((int) first, (int) Math.min(last + 1, SheetLimits.MAX_COLUMNS));
        }
    }

    /** Call it before the end of the merge's first row. */
    public void merge(long firstRow, long lastRow, long column) {
        if (column >= 0 && column < SheetLimits.MAX_COLUMNS && lastRow > firstRow && firstRow < SheetLimits.MAX_ROWS) {
            merges.add((int) firstRow, (int) Math.min(lastRow, SheetLimits.MAX_ROWS), (int) column);
        }
    }

    public void startRow(long next, boolean isHidden) {
        if (next <= number) {
            throw Workbook.damaged(file, "the row after row " + number + " has no higher number");
        }
        if (next > SheetLimits.MAX_ROWS) {
            throw Limits.passed("%s has more than the limit of %,d rows", file, SheetLimits.MAX_ROWS);
        }
        number = (int) next;
        hidden = isHidden;
    }

    public void put(long column, Cell cell, SumFormula formula) {
        if (Cell.isBlank(cell)) {
            return;
        }
        if (column >= SheetLimits.MAX_COLUMNS) {
            throw SheetLimits.tooWide(file, number);
        }
        if (cell instanceof Cell.Text text && text.text().length() > SheetLimits.MAX_CELL_LENGTH) {
            throw SheetLimits.cellTooLong();
        }
        int place = (int) column;
        if (place < 0 || (place < cells.size() && !Cell.isBlank(cells.get(place)))) {
            throw Workbook.damaged(file, "a cell of row " + number + " has no place of its own");
        }
        cells.addAll(Collections.nCopies(Math.max(0, place + 1 - cells.size()), Cell.BLANK));
        cells.set(place, cell);
        formula.inColumn(place).ifPresent(sum -> sums.put(place, sum));
    }

    public void endRow() {
        if (cells.isEmpty()) {
            return;
        }
        merges.fill(number, cells);
        measure();
        Row row = new Row(number, cells, hidden, hiddenColumnsView, Map.copyOf(sums));
        cells.clear();
        sums.clear();
        rows.accept(row);
    }

    public Refusal tooManyCells() {
        return Limits.passed("%s spans more than the limit of %,d cells; delete stray columns", file, MAX_CELLS);
    }

    private void measure() {
        cellCount += cells.size();
        if (cellCount > MAX_CELLS) {
            throw tooManyCells();
        }
        for (Cell cell : cells) {
            size += 1 + (cell instanceof Cell.Text text ? text.text().length() : 0);
        }
        if (size > Source.MAX_BYTES) {
            throw Limits.passed("%s holds a table of more than the limit of 50 MB; split it", file);
        }
    }

    /** A sheet often hides thousands of unused columns, so they are not copied. */
    private static final class ColumnSet extends AbstractSet<Integer> {
        private final BitSet columns;

        ColumnSet(BitSet columns) {
            this.columns = columns;
        }

        @Override
        public boolean contains(@Nullable Object other) {
            return other instanceof Integer column && column >= 0 && columns.get(column);
        }

        @Override
        public Iterator<Integer> iterator() {
            return columns.stream().iterator();
        }

        @Override
        public int size() {
            return columns.cardinality();
        }
    }
}
