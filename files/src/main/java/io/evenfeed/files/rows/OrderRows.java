package io.evenfeed.files.rows;

import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.ColumnLayout;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.TableScan;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.PlanWords;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Row;
import org.jspecify.annotations.Nullable;

/** Decides for each row of a table in turn whether it is an order. A note or an error tells of each one that is not. */
public final class OrderRows {
    public enum Kind {
        ORDER,
        /** It orders nothing, but the rows below may take its line and period. */
        ONLY_NAMES,
        NOTHING
    }

    private final Header header;
    private final TableScan scan;
    private final RowCounts counts;
    private final RowOptions options;
    private final Diagnostics diagnostics;
    private final @Nullable TotalRows totals;
    private final @Nullable Subtotals subtotals;
    private final @Nullable HiddenParts hidden;
    private final RowFilter filter;
    private final Splits splits;
    private long ordered;
    private long filteredOut;

    public OrderRows(
            Header header,
            ColumnLayout layout,
            TableScan scan,
            RowCounts counts,
            TableOptions tableOptions,
            Diagnostics diagnostics) {
        this.header = header;
        this.scan = scan;
        this.counts = counts;
        this.diagnostics = diagnostics;
        options = tableOptions.rows();
        totals = tableOptions.noTotals() ? null : new TotalRows(header, diagnostics);
        subtotals = tableOptions.noTotals() || header.isRowPerUnit()
                ? null
                : new Subtotals(header, counts.columns(), options.subtotals(), diagnostics);
        hidden = options.hidden() == null ? new HiddenParts(header, diagnostics) : null;
        filter = new RowFilter(options.conditions(), header, scan);
        splits = new Splits(header, layout, scan, filter, diagnostics);
    }

    /** Totals are found before {@code --where} is applied, because they are the sums of all rows. */
    public Kind kindOf(Row row) {
        if (!scan.isBody(row)) {
            return Kind.NOTHING;
        }
        if (ordered + filteredOut == 0 && diagnostics.errors() == 0 && continuesHeader(row)) {
            return ignored("ignored as a row of units", row);
        }
        if (isRemark(row)) {
            return ignored("ignored as remarks", row);
        }
        long units = counts.sum(row);
        if (totals != null && totals.takes(row, units)) {
            endGroup();
            return Kind.NOTHING;
        }
        if (counts.areAbsent(row)) {
            takeHeading(row);
            return Kind.ONLY_NAMES;
        }
        if (subtotals != null && subtotals.takes(row, units)) {
            return Kind.NOTHING;
        }
        return order(row, Math.max(0, units));
    }

    /** For an order row and the period that it is added to. */
    public void checkSum(Row row, Splits.Summed period) {
        splits.check(row, period);
    }

    public void finish() {
        if (filteredOut > 0 && ordered == 0) {
            throw Diagnostics.invalid("--where leaves none of the " + filteredOut + " rows");
        }
    }

    private Kind order(Row row, long units) {
        if (totals != null) {
            totals.add(row, units);
        }
        if (subtotals != null) {
            subtotals.add(row, units);
        }
        if (!Boolean.TRUE.equals(diagnostics.attempt(() -> "row " + row.number(), () -> filter.passes(row)))) {
            filteredOut++;
            diagnostics.note("left out by --where", "row " + row.number());
            return Kind.ONLY_NAMES;
        }
        if (hidden != null && units > 0 && (row.hidden() || !row.hiddenColumns().isEmpty())) {
            hidden.check(row, counts.columnsWithUnits(row));
        }
        ordered++;
        return Kind.ORDER;
    }

    private void takeHeading(Row row) {
        diagnostics.note("rows without counts", "row " + row.number());
        diagnostics.attempt(() -> "row " + row.number(), () -> filter.passes(row));
        if (totals != null) {
            totals.add(row, 0);
        }
        if (!options.ignoreHeadings()) {
            splits.takeHeading(row);
        }
        endGroup();
    }

    private void endGroup() {
        if (subtotals != null) {
            subtotals.endGroup();
        }
    }

    private Kind ignored(String topic, Row row) {
        diagnostics.note(topic, "row " + row.number());
        return Kind.NOTHING;
    }

    /** Units under the headers, or weekdays under dates. Minutes are not among the units: ignoring them would change the takt. */
    private boolean continuesHeader(Row row) {
        return Cells.isBlank(Cells.at(row, header.column(ColumnRole.PRODUCT)))
                && Cells.texts(row).stream()
                        .allMatch(text -> Vocabulary.key(text).matches(Vocabulary.UNIT + "|s|sec")
                                || (header.isAcross() && PlanWords.isWeekday(text)));
    }

    private boolean isRemark(Row row) {
        if (Cells.filled(row) > 1 && !Cells.text(row, 0).startsWith("---")) {
            return false;
        }
        return Cells.texts(row).stream().allMatch(text -> text.isEmpty() || Vocabulary.isRemark(text));
    }
}
