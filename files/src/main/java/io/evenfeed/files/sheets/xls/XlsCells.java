package io.evenfeed.files.sheets.xls;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.Grid;
import io.evenfeed.files.sheets.workbook.NumberStyle;
import io.evenfeed.files.sheets.workbook.SharedTexts;
import io.evenfeed.files.sheets.workbook.SumFormula;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.ss.usermodel.FormulaError;

/** Turns the records that hold values into cells. */
record XlsCells(BiffStream stream, SharedTexts texts, List<NumberStyle> styles, boolean from1904) {
    /** Formatted text in the cell itself. It starts as a label does. */
    private static final int RICH_LABEL = 0x00D6;

    static boolean holdsValues(int type) {
        return switch (type) {
            case LabelSSTRecord.sid,
                    LabelRecord.sid,
                    RICH_LABEL,
                    NumberRecord.sid,
                    RKRecord.sid,
                    MulRKRecord.sid,
                    BoolErrRecord.sid -> true;
            default -> false;
        };
    }

    void put(int at, Grid grid) {
        switch (stream.type(at)) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord label = stream.parse(at, LabelSSTRecord::new);
                grid.put(label.getColumn(), texts.get(label.getSSTIndex()), SumFormula.NONE);
            }
            case NumberRecord.sid -> {
                NumberRecord number = stream.parse(at, NumberRecord::new);
                grid.put(number.getColumn(), number(number.getValue(), number.getXFIndex()), SumFormula.NONE);
            }
            case RKRecord.sid -> {
                RKRecord number = stream.parse(at, RKRecord::new);
                grid.put(number.getColumn(), number(number.getRKNumber(), number.getXFIndex()), SumFormula.NONE);
            }
            case MulRKRecord.sid -> putNumbers(at, grid);
            case BoolErrRecord.sid -> {
                BoolErrRecord value = stream.parse(at, BoolErrRecord::new);
                Cell cell =
                        value.isBoolean() ? CellValues.truth(value.getBooleanValue()) : error(value.getErrorValue());
                grid.put(value.getColumn(), cell, SumFormula.NONE);
            }
            default -> {
                LabelRecord label = stream.parse(at, LabelRecord::new);
                grid.put(label.getColumn(), new Cell.Text(label.getValue()), SumFormula.NONE);
            }
        }
    }

    Cell number(double value, int style) {
        String stored =
                value == (long) value && Math.abs(value) < 1e15 ? Long.toString((long) value) : Double.toString(value);
        return CellValues.number(
                stored, style >= 0 && style < styles.size() ? styles.get(style) : NumberStyle.GENERAL, from1904);
    }

    static Cell error(int code) {
        return new Cell.Faulty(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "an error");
    }

    private void putNumbers(int at, Grid grid) {
        MulRKRecord numbers = stream.parse(at, MulRKRecord::new);
        List<Cell> cells = stream.guarded(() -> IntStream.range(0, numbers.getNumColumns())
                .mapToObj(i -> number(numbers.getRKNumberAt(i), numbers.getXFAt(i)))
                .toList());
        for (int i = 0; i < cells.size(); i++) {
            grid.put((long) numbers.getFirstColumn() + i, cells.get(i), SumFormula.NONE);
        }
    }
}
