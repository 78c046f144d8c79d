package io.evenfeed.files.sheets.ods;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.SheetLimits;
import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.Grid;
import io.evenfeed.files.sheets.workbook.NumberStyle;
import io.evenfeed.files.sheets.workbook.SumFormula;
import io.evenfeed.files.sheets.workbook.XmlCursor;
import io.evenfeed.model.cycle.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one table into a grid. Equal rows and cells are stored once with a count, and blank ones fill the sheet. */
final class OdsSheet {
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,20}[.,]\\d{1,15}");
    private static final Pattern CODE = Pattern.compile("0[\\d ]*+|[\\p{L}\\d/()-]++");

    /** Equal cells side by side, each of which is merged over that many {@code rows}. */
    private record Run(long column, int count, Cell cell, SumFormula formula, int rows) {}

    private final XmlCursor xml;
    private final Set<String> hidingStyles;
    private final boolean trustsZeros;
    private final Grid grid;

    OdsSheet(XmlCursor xml, Set<String> hidingStyles, boolean trustsZeros, Grid grid) {
        this.xml = xml;
        this.hidingStyles = hidingStyles;
        this.trustsZeros = trustsZeros;
        this.grid = grid;
    }

    void read() {
        long row = 1;
        long column = 0;
        int collapsedGroup = Integer.MAX_VALUE;
        for (int table = xml.depth(); xml.nextWithin(table); ) {
            if (xml.depth() <= collapsedGroup) {
                boolean collapsed = (xml.is("table-row-group") || xml.is("table-column-group"))
                        && xml.attribute("display").equals("false");
                collapsedGroup = collapsed ? xml.depth() : Integer.MAX_VALUE;
            }
            boolean inCollapsedGroup = xml.depth() > collapsedGroup;
            if (xml.is("table-column")) {
                int count = count("number-columns-repeated");
                if (inCollapsedGroup || isHidden()) {
                    grid.hideColumns(column, column + count - 1);
                }
                column += count;
            } else if (xml.is("table-row")) {
                int count = count("number-rows-repeated");
                readRows(row, count, inCollapsedGroup || isHidden());
                row += count;
            } else if (xml.is("shapes")) {
                xml.skip();
            }
        }
    }

    private boolean isHidden() {
        String visibility = xml.attribute("visibility");
        return visibility.equals("collapse")
                || visibility.equals("filter")
                || hidingStyles.contains(xml.attribute("style-name"));
    }

    private int count(String attribute) {
        return Math.max(1, CellValues.index(xml.attribute(attribute)));
    }

    private void readRows(long first, int count, boolean hidden) {
        List<Run> runs = readRuns();
        for (long row = first; row < first + count && !runs.isEmpty(); row++) {
            grid.startRow(row, hidden);
            for (Run run : runs) {
                for (long column = run.column(); column < run.column() + run.count(); column++) {
                    grid.put(column, run.cell(), run.formula());
                    grid.merge(row, row + run.rows() - 1, column);
                }
            }
            grid.endRow();
        }
    }

    /** Leaves out blank cells, and those that a merged cell covers. One run too many is enough for the grid to refuse. */
    private List<Run> readRuns() {
        List<Run> runs = new ArrayList<>();
        long column = 0;
        for (int row = xml.depth(); xml.nextWithin(row); xml.leave(row + 1)) {
            int count = count("number-columns-repeated");
            if (xml.is("table-cell") && runs.size() <= SheetLimits.MAX_COLUMNS) {
                int rows = count("number-rows-spanned");
                String formula = xml.attribute("formula");
                Cell cell = readCell(!formula.isEmpty());
                if (!Cell.isBlank(cell)) {
                    runs.add(new Run(column, count, cell, SumFormula.ofOpenDocument(formula, (int) column), rows));
                }
            }
            column += count;
        }
        return runs;
    }

    private Cell readCell(boolean formula) {
        String type = xml.hasAttribute("value-type", "error") ? "error" : xml.attribute("value-type");
        String stored = xml.attribute(
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        String shown = readParagraphs();
        if (formula && stored.isEmpty() && shown == null && !type.equals("string")) {
            return CellValues.NO_RESULT;
        }
        if (formula && !trustsZeros && CellValues.isZero(stored)) {
            return CellValues.NOT_CALCULATED;
        }
        String text = shown == null ? "" : shown;
        return switch (stored.isEmpty() && !type.equals("error") ? "" : type) {
            case "error" -> new Cell.Faulty(text.isBlank() ? "an error" : Refusal.brief(text));
            case "float", "percentage", "currency" -> number(stored, text);
            case "date" -> CellValues.isoMoment(stored);
            case "time" -> CellValues.isoDuration(stored);
            case "boolean" -> CellValues.truth(CellValues.isTrue(stored));
            case "string" -> new Cell.Text(stored);
            default -> new Cell.Text(text);
        };
    }

    /** Null if the cell has no paragraph. Comments and drawings are left out. */
    private @Nullable String readParagraphs() {
        StringBuilder text = new StringBuilder();
        int paragraphs = 0;
        for (int cell = xml.depth(); xml.nextWithin(cell); xml.leave(cell + 1)) {
            if (xml.is("p") || xml.is("h")) {
                text.append(paragraphs++ > 0 ? "\n" : "");
                xml.appendText(text, () -> appendSpace(text));
            }
        }
        return paragraphs == 0 ? null : text.toString();
    }

    private void appendSpace(StringBuilder text) {
        if (xml.is("s")) {
            text.append(" ".repeat(Math.min(count("c"), SheetLimits.MAX_CELL_LENGTH + 1)));
        } else if (xml.is("tab")) {
            text.append('\t');
        } else if (xml.is("line-break")) {
            text.append('\n');
        } else if (xml.is("annotation")) {
            xml.skip();
        }
    }

    /** The cell also stores its number as it is shown. That is kept if it only adds zeros or fixed text, as in 007. */
    private static Cell number(String stored, String shown) {
        Cell cell = CellValues.number(stored, NumberStyle.GENERAL, false);
        if (!(cell instanceof Cell.Numeric number) || number.shown().equals(shown)) {
            return cell;
        }
        if (DECIMAL.matcher(shown).matches()) {
            String decimal = shown.replace(',', '.');
            return new BigDecimal(decimal).compareTo(number.value()) == 0
                    ? new Cell.Numeric(number.value(), decimal)
                    : cell;
        }
        boolean code = CODE.matcher(shown).matches()
                && shown.replaceAll("\\D", "").replaceFirst("^0+(?=\\d)", "").equals(number.shown());
        return code ? new Cell.Numeric(number.value(), shown) : cell;
    }
}
