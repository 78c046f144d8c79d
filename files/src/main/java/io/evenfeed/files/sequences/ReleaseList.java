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

    private final PrintWriter out;
    private final boolean withLine;
    private final boolean withPeriod;

    /** Writes the byte-order mark, by which Excel knows UTF-8, and the header. */
    public ReleaseList(PrintWriter out, boolean withLine, boolean withPeriod) {
        this.out = out;
        this.withLine = withLine;
        this.withPeriod = withPeriod;
        out.print(
                "\uFEFF" + (withLine ? "line," : "") + (withPeriod ? "period," : "") + "position,product,ordinal\r\n");
    }

    public void add(@Nullable String line, @Nullable String period, Sequence sequence) {
        String names =
                (withLine ? CsvFields.ofName(line) + "," : "") + (withPeriod ? CsvFields.ofName(period) + "," : "");
        List<String> products =
                sequence.products().stream().map(CsvFields::ofName).toList();
        int[] ordinals = new int[products.size()];
        StringBuilder rows = new StringBuilder();
        PrimitiveIterator.OfInt units = sequence.indexesFrom(0);
        for (int position = 1; units.hasNext(); position++) {
            int product = units.nextInt();
            rows.append(names).append(position).append(',').append(products.get(product));
            rows.append(',').append(++ordinals[product]).append("\r\n");
            if (rows.length() > BUFFER) {
                out.append(rows);
                rows.setLength(0);
            }
        }
        out.append(rows);
    }
}
