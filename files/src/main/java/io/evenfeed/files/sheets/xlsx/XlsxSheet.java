package io.evenfeed.files.sheets.xlsx;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.workbook.CellReference;
import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.Grid;
import io.evenfeed.files.sheets.workbook.NumberStyle;
import io.evenfeed.files.sheets.workbook.SumFormula;
import io.evenfeed.files.sheets.workbook.WorkbookZip;
import io.evenfeed.files.sheets.workbook.XmlCursor;
import io.evenfeed.model.cycle.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Reads the XML of one sheet into a grid. */
final class XlsxSheet {
    private static final int MAX_SHARED_FORMULAS = 100_000;

    /**
     * What the sheets of a workbook share.
     *
     * @param trustsZeros whether a formula's saved result of 0 counts
     */
    record Context(IntFunction<Cell> texts, List<NumberStyle> styles, boolean from1904, boolean trustsZeros) {}

    private final XmlCursor xml;
    private final Context context;
    private final Grid grid;
    private final Map<Integer, SumFormula> sharedFormulas = new HashMap<>();
    private int number;

    private XlsxSheet(XmlCursor xml, Context context, Grid grid) {
        this.xml = xml;
        this.context = context;
        this.grid = grid;
    }

    static void read(WorkbookZip archive, String part, Context context, Grid grid) {
        if (!grid.isPreview()) {
            readMerges(archive, part, grid);
        }
        try (XmlCursor xml = archive.open(part)) {
            XlsxSheet sheet = new XlsxSheet(xml, context, grid);
            while (xml.next()) {
                if (xml.is("row")) {
                    sheet.readRow();
                } else if (xml.is("col") && sheet.isHidden("width")) {
                    grid.hideColumns(
                            CellValues.index(xml.attribute("min")) - 1L, CellValues.index(xml.attribute("max")) - 1L);
                }
            }
        }
    }

    /** This needs a separate pass, because a sheet lists its merges after its rows. */
    private static void readMerges(WorkbookZip archive, String part, Grid grid) {
        try (XmlCursor xml = archive.open(part)) {
            while (xml.next()) {
                if (xml.is("mergeCell")) {
                    String range = xml.attribute("ref");
                    int colon = range.indexOf(':');
                    CellReference first = CellReference.of(range.substring(0, Math.max(0, colon)));
                    grid.merge(
                            first.row(),
                            CellReference.of(range.substring(colon + 1)).row(),
                            first.column());
                }
            }
        }
    }

    /** Filters and collapsed outlines also mark their rows and columns as hidden. */
    private boolean isHidden(String size) {
        return CellValues.isTrue(xml.attribute("hidden")) || CellValues.isZero(xml.attribute(size));
    }

    private void readRow() {
        String given = xml.attribute("r");
        number = given.isEmpty() ? number + 1 : CellValues.index(given);
        grid.startRow(number, isHidden("ht"));
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty()
                        ? column + 1
                        : CellReference.of(reference).column();
                readCell(column);
            }
        }
        grid.endRow();
    }

    private void readCell(int column) {
        String type = xml.attribute("t");
        int style = CellValues.index(xml.attribute("s"));
        StringBuilder stored = new StringBuilder();
        String inline = null;
        SumFormula formula = null;
        boolean saved = false;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("f")) {
                formula = formula(column);
            } else if (xml.is("v")) {
                saved = true;
                xml.appendText(stored);
            } else if (xml.is("is")) {
                inline = XlsxStrings.rich(xml);
            }
        }
        String value = stored.toString().strip();
        Cell cell;
        if (inline != null) {
            cell = new Cell.Text(inline);
        } else if (formula != null && !context.trustsZeros() && !type.equals("s") && CellValues.isZero(value)) {
            cell = CellValues.NOT_CALCULATED;
        } else if (saved && (type.equals("str") || type.equals("inlineStr"))) {
            cell = new Cell.Text(XlsxStrings.unescaped(stored.toString()));
        } else if (value.isEmpty()) {
            cell = formula == null ? Cell.BLANK : CellValues.NO_RESULT;
        } else {
            cell = value(type, value, style);
        }
        grid.put(column, cell, formula == null ? SumFormula.NONE : formula);
    }

    /** Only the first of the cells that share a formula has its text. The others follow soon after. */
    private SumFormula formula(int column) {
        int shared = xml.attribute("t").equals("shared") ? CellValues.index(xml.attribute("si")) : -1;
        StringBuilder text = new StringBuilder();
        xml.appendText(text);
        if (text.isEmpty()) {
            return sharedFormulas.getOrDefault(shared, SumFormula.NONE);
        }
        SumFormula formula = SumFormula.ofA1(text.toString(), column);
        if (shared >= 0 && !formula.ranges().isEmpty()) {
            if (sharedFormulas.size() == MAX_SHARED_FORMULAS) {
                sharedFormulas.clear();
            }
            sharedFormulas.put(shared, formula);
        }
        return formula;
    }

    private Cell value(String type, String value, int style) {
        List<NumberStyle> styles = context.styles();
        return switch (type) {
            case "s" -> context.texts().apply(CellValues.index(value));
            case "b" -> CellValues.truth(!value.equals("0") && !value.equals("false"));
            case "e" -> new Cell.Faulty(Refusal.brief(value));
            case "d" -> CellValues.isoMoment(value);
            default ->
                CellValues.number(
                        value,
                        style >= 0 && style < styles.size() ? styles.get(style) : NumberStyle.GENERAL,
                        context.from1904());
        };
    }
}
