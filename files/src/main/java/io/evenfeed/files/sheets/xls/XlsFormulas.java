package io.evenfeed.files.sheets.xls;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.files.sheets.workbook.CellReference;
import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.Grid;
import io.evenfeed.files.sheets.workbook.SumFormula;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.ArrayRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.Area2DPtgBase;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ExpPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;

/** The formulas of one sheet: their saved results, and which of them are sums. Survey them all before putting any. */
final class XlsFormulas {
    private static final int MAX_SHARED = 100_000;

    private final BiffStream stream;
    private final XlsCells cells;
    /** The numbers of the defined names that stand for {@code AGGREGATE}. */
    private final BitSet aggregateNames;
    /** By the first of the cells that share them. */
    private final Map<CellReference, SumFormula> shared = new HashMap<>();

    private @Nullable FormulaRecord last;
    private boolean markedUncalculated;
    private boolean anyResult;

    XlsFormulas(BiffStream stream, XlsCells cells, BitSet aggregateNames) {
        this.stream = stream;
        this.cells = cells;
        this.aggregateNames = aggregateNames;
    }

    void markUncalculated() {
        markedUncalculated = true;
    }

    void survey(int at) {
        FormulaRecord formula = stream.parse(at, FormulaRecord::new);
        anyResult |= !isZero(formula) && !isEmptyText(formula);
        last = formula;
    }

    /** A shared formula follows the first cell that uses it. */
    void share(int at) {
        FormulaRecord first = last;
        if (first != null && shared.size() < MAX_SHARED) {
            SumFormula sum =
                    stream.parse(at, in -> sum(new SharedFormulaRecord(in).getFormulaTokens(first), first.getColumn()));
            if (!sum.ranges().isEmpty()) {
                shared.put(new CellReference(first.getColumn(), first.getRow()), sum);
            }
        }
    }

    /**
     * Libraries save 0 with a request to calculate on loading, or save an empty text. Either counts as not calculated if
     * no formula of the sheet has another result. LibreOffice makes that request for formulas that it has calculated.
     */
    void put(int at, Grid grid, boolean savedResults, boolean byLibreOffice) {
        FormulaRecord formula = stream.parse(at, FormulaRecord::new);
        Ptg[] tokens = tokens(formula);
        boolean suspect = !anyResult && !byLibreOffice;
        boolean uncalculated = isZero(formula)
                ? markedUncalculated || (suspect && formula.isCalcOnLoad())
                : suspect
                        && Stream.of(tokens).noneMatch(token -> token instanceof StringPtg || token instanceof ExpPtg);
        SumFormula sum = tokens.length == 1 && tokens[0] instanceof ExpPtg first
                ? shared.getOrDefault(new CellReference(first.getColumn(), first.getRow()), SumFormula.NONE)
                : stream.guarded(() -> sum(tokens, formula.getColumn()));
        grid.put(
                formula.getColumn(),
                uncalculated && !savedResults ? CellValues.NOT_CALCULATED : result(formula, at),
                sum);
    }

    /** A formula that POI cannot parse is no sum, and still has its saved result. */
    private static Ptg[] tokens(FormulaRecord formula) {
        try {
            return formula.getParsedExpression();
        } catch (RuntimeException e) {
            return new Ptg[0];
        }
    }

    private Cell result(FormulaRecord formula, int at) {
        return switch (formula.getCachedResultType()) {
            case STRING -> formula.hasCachedResultString() ? textAfter(at) : Cell.BLANK;
            case BOOLEAN -> CellValues.truth(formula.getCachedBooleanValue());
            case ERROR -> XlsCells.error(formula.getCachedErrorValue());
            default -> cells.number(formula.getValue(), formula.getXFIndex());
        };
    }

    private Cell textAfter(int formula) {
        int at = stream.next(formula);
        int type = stream.type(at);
        if (type == SharedFormulaRecord.sid || type == ArrayRecord.sid || type == TableRecord.sid) {
            at = stream.next(at);
        }
        return stream.type(at) == StringRecord.sid
                ? new Cell.Text(stream.parse(at, StringRecord::new).getString())
                : CellValues.NO_RESULT;
    }

    private static boolean isZero(FormulaRecord formula) {
        return formula.getCachedResultType() == CellType.NUMERIC && formula.getValue() == 0;
    }

    private static boolean isEmptyText(FormulaRecord formula) {
        return formula.getCachedResultType() == CellType.STRING && !formula.hasCachedResultString();
    }

    /** The tokens are in postfix order, so the ranges of a function are those since the function before it. */
    private SumFormula sum(Ptg[] tokens, int column) {
        List<SumFormula.Range> ranges = new ArrayList<>();
        List<Area2DPtgBase> areas = new ArrayList<>();
        boolean named = false;
        boolean aggregate = false;
        for (Ptg token : tokens) {
            String function = token instanceof AbstractFunctionPtg call
                    ? call.getName()
                    : token instanceof AttrPtg shorthand && shorthand.isSum() ? "SUM" : null;
            named |= token instanceof NamePtg;
            aggregate |= token instanceof NamePtg name && name.getIndex() >= 0 && aggregateNames.get(name.getIndex());
            if (token instanceof Area2DPtgBase area) {
                areas.add(area);
            } else if (function != null) {
                if (function.equals("SUM") || function.equals("SUBTOTAL") || aggregate) {
                    Row.Sum kind = function.equals("SUM") ? Row.Sum.PLAIN : Row.Sum.SUBTOTAL;
                    areas.forEach(area -> ranges.add(new SumFormula.Range(
                            kind,
                            column(area.getFirstColumn(), area.isFirstColRelative(), column),
                            column(area.getLastColumn(), area.isLastColRelative(), column))));
                }
                if (function.equals("SUBTOTAL") && named && areas.isEmpty()) {
                    ranges.add(SumFormula.subtotalOfName());
                }
                areas.clear();
                named = false;
                aggregate = false;
            }
        }
        return new SumFormula(ranges);
    }

    private static SumFormula.Column column(int named, boolean relative, int own) {
        return new SumFormula.Column(relative ? named - own : named, relative);
    }
}
