package io.evenfeed.files.orders;

import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.ColumnLayout;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.HeaderSearch;
import io.evenfeed.files.layout.Table;
import io.evenfeed.files.layout.TableScan;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Refusal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The second pass over a table: adds each row to the order for its line and period. */
final class TableOrders {

    /** A record's own hash is the same for many pairs of numbered names. */
    private record Key(String line, String period) {
        @Override
        public int hashCode() {
            return line.hashCode() * 0x9E3779B1 + period.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && line.equals(key.line) && period.equals(key.period);
        }
    }

    private final Header header;
    private final TableScan scan;
    private final ColumnLayout layout;
    private final Diagnostics diagnostics;
    private final Orders orders;
    private final RowNames names;
    private final RowShifts shifts;
    private final PaceCells pace;
    private final boolean paced;
    private final RowCounts counts;
    private final @Nullable TotalRows totals;
    private final Map<Key, PeriodTally> tallies = new LinkedHashMap<>();
    private final SimilarNames lines;
    private final SimilarNames periods;
    private final SimilarNames products;
    private final StringPool values = new StringPool();

    private TableOrders(Table table, TableOptions tableOptions, Orders orders, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.orders = orders;
        lines = new SimilarNames(diagnostics);
        periods = new SimilarNames(diagnostics);
        products = new SimilarNames(diagnostics);
        header = HeaderSearch.find(table.top(), tableOptions.mappings());
        scan = new TableScan(table, header, tableOptions);
        layout = ColumnLayout.of(header, scan, diagnostics);
        names = new RowNames(header, scan, diagnostics, orders.flags());
        shifts = new RowShifts(header, orders.flags().toSend(), diagnostics);
        pace = new PaceCells(header, scan, diagnostics, orders.flags().toSend());
        paced = ColumnRole.PACE.stream().anyMatch(header::has);
        counts = new RowCounts(header, layout, scan.amounts, diagnostics);
        totals = tableOptions.noTotals() ? null : new TotalRows(header, diagnostics);
    }

    static void read(Table table, TableOptions tableOptions, Orders orders, Diagnostics diagnostics) {
        TableOrders reader = new TableOrders(table, tableOptions, orders, diagnostics);
        reader.requireNames();
        table.read(reader::take);
        reader.counts.finish();
        reader.finish();
        if (reader.scan.amounts.infersGroupingFromSeparator()) {
            diagnostics.note(
                    "read as a thousands separator, which --decimal overrides",
                    table.separator() == ',' ? "the comma" : "the point");
        }
    }

    private void requireNames() {
        boolean hasPeriod = header.has(ColumnRole.PERIOD)
                || header.has(ColumnRole.DATE)
                || header.has(ColumnRole.SHIFT)
                || !orders.flags().text("shift").isEmpty();
        for (String field : List.of("line", "period")) {
            boolean has = field.equals("line") ? header.has(ColumnRole.LINE) : hasPeriod;
            if (orders.flags().toSend() && !has && orders.flags().text(field).isEmpty()) {
                diagnostics.error(
                        "",
                        "no column is the %s; give --%s NAME, or --column %s=HEADER".formatted(field, field, field));
            }
        }
        diagnostics.stopOnErrors();
    }

    private void take(Row row) {
        if (!scan.isBody(row)) {
            return;
        }
        if (tallies.isEmpty() && diagnostics.errors() == 0 && namesUnits(row)) {
            diagnostics.note("ignored as a row of units", "row " + row.number());
        } else if (isRemark(row)) {
            diagnostics.note("ignored as remarks", "row " + row.number());
        } else if (totals != null && totals.takes(row, () -> counts.sum(row))) {
            return;
        } else if (counts.areAbsent(row)) {
            names.remember(row);
            diagnostics.note("rows without counts", "row " + row.number());
            if (totals != null) {
                totals.add(row, 0);
            }
        } else {
            add(row);
        }
    }

    /** Minutes are not among the units, because ignoring them would change the takt. */
    private boolean namesUnits(Row row) {
        return Cells.isBlank(Cells.at(row, header.column(ColumnRole.PRODUCT)))
                && Cells.texts(row).stream()
                        .map(Vocabulary::key)
                        .allMatch(key -> key.matches(Vocabulary.UNIT + "|s|sec"));
    }

    private boolean isRemark(Row row) {
        if (Cells.filled(row) > 1 && !Cells.text(row, 0).startsWith("---")) {
            return false;
        }
        return Cells.texts(row).stream().allMatch(text -> text.isEmpty() || Vocabulary.isRemark(text));
    }

    private void add(Row row) {
        RowNames.Named named = names.of(row);
        Map<String, Integer> units = counts.read(row);
        if (totals != null) {
            totals.add(row, units.values().stream().mapToLong(count -> count).sum());
        }
        if (named == null) {
            return;
        }
        Map<String, String> fields = paced ? pace.read(row, named.day()) : Map.of();
        if (units.isEmpty()) {
            return;
        }
        PeriodTally tally = tallies.computeIfAbsent(
                new Key(lines.shared(named.line()), periods.shared(named.period())),
                key -> new PeriodTally(row.number()));
        Orders.checkNumber(tallies.size());
        fields.forEach((field, value) -> checkSameValue(tally, field, value, row));
        checkSamePeriod(tally, row);
        shifts.add(named, tally, tally.firstRow() == row.number());
        diagnostics.attempt(() -> "row " + row.number(), () -> {
            units.forEach((product, count) -> tally.add(products.shared(product), count));
            return tally;
        });
    }

    private void checkSameValue(PeriodTally tally, String field, String value, Row row) {
        String earlier = tally.setIfAbsent(field, values.shared(value));
        if (!earlier.equals(value)) {
            ColumnRole role = Objects.requireNonNull(ColumnRole.called(field));
            diagnostics.error(
                    header.place(row.number(), header.column(role)),
                    "%s is %s, but %s in an earlier row of this period, which begins in row %d; a period has one %s"
                            .formatted(role.word(), value, earlier, tally.firstRow(), role.word()));
        }
    }

    /** Rows are only added up if nothing suggests that they are for different days, plants or products. */
    private void checkSamePeriod(PeriodTally tally, Row row) {
        for (List<Integer> columns : List.of(layout.groupingColumns(), layout.unknownTextColumns())) {
            for (int column : columns) {
                String value = Cells.text(row, column);
                if (!value.isEmpty()
                        && !tally.setIfAbsent(values.shared("#" + column), values.shared(value))
                                .equals(value)) {
                    diagnostics.error(
                            header.place(row.number(), column),
                            "%s differs from row %d, which has the same line and period; say what the column is with --column ROLE=%3$s, or add the rows up with --column ignore=%3$s"
                                    .formatted(
                                            Refusal.brief(value),
                                            tally.firstRow(),
                                            Refusal.brief(header.name(column))));
                }
            }
        }
    }

    /** Turns each tally into an order, and removes it to free its memory. */
    private void finish() {
        for (Iterator<Map.Entry<Key, PeriodTally>> all = tallies.entrySet().iterator(); all.hasNext(); all.remove()) {
            Map.Entry<Key, PeriodTally> next = all.next();
            List<Member> members = next.getValue().members();
            if (!next.getKey().line().isEmpty()) {
                members.add(new Member("line", new Value.Text(next.getKey().line())));
            }
            if (!next.getKey().period().isEmpty()) {
                members.add(new Member("period", new Value.Text(next.getKey().period())));
            }
            orders.addDistinct("row " + next.getValue().firstRow(), members);
        }
    }
}
