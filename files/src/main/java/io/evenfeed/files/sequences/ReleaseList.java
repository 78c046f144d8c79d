package io.evenfeed.files.sequences;

import io.evenfeed.files.cells.CsvFields;
import io.evenfeed.model.sequencing.Sequence;
import java.io.PrintWriter;
import java.util.List;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * Writes sequences as CSV for a spreadsheet, a row for each unit. Names get the escapes of {@link CsvFields}.
 */
public final class ReleaseList {
    private static final int BUFFER = 16 * 1024;

    /**
     * The columns that not every list has.
     *
     * @param workOrder stands for the serial too
     */
    public record Columns(boolean line, boolean period, boolean workOrder, boolean violates) {}

    private final PrintWriter out;
    private final Columns columns;

    /** Writes the byte-order mark, by which Excel knows UTF-8, and the header. */
    public ReleaseList(PrintWriter out, Columns columns) {
        this.out = out;
        this.columns = columns;
        out.print("\uFEFF" + (columns.line() ? "line," : "") + (columns.period() ? "period," : "")
                + "position,product,ordinal" + (columns.workOrder() ? ",workOrder,serial" : "")
                + (columns.violates() ? ",violates" : "") + "\r\n");
    }

    /** {@code details} has an item for each position, or none if only the products are known. */
    public void add(@Nullable String line, @Nullable String period, Sequence sequence, List<PlannedUnit> details) {
        String names = (columns.line() ? CsvFields.ofName(line) + "," : "")
                + (columns.period() ? CsvFields.ofName(period) + "," : "");
        String noDetails = cells(null, null, List.of());
        List<String> products =
                sequence.products().stream().map(CsvFields::ofName).toList();
        int[] ordinals = new int[products.size()];
        StringBuilder rows = new StringBuilder();
        PrimitiveIterator.OfInt units = sequence.indexesFrom(0);
        for (int position = 1; units.hasNext(); position++) {
            int product = units.nextInt();
            rows.append(names).append(position).append(',').append(products.get(product));
            rows.append(',').append(++ordinals[product]);
            PlannedUnit unit = details.isEmpty() ? null : details.get(position - 1);
            rows.append(unit == null ? noDetails : cells(unit.workOrder(), unit.serial(), unit.violates()));
            rows.append("\r\n");
            if (rows.length() > BUFFER) {
                out.append(rows);
                rows.setLength(0);
            }
        }
        out.append(rows);
    }

    private String cells(@Nullable String workOrder, @Nullable String serial, List<String> violates) {
        return (columns.workOrder() ? "," + CsvFields.ofName(workOrder) + "," + CsvFields.ofName(serial) : "")
                + (columns.violates() ? "," + CsvFields.ofText(String.join(", ", violates)) : "");
    }
}
