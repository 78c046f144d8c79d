package io.evenfeed.files.sheets.xls;

import io.evenfeed.files.sheets.workbook.Grid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.LongStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.ss.util.CellRangeAddress;

/** Reads one sheet into a grid. Some programs write cells in any order, so a first pass sorts them by row. */
final class XlsSheet {

    private final BiffStream stream;
    private final XlsCells cells;
    private final Grid grid;
    private final XlsFormulas formulas;
    private final BitSet hiddenRows = new BitSet();
    /** Each cell record's row in the high half, and its offset in the low half. */
    private final LongStream.Builder places = LongStream.builder();

    XlsSheet(BiffStream stream, XlsCells cells, XlsFormulas formulas, Grid grid) {
        this.stream = stream;
        this.cells = cells;
        this.grid = grid;
        this.formulas = formulas;
    }

    void read(int start, int end, boolean savedResults, boolean byLibreOffice) {
        if (stream.type(start) != BOFRecord.sid) {
            throw stream.damaged();
        }
        if (stream.parse(start, BOFRecord::new).getType() != BOFRecord.TYPE_WORKSHEET) {
            return;
        }
        survey(start, end);
        long[] sorted = places.build().toArray();
        Arrays.sort(sorted);
        int row = -1;
        for (long place : sorted) {
            if (place >> Integer.SIZE != row) {
                grid.endRow();
                row = (int) (place >> Integer.SIZE);
                grid.startRow(row + 1L, hiddenRows.get(row));
            }
            int at = (int) place;
            if (stream.type(at) == FormulaRecord.sid) {
                formulas.put(at, grid, savedResults, byLibreOffice);
            } else {
                cells.put(at, grid);
            }
        }
        grid.endRow();
    }

    /** A chart is a stream within the sheet's, and has cell records of its own. */
    private void survey(int start, int end) {
        int depth = 1;
        for (int at = start; depth > 0; ) {
            at = stream.next(at);
            if (at >= end) {
                throw stream.damaged();
            }
            int type = stream.type(at);
            if (type == BOFRecord.sid || type == EOFRecord.sid) {
                depth += type == BOFRecord.sid ? 1 : -1;
            } else if (depth == 1) {
                survey(at);
            }
        }
    }

    private void survey(int at) {
        int type = stream.type(at);
        if (type == FormulaRecord.sid || XlsCells.holdsValues(type)) {
            places.add((long) stream.firstField(at) << Integer.SIZE | at);
        }
        switch (type) {
            case FormulaRecord.sid -> formulas.survey(at);
            case SharedFormulaRecord.sid -> formulas.share(at);
            case UncalcedRecord.sid -> formulas.markUncalculated();
            case RowRecord.sid -> {
                RowRecord row = stream.parse(at, RowRecord::new);
                // Without the flag for a height of its own, a row of height 0 is fitted to its text.
                boolean flat = row.getBadFontHeight() && row.getHeight() == 0;
                hiddenRows.set(row.getRowNumber(), row.getZeroHeight() || flat);
            }
            case ColumnInfoRecord.sid -> {
                ColumnInfoRecord columns = stream.parse(at, ColumnInfoRecord::new);
                if (columns.getHidden() || columns.getColumnWidth() == 0) {
                    grid.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
                }
            }
            case MergeCellsRecord.sid -> {
                MergeCellsRecord merges = stream.parse(at, MergeCellsRecord::new);
                for (int i = 0; i < merges.getNumAreas(); i++) {
                    CellRangeAddress area = merges.getAreaAt(i);
                    grid.merge(area.getFirstRow() + 1L, area.getLastRow() + 1L, area.getFirstColumn());
                }
            }
            default -> {}
        }
    }
}
