package io.evenfeed.files.sheets.markup;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.SheetLimits;
import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.Grid;
import io.evenfeed.files.sheets.workbook.NumberStyle;
import io.evenfeed.files.sheets.workbook.SumFormula;
import io.evenfeed.files.sheets.workbook.XmlCursor;
import io.evenfeed.model.cycle.Refusal;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads one {@code Worksheet} element into a grid. A row, column or cell follows the last unless it has an index. */
final class SpreadsheetMlSheet {
    /** A time of day is stored on the day before Excel's first. */
    private static final Pattern NO_DATE = Pattern.compile("^1899-12-3[01]T");

    private final XmlCursor xml;
    private final Map<String, NumberStyle> styles;
    private final boolean from1904;
    private final boolean trustsZeros;
    private final Grid grid;
    /** Each style holds from its column up to the next entry. */
    private final TreeMap<Long, NumberStyle> columnStyles = new TreeMap<>(Map.of(Long.MIN_VALUE, NumberStyle.GENERAL));

    SpreadsheetMlSheet(
            XmlCursor xml, Map<String, NumberStyle> styles, boolean from1904, boolean trustsZeros, Grid grid) {
        this.xml = xml;
        this.styles = styles;
        this.from1904 = from1904;
        this.trustsZeros = trustsZeros;
        this.grid = grid;
    }

    void read() {
        long row = 0;
        long column = 0;
        for (int sheet = xml.depth(); xml.nextWithin(sheet); ) {
            if (xml.is("Column")) {
                long first = indexAfter(column);
                column = first + count("Span");
                if (isHidden("Width")) {
                    grid.hideColumns(first - 1, column - 1);
                }
                if (first <= SheetLimits.MAX_COLUMNS && columnStyles.size() <= 2 * SheetLimits.MAX_COLUMNS) {
                    columnStyles.put(first, styles.getOrDefault(xml.attribute("StyleID"), NumberStyle.GENERAL));
                    columnStyles.put(column + 1, NumberStyle.GENERAL);
                }
            } else if (xml.is("Row")) {
                long first = indexAfter(row);
                row = first + count("Span");
                readRow(first);
            } else if (!xml.is("Table")) {
                xml.skip();
            }
        }
    }

    private void readRow(long row) {
        grid.startRow(row, isHidden("Height"));
        NumberStyle rowStyle = styles.get(xml.attribute("StyleID"));
        long column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); xml.leave(depth + 1)) {
            if (xml.is("Cell")) {
                long first = indexAfter(column);
                column = first + count("MergeAcross");
                grid.merge(row, row + count("MergeDown"), first - 1);
                NumberStyle inherited = rowStyle != null
                        ? rowStyle
                        : Objects.requireNonNull(columnStyles.floorEntry(first)).getValue();
                NumberStyle style = styles.getOrDefault(xml.attribute("StyleID"), inherited);
                String formula = xml.attribute("Formula");
                // LibreOffice writes its own kind of formula into this format.
                SumFormula sum = formula.startsWith("of:")
                        ? SumFormula.ofOpenDocument(formula, (int) first - 1)
                        : SumFormula.ofR1C1(formula);
                grid.put(first - 1, readCell(style, !formula.isEmpty()), sum);
            }
        }
        grid.endRow();
    }

    private Cell readCell(NumberStyle style, boolean formula) {
        String type = "";
        StringBuilder text = new StringBuilder();
        for (int cell = xml.depth(); xml.nextWithin(cell); xml.leave(cell + 1)) {
            if (xml.is("Data")) {
                type = xml.attribute("Type");
                xml.appendText(text);
            }
        }
        String value = text.toString().strip();
        if (value.isEmpty()) {
            return formula && !type.equals("String") ? CellValues.NO_RESULT : Cell.BLANK;
        }
        if (formula && !trustsZeros && CellValues.isZero(value)) {
            return CellValues.NOT_CALCULATED;
        }
        return switch (type) {
            case "Number" -> CellValues.number(value, style, from1904);
            case "DateTime" -> CellValues.isoMoment(NO_DATE.matcher(value).replaceFirst(""));
            case "Boolean" -> CellValues.truth(CellValues.isTrue(value));
            case "Error" -> new Cell.Faulty(Refusal.brief(value));
            default -> new Cell.Text(text.toString());
        };
    }

    private boolean isHidden(String size) {
        return CellValues.isTrue(xml.attribute("Hidden")) || CellValues.isZero(xml.attribute(size));
    }

    /** Indexes count from 1. */
    private long indexAfter(long previous) {
        String given = xml.attribute("Index");
        return given.isEmpty() ? previous + 1 : CellValues.index(given);
    }

    private int count(String attribute) {
        return Math.max(0, CellValues.index(xml.attribute(attribute)));
    }
}
