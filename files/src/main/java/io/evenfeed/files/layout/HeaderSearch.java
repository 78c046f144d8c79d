package io.evenfeed.files.layout;

import io.evenfeed.files.cells.Amounts;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.PlanWords;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the header of a table of orders, below any title rows. */
public final class HeaderSearch {
    private static final Pattern PADDED_CODE = Pattern.compile("0\\d+");
    private static final int NAMED_ABOVE_NUMBERS = 100_000;

    private HeaderSearch() {}

    /** Whether these first rows of a sheet look like orders, as opposed to notes. */
    public static boolean findsOrders(List<Row> top, List<TableOptions.Mapping> mappings) {
        for (int i = 0; i < top.size(); i++) {
            Header header = new Header(top.get(i), mappings);
            List<Row> below = top.subList(i + 1, top.size());
            int score = score(header, top.get(i), below);
            boolean aboveCounts = !below.isEmpty()
                    && below.get(0).cells().stream().filter(Amounts::isNumber).count() > 1;
            if (score >= NAMED_ABOVE_NUMBERS || (score > 0 && (header.isLong() || aboveCounts))) {
                return true;
            }
        }
        return top.size() > 1 && arePairs(top);
    }

    public static Header find(List<Row> top, List<TableOptions.Mapping> mappings) {
        if (top.isEmpty()) {
            throw Diagnostics.invalid("the file holds no orders");
        }
        Header best = null;
        int bestScore = 0;
        for (int i = 0; i < top.size(); i++) {
            Header header = new Header(top.get(i), mappings);
            int score = score(header, top.get(i), top.subList(i + 1, top.size()));
            if (score > bestScore) {
                best = header;
                bestScore = score;
            }
        }
        if (best != null) {
            return best;
        }
        if (mappings.isEmpty() && arePairs(top)) {
            return new Header(new Row(0, List.of(new Cell.Text("product"), new Cell.Text("quantity"))), mappings);
        }
        throw Diagnostics.invalid(
                "found no header: a table needs columns for product and quantity, or a column for each "
                        + "product; name them with --column product=HEADER and --column quantity=HEADER. Row "
                        + top.get(0).number() + " is " + new Header(top.get(0), List.of()).shown());
    }

    /**
     * How likely a row is to be the header. A title such as "Line: | 1" scores less: it has fewer known words or cells.
     */
    private static int score(Header header, Row row, List<Row> below) {
        int filled = Cells.filled(row);
        if (header.isAcross() && (below.isEmpty() || !mayHaveCountsUnder(header, below.get(0)))) {
            return 0;
        }
        boolean named = header.isExport()
                || IntStream.range(0, header.width())
                        .anyMatch(column -> header.role(column) != null && ColumnRole.of(header.key(column)) != null);
        boolean onlyWords = Cells.texts(row).stream()
                .noneMatch(text -> !text.isEmpty()
                        && !PADDED_CODE.matcher(text).matches()
                        && Amounts.isNumber(new Cell.Text(text)));
        if (header.isLong() && (named || onlyWords)) {
            // A row of data can have a word such as Part beside a date, so a header with a quantity comes first.
            return named ? (header.isAcross() ? 500_000 : 1_000_000) + header.known() : filled;
        }
        boolean aboveNumbers = below.stream()
                .limit(5)
                .anyMatch(next -> header.free()
                        .anyMatch(
                                column -> !header.name(column).isEmpty() && Amounts.isNumber(Cells.at(next, column))));
        if (named && filled > 1) {
            return (aboveNumbers ? NAMED_ABOVE_NUMBERS : 0)
                    + 1_000 * Math.min(header.known(), 50)
                    + Math.min(filled, 999);
        }
        return onlyWords && aboveNumbers && (filled > 1 || Cells.filled(below.get(0)) == 1) ? Math.min(filled, 999) : 0;
    }

    /** A title such as "Model | 2027-03-01" has the real header below it. */
    private static boolean mayHaveCountsUnder(Header header, Row row) {
        return header.columns(ColumnRole.QUANTITY).stream()
                .map(column -> Cells.at(row, column))
                .anyMatch(cell -> Cells.isBlank(cell)
                        || Amounts.isNumber(cell)
                        || PlanWords.isWeekday(Cells.text(cell))
                        || Cells.text(cell).equals("-"));
    }

    /** {@code A,18} and {@code B,14} need no header. */
    private static boolean arePairs(List<Row> top) {
        return top.stream().allMatch(row -> Cells.texts(row).size() == 2 && Amounts.isNumber(Cells.at(row, 1)))
                && !top.stream().allMatch(row -> Amounts.isNumber(Cells.at(row, 0)));
    }
}
