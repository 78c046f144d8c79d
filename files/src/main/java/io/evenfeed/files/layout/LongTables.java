package io.evenfeed.files.layout;

import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.ExportHeaders;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.reading.Vocabulary;
import java.util.HashSet;
import java.util.Set;

/** Refuses the tables with periods across the top, or with a row for each unit, that have a second reading. */
final class LongTables {
    private LongTables() {}

    static void check(Header header, TableScan scan, RowOptions options, Diagnostics diagnostics) {
        if (header.isAcross()) {
            checkAcross(header, scan, diagnostics);
        }
        if (header.isRowPerUnit() && !options.rowPerUnit() && !header.has(ColumnRole.SERIAL)) {
            header.free()
                    .filter(column -> scan.hasCounts(column) && !scan.hasWords(column))
                    .filter(column -> !ExportHeaders.has(ExportHeaders.SEQUENCE, header.key(column)))
                    .findFirst()
                    .ifPresent(
                            column -> diagnostics.error(
                                    header.place(header.row(), column),
                                    "no column is the quantity, and this one has numbers; name it with --column quantity=HEADER, or give --row-per-unit if each row is one unit"));
        }
        if (options.rowPerUnit() && header.has(ColumnRole.QUANTITY)) {
            diagnostics.error(
                    header.place(header.row(), header.column(ColumnRole.QUANTITY)),
                    "--row-per-unit is given, and this column has quantities; leave one of them out");
        }
        if (!header.isLong()
                && (options.workOrders() || ColumnRole.OF_WORK_ORDERS.stream().anyMatch(header::has))) {
            diagnostics.error("row " + header.row(), "work orders need a table with a column of products");
        }
    }

    private static void checkAcross(Header header, TableScan scan, Diagnostics diagnostics) {
        Set<String> periods = new HashSet<>();
        for (int column : header.columns(ColumnRole.QUANTITY)) {
            ColumnRole role = header.periodRole(column);
            String cause = null;
            if (!periods.add(scan.dates.dayOrText(header.cell(column)))) {
                cause = "two columns are for this period; give each a header of its own, such as a full date";
            } else if (role != null && header.has(role) && header.column(role) != column) {
                cause = "this names a " + role.word() + ", and so does " + header.label(header.column(role))
                        + "; leave one out with --column ignore=HEADER";
            } else if (header.has(ColumnRole.PERIOD)) {
                cause = "this names a period, and so does " + header.label(header.column(ColumnRole.PERIOD))
                        + "; leave one out with --column ignore=HEADER";
            }
            if (cause != null) {
                diagnostics.error(header.place(header.row(), column), cause);
                return;
            }
        }
        int first = header.column(ColumnRole.QUANTITY);
        int last = header.columns(ColumnRole.QUANTITY)
                .get(header.columns(ColumnRole.QUANTITY).size() - 1);
        header.free()
                .filter(column ->
                        column > first && column < last && !header.name(column).isEmpty())
                .filter(column ->
                        !Vocabulary.mayBeTotal(header.name(column)) && !Vocabulary.isNoteHeader(header.key(column)))
                .findFirst()
                .ifPresent(column -> diagnostics.error(
                        header.place(header.row(), column),
                        "this stands among periods and is none; correct it, or leave it out with --column ignore="
                                + (column + 1)));
    }
}
