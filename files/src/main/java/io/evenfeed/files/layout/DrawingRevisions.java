package io.evenfeed.files.layout;

import io.evenfeed.files.cells.Amounts;
import io.evenfeed.files.cells.BoundedCache;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import java.util.Map;

/** Tells a drawing's revision from an order's. A drawing's has letters, or differs within a period and goes with the product. */
final class DrawingRevisions {
    private final Map<Cell, Cell> byProduct = new BoundedCache<>();
    private Cell above = Cell.BLANK;
    private boolean hasLetters;
    private boolean differsInAPeriod;
    private boolean differsForAProduct;

    void observe(Row row, Header header, boolean samePeriod) {
        Cell revision = Cells.at(row, header.column(ColumnRole.REVISION));
        if (Cells.isBlank(revision)) {
            return;
        }
        hasLetters |= !revision.equals(above)
                && !Amounts.isNumber(revision)
                && Cells.text(revision).matches("[\\p{L}\\d.-]{1,4}");
        differsInAPeriod |= samePeriod && !Cells.isBlank(above) && !revision.equals(above);
        Cell earlier = byProduct.put(Cells.at(row, header.column(ColumnRole.PRODUCT)), revision);
        differsForAProduct |= earlier != null && !earlier.equals(revision);
        above = revision;
    }

    /** A column that is called Revision in full is the order's, unless it has letters or stands directly behind the product. */
    boolean areSeen(Header header) {
        int column = header.column(ColumnRole.REVISION);
        boolean likely =
                ColumnRole.REVISION.rank(header.key(column)) > 0 || column == header.column(ColumnRole.PRODUCT) + 1;
        return header.isLong() && (hasLetters || (likely && differsInAPeriod && !differsForAProduct));
    }
}
