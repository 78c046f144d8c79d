package io.evenfeed.files.layout;

import static io.evenfeed.files.reading.ColumnRole.DATE;
import static io.evenfeed.files.reading.ColumnRole.PERIOD;
import static io.evenfeed.files.reading.ColumnRole.PRODUCT;
import static io.evenfeed.files.reading.ColumnRole.QUANTITY;
import static io.evenfeed.files.reading.ColumnRole.SHIFT;

import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.ExportHeaders;
import io.evenfeed.files.reading.RowOptions;
import java.util.Set;

/** Gives a header the roles that depend on what the table and the flags lack, or on what the user has asked for. */
public final class HeaderCompletion {
    private HeaderCompletion() {}

    /** {@code needed} has LINE and PERIOD where the orders need one and no flag gives it. */
    public static void complete(Header header, Set<ColumnRole> needed, RowOptions options) {
        if (!header.has(QUANTITY) && header.has(PRODUCT) && (options.rowPerUnit() || namesUnits(header))) {
            header.setRowPerUnit();
        }
        if (!header.isLong()) {
            return;
        }
        if (needed.contains(ColumnRole.LINE)) {
            header.assignFirst(ColumnRole.LINE, ExportHeaders.LINE);
        }
        if (needed.contains(PERIOD)
                && !header.has(PERIOD)
                && !header.has(DATE)
                && !header.has(SHIFT)
                && !header.isAcross()) {
            findDay(header);
        }
        boolean identified = header.isRowPerUnit()
                && (header.find(ExportHeaders.SERIAL) >= 0 || header.find(ExportHeaders.WORK_ORDER) >= 0);
        if (options.workOrders()
                || identified
                || ColumnRole.OF_WORK_ORDERS.stream().anyMatch(header::has)) {
            findWorkOrders(header, needed);
        }
    }

    /** Without a quantity, only a column that tells the rows apart shows that each is a unit. */
    private static boolean namesUnits(Header header) {
        return header.has(ColumnRole.SERIAL)
                || header.find(ExportHeaders.SERIAL) >= 0
                || (header.surelyHasProducts()
                        && (header.has(ColumnRole.WORK_ORDER)
                                || header.find(ExportHeaders.WORK_ORDER.subList(0, 2)) >= 0
                                || header.find(ExportHeaders.SEQUENCE) >= 0));
    }

    /** An export has no period, so the day on which an order starts names one. */
    private static void findDay(Header header) {
        int column = header.find(ExportHeaders.DAY.subList(0, 2));
        if (column < 0 && header.has(ColumnRole.START_DATE)) {
            column = header.column(ColumnRole.START_DATE);
            if (!header.has(ColumnRole.START)) {
                header.drop(ColumnRole.START_DATE);
                header.drop(ColumnRole.END_DATE);
            }
        }
        column = column < 0 ? header.column(ColumnRole.START) : column;
        column = column < 0 ? header.find(ExportHeaders.DAY) : column;
        if (column >= 0) {
            header.takeDayFrom(column);
        }
    }

    private static void findWorkOrders(Header header, Set<ColumnRole> needed) {
        header.setWorkOrders();
        boolean periodElsewhere = !needed.contains(PERIOD) || header.has(PERIOD);
        if (periodElsewhere && ExportHeaders.has(ExportHeaders.DUE, header.key(header.column(DATE)))) {
            header.drop(DATE);
        }
        header.assignFirst(ColumnRole.SERIAL, ExportHeaders.SERIAL);
        header.assignFirst(ColumnRole.WORK_ORDER, ExportHeaders.WORK_ORDER);
        header.assignFirst(ColumnRole.PRIORITY, ExportHeaders.PRIORITY);
        header.assignFirst(ColumnRole.DUE, ExportHeaders.DUE);
    }
}
