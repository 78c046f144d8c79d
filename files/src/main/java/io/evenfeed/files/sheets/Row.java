package io.evenfeed.files.sheets;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A row, numbered from 1 as a spreadsheet shows it. The rows of one sheet may differ in length.
 *
 * @param hidden whether a filter, an outline or the user has hidden it
 * @param hiddenColumns those of its sheet, from 0. All rows share one set.
 * @param sums by column, the cells whose formula adds up other rows of that column
 */
public record Row(long number, List<Cell> cells, boolean hidden, Set<Integer> hiddenColumns, Map<Integer, Sum> sums) {
    public enum Sum {
        /** {@code SUBTOTAL} or {@code AGGREGATE}, which only a row of totals has. */
        SUBTOTAL,
        /** {@code SUM} of a range. The quantity of a part that several products need can be one too. */
        PLAIN
    }

    public Row {
        cells = List.copyOf(cells);
    }

    /** A row of text, which can hide nothing and has no formulas. */
    public Row(long number, List<Cell> cells) {
        this(number, cells, false, Set.of(), Map.of());
    }

    public Row with(List<Cell> others) {
        return new Row(number, others, hidden, hiddenColumns, sums);
    }
}
