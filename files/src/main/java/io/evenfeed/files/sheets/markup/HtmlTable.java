package io.evenfeed.files.sheets.markup;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.SheetLimits;
import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.Grid;
import io.evenfeed.files.sheets.workbook.SumFormula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Element;

/** Reads the rows of one table into a grid. All cells are text, as a browser shows it. */
final class HtmlTable {
    /** The limits that HTML sets. */
    private static final int MAX_COLSPAN = 1_000;

    private static final int MAX_ROWSPAN = 65_534;

    private final HtmlRows rows;
    private final Grid grid;
    /** By column, the last row that a cell from above covers. */
    private final Map<Long, Long> coveredUntil = new HashMap<>();

    private long coveredCells;

    HtmlTable(HtmlRows rows, Grid grid) {
        this.rows = rows;
        this.grid = grid;
    }

    void read(Element table) {
        readColumns(table);
        long number = 0;
        Element section = null;
        boolean hiddenSection = false;
        for (Element row = rows.row(); row != null && table.equals(rows.table()); row = rows.row()) {
            if (!Objects.equals(row.parent(), section)) {
                section = row.parent();
                hiddenSection = section != null && rows.visibility.hides(section);
                coveredUntil.clear();
            }
            readRow(row, ++number, hiddenSection || rows.visibility.hidesRow(row));
            rows.advance();
        }
    }

    private void readColumns(Element table) {
        long column = 0;
        for (Element group : table.children()) {
            if (group.nameIs("colgroup")) {
                boolean hidden = rows.visibility.hidesColumn(group);
                for (Element each : group.childrenSize() == 0 ? List.of(group) : group.children()) {
                    int span = span(each, "span", SheetLimits.MAX_COLUMNS);
                    if (hidden || rows.visibility.hidesColumn(each)) {
                        grid.hideColumns(column, column + span - 1);
                    }
                    column += span;
                }
            }
        }
    }

    private void readRow(Element row, long number, boolean hiddenRow) {
        List<Element> cells = row.children().stream()
                .filter(cell -> cell.nameIs("td") || cell.nameIs("th"))
                .toList();
        boolean hidden = hiddenRow || cells.stream().allMatch(rows.visibility::hides);
        grid.startRow(number, hidden);
        long column = 0;
        for (Element cell : cells) {
            while (coveredUntil.getOrDefault(column, 0L) >= number) {
                column++;
            }
            int width = span(cell, "colspan", MAX_COLSPAN);
            int height = span(cell, "rowspan", MAX_ROWSPAN);
            Cell value = Cell.exported(cell.text());
            if (!hidden && !Cell.isBlank(value) && rows.visibility.hides(cell)) {
                grid.hideColumns(column, column + width - 1);
            }
            if (height > 1) {
                cover(number, height, column, width);
            }
            grid.put(column, value, SumFormula.ofA1(cell.attr("x:fmla"), (int) column));
            column += width;
        }
        grid.endRow();
    }

    private void cover(long row, int height, long column, int width) {
        coveredCells += (long) width * height;
        if (coveredCells > Grid.MAX_CELLS || column >= SheetLimits.MAX_COLUMNS) {
            throw grid.tooManyCells();
        }
        grid.merge(row, row + height - 1, column);
        for (long covered = column; covered < column + width; covered++) {
            coveredUntil.put(covered, row + height - 1);
        }
    }

    private static int span(Element element, String attribute, int limit) {
        return Math.min(
                limit, Math.max(1, CellValues.index(element.attr(attribute).strip())));
    }
}
