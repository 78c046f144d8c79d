package io.evenfeed.files.sheets.workbook;

import io.evenfeed.files.sheets.SheetLimits;

/** A reference such as {@code B7}: the column from 0, the row from 1, and -1 for either if it is missing. */
public record CellReference(int column, int row) {
    public static CellReference of(String reference) {
        int column = 0;
        int i = 0;
        for (; i < reference.length() && reference.charAt(i) >= 'A' && reference.charAt(i) <= 'Z'; i++) {
            column = Math.min(column * 26 + reference.charAt(i) - 'A' + 1, SheetLimits.MAX_COLUMNS + 1);
        }
        return new CellReference(column - 1, CellValues.index(reference.substring(i)));
    }
}
