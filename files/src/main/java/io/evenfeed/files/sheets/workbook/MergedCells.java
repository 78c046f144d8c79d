package io.evenfeed.files.sheets.workbook;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.model.cycle.Limits;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;

/**
 * Repeats a merged cell in each row that it spans, as planners mean it: one line's name beside its products. Across
 * columns nothing is repeated. A number is repeated only as such a leading label, since a quantity merged over two rows
 * could be for each or for both.
 */
final class MergedCells {
    private static final int MAX_MERGES = 500_000;
    private static final Cell MERGED_NUMBER = new Cell.Faulty("a number merged over several rows");

    private record Range(CellReference first, int lastRow) {}

    private record Span(Cell cell, int lastRow) {}

    private final Queue<Range> ahead =
            new PriorityQueue<>(Comparator.comparingInt(range -> range.first().row()));
    private final NavigableMap<Integer, Span> byColumn = new TreeMap<>();
    private final String file;
    private int count;

    MergedCells(String file) {
        this.file = file;
    }

    void add(int firstRow, int lastRow, int column) {
        if (++count > MAX_MERGES) {
            throw Limits.passed("%s has more than the limit of %,d merged cells", file, MAX_MERGES);
        }
        ahead.add(new Range(new CellReference(column, firstRow), lastRow));
    }

    /** Call it for rows that are not empty, from the top down. */
    void fill(int row, List<Cell> cells) {
        byColumn.values().removeIf(span -> span.lastRow() < row);
        int width = cells.size();
        int labels = 0;
        for (var entry : byColumn.entrySet()) {
            int column = entry.getKey();
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
            while (labels < column && Cell.isBlank(cells.get(labels))) {
                labels++;
            }
            boolean leads = labels == column && column < width - 1;
            labels += leads ? 1 : 0;
            Cell cell = entry.getValue().cell();
            cells.set(column, leads || !isNumber(cell) ? cell : MERGED_NUMBER);
        }
        while (!ahead.isEmpty() && ahead.element().first().row() <= row) {
            Range range = ahead.remove();
            int column = range.first().column();
            if (range.first().row() == row && column < width && !Cell.isBlank(cells.get(column))) {
                byColumn.put(column, new Span(cells.get(column), range.lastRow()));
            }
        }
    }

    private static boolean isNumber(Cell cell) {
        return cell instanceof Cell.Numeric
                || (cell instanceof Cell.Text text && text.text().matches("[\\d\\s.,]++"));
    }
}
