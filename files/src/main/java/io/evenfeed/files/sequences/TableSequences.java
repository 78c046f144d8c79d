package io.evenfeed.files.sequences;

import io.evenfeed.files.cells.Amounts;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.Table;
import io.evenfeed.files.layout.TableScan;
import io.evenfeed.files.orders.OrderFlags;
import io.evenfeed.files.orders.RowNames;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Sequences from a table with a row for each unit, or for each run of units if it has a quantity column. */
final class TableSequences {
    private static final Pattern POSITION = Pattern.compile("position|pos|seq");

    private final Header header;
    private final TableScan scan;
    private final RowNames names;
    private final Sequences sequences;
    private final Diagnostics diagnostics;
    private final boolean noTotals;
    private final int positions;
    private final Map<RowNames.Named, Long> lastPositions = new HashMap<>();

    private TableSequences(
            Table table, Header header, TableOptions tableOptions, Sequences sequences, Diagnostics diagnostics) {
        this.header = header;
        this.sequences = sequences;
        this.diagnostics = diagnostics;
        noTotals = tableOptions.noTotals();
        scan = new TableScan(table, header, tableOptions);
        names = new RowNames(header, scan, diagnostics, OrderFlags.NONE);
        positions = header.free()
                .filter(column -> POSITION.matcher(header.key(column)).matches())
                .findFirst()
                .orElse(-1);
    }

    static boolean headsProducts(String text) {
        String key = Vocabulary.key(text);
        return ColumnRole.PRODUCT.rank(key) < 3 || key.matches("sequence|reihenfolge|sequenza|secuencia");
    }

    /** Whether these first rows of a sheet have a header of products, as opposed to notes. */
    static boolean findsProducts(List<Row> top, List<TableOptions.Mapping> mappings) {
        return top.stream()
                .limit(top.size() - 1L)
                .anyMatch(row -> new Header(row, mappings).surelyHasProducts()
                        || (Cells.filled(row) == 1
                                && Cells.texts(row).stream().anyMatch(TableSequences::headsProducts)));
    }

    static void read(Table table, TableOptions tableOptions, Sequences sequences, Diagnostics diagnostics) {
        List<Row> top = table.top();
        if (top.size() == 1 && top.get(0).cells().stream().map(Cells::text).noneMatch(TableSequences::headsProducts)) {
            sequences.add(null, null, Units.of(Cells.texts(top.get(0))));
        } else if (!top.isEmpty()) {
            Header header = header(top, tableOptions.mappings());
            header.errors().forEach(error -> diagnostics.error("row " + header.row(), error));
            diagnostics.stopOnErrors();
            if (header.row() > 0 && header.width() == 1) {
                diagnostics.note("read as the header", header.name(0));
            }
            table.read(new TableSequences(table, header, tableOptions, sequences, diagnostics)::take);
        }
    }

    private static Header header(List<Row> top, List<TableOptions.Mapping> mappings) {
        for (Row row : top) {
            Header header = new Header(row, mappings);
            boolean named = header.has(ColumnRole.PRODUCT) && (header.surelyHasProducts() || Cells.filled(row) > 1);
            if (named && (Cells.filled(row) > 1 || top.stream().allMatch(other -> Cells.filled(other) == 1))) {
                return header;
            }
        }
        List<String> first = Cells.texts(top.get(0));
        if (!mappings.isEmpty() || top.stream().anyMatch(row -> Cells.filled(row) > 1)) {
            throw Diagnostics.invalid("no column is the product; name it with --column product=HEADER. Row "
                    + top.get(0).number() + " is " + new Header(top.get(0), List.of()).shown());
        }
        boolean headed = headsProducts(first.get(first.size() - 1));
        return new Header(
                headed ? top.get(0) : new Row(0, List.of()),
                List.of(new TableOptions.Mapping(ColumnRole.PRODUCT, Integer.toString(first.size()))));
    }

    private void take(Row row) {
        if (!scan.isBody(row)) {
            return;
        }
        Cell cell = Cells.at(row, header.column(ColumnRole.PRODUCT));
        boolean footer = Cells.isBlank(cell) || (header.width() > 1 && !hasPosition(row));
        if (footer
                && !noTotals
                && Cells.texts(row).stream().anyMatch(text -> Vocabulary.isTotal(text) || Vocabulary.isRemark(text))) {
            diagnostics.note("ignored as totals or remarks", "row " + row.number());
            return;
        }
        RowNames.Named named = names.of(row);
        String product = diagnostics.attempt(
                () -> header.place(row.number(), header.column(ColumnRole.PRODUCT)), () -> Cells.product(cell));
        if (named != null && product != null) {
            checkOrder(row, named);
            add(named, product, run(row, product));
        }
    }

    private boolean hasPosition(Row row) {
        return Amounts.isNumber(Cells.at(row, positions));
    }

    private int run(Row row, String product) {
        int column = header.column(ColumnRole.QUANTITY);
        Integer run = column < 0
                ? Integer.valueOf(1)
                : diagnostics.attempt(
                        () -> header.place(row.number(), column),
                        () -> scan.amounts.count(product, Cells.at(row, column)));
        return run == null ? 0 : run;
    }

    private void add(RowNames.Named named, String product, int units) {
        for (int i = 0; i < units; i++) {
            sequences.addUnit(
                    named.line().isEmpty() ? null : named.line(),
                    named.period().isEmpty() ? null : named.period(),
                    product);
        }
    }

    /** Rows may have been moved on purpose, or sorted by accident. */
    private void checkOrder(Row row, RowNames.Named named) {
        String text = Cells.text(row, positions);
        if (!text.isEmpty() && text.length() < 18 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            Long last = lastPositions.put(named, Long.valueOf(text));
            if (last != null && last >= Long.parseLong(text)) {
                diagnostics.note(
                        "scored in the order of the rows, though the positions step back", "row " + row.number());
            }
        }
    }
}
