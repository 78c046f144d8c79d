package io.evenfeed.files.orders;

import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.layout.ColumnLayout;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.HeaderCompletion;
import io.evenfeed.files.layout.HeaderSearch;
import io.evenfeed.files.layout.Table;
import io.evenfeed.files.layout.TableScan;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.rows.HiddenParts;
import io.evenfeed.files.rows.OrderRows;
import io.evenfeed.files.rows.RowCounts;
import io.evenfeed.files.sheets.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The second pass over a table: adds each of its {@link OrderRows} to the order for its line and period. */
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
    private final Diagnostics diagnostics;
    private final Orders orders;
    private final RowCounts counts;
    private final OrderRows rows;
    private final RowNames names;
    private final RowShifts shifts;
    private final @Nullable PaceCells paceCells;
    private final PeriodPace pace;
    private final @Nullable WorkOrderRows workOrders;
    private final Map<Key, PeriodTally> tallies = new LinkedHashMap<>();

    /** With periods across the top, each period's place by column and then by row, whether or not its first cells are blank. */
    private final Map<String, Long> placesAcross = new HashMap<>();

    private final SimilarNames lines;
    private final SimilarNames periods;
    private final SimilarNames products;

    private TableOrders(Table table, TableOptions tableOptions, Orders orders, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.orders = orders;
        OrderFlags flags = orders.flags();
        lines = new SimilarNames(diagnostics);
        periods = new SimilarNames(diagnostics);
        products = new SimilarNames(diagnostics);
        header = HeaderSearch.find(table.top(), tableOptions.mappings());
        HeaderCompletion.complete(header, flags.missingNames(), tableOptions.rows());
        scan = new TableScan(table, header, tableOptions);
        ColumnLayout layout = ColumnLayout.of(header, scan, tableOptions.rows(), diagnostics);
        requireNames(flags.missingNames());
        counts = new RowCounts(header, layout, scan.amounts, tableOptions.rows().blankQuantity(), diagnostics);
        rows = new OrderRows(header, layout, scan, counts, tableOptions, diagnostics);
        names = new RowNames(header, scan, diagnostics, flags);
        shifts = new RowShifts(header, flags.toSend(), diagnostics);
        paceCells = ColumnRole.PACE.stream().anyMatch(header::has)
                ? new PaceCells(header, scan, diagnostics, flags.toSend())
                : null;
        pace = new PeriodPace(header, diagnostics);
        boolean hasZone = header.has(ColumnRole.ZONE) || !flags.text("zone").isEmpty();
        workOrders = header.hasWorkOrders() ? new WorkOrderRows(header, scan.dates, hasZone, diagnostics) : null;
    }

    static void read(Table whole, TableOptions tableOptions, Orders orders, Diagnostics diagnostics) {
        Table table = tableOptions.rows().hidden() == RowOptions.Choice.SKIP ? HiddenParts.leftOutOf(whole) : whole;
        TableOrders reader = new TableOrders(table, tableOptions, orders, diagnostics);
        table.read(reader::take);
        reader.counts.finish();
        reader.rows.finish();
        reader.finish();
        if (reader.scan.amounts.infersGroupingFromSeparator()) {
            diagnostics.note(
                    "read as a thousands separator, which --decimal overrides",
                    table.separator() == ',' ? "the comma" : "the point");
        }
    }

    private void requireNames(Set<ColumnRole> missing) {
        boolean hasPeriod = header.has(ColumnRole.PERIOD)
                || header.has(ColumnRole.DATE)
                || header.has(ColumnRole.SHIFT)
                || header.isAcross();
        for (ColumnRole role : missing) {
            if (!(role == ColumnRole.LINE ? header.has(role) : hasPeriod)) {
                diagnostics.error(
                        "", "no column is the %1$s; give --%1$s NAME, or --column %1$s=HEADER".formatted(role.word()));
            }
        }
        diagnostics.stopOnErrors();
    }

    private void take(Row row) {
        OrderRows.Kind kind = rows.kindOf(row);
        if (kind == OrderRows.Kind.ONLY_NAMES) {
            names.remember(row);
        } else if (kind == OrderRows.Kind.ORDER && !header.isAcross()) {
            add(row, names.of(row), counts.read(row));
        } else if (kind == OrderRows.Kind.ORDER) {
            long errors = diagnostics.errors();
            counts.checkStrayCells(row);
            for (int column : header.columns(ColumnRole.QUANTITY)) {
                RowNames.Named named = diagnostics.errors() == errors ? names.under(column, row) : null;
                if (named != null) {
                    placesAcross.putIfAbsent(named.period(), ((long) column << Integer.SIZE) + row.number());
                    Orders.checkNumber(placesAcross.size());
                    add(row, named, counts.readUnder(column, row));
                }
            }
        }
    }

    private void add(Row row, RowNames.@Nullable Named named, Map<String, Integer> units) {
        if (named == null) {
            return;
        }
        Map<String, String> fields = paceCells != null ? paceCells.read(row, named.day()) : Map.of();
        if (units.isEmpty()) {
            return;
        }
        PeriodTally tally = tallies.computeIfAbsent(
                new Key(lines.shared(named.line()), periods.shared(named.period())),
                key -> new PeriodTally(row.number()));
        Orders.checkNumber(tallies.size());
        pace.add(fields, tally, row.number());
        rows.checkSum(row, tally);
        shifts.add(named, tally, tally.firstRow() == row.number());
        diagnostics.attempt(() -> "row " + row.number(), () -> {
            units.forEach((product, count) -> tally.add(products.shared(product), count));
            return tally;
        });
        if (workOrders != null) {
            units.forEach((product, count) -> workOrders.add(row, tally, products.shared(product), count));
        }
    }

    /** Turns each tally into an order, and removes it to free its memory. A line takes periods without a start in this order. */
    private void finish() {
        if (header.isAcross()) {
            List<Key> keys = new ArrayList<>(tallies.keySet());
            keys.sort(Comparator.comparing(key -> placesAcross.getOrDefault(key.period(), 0L)));
            keys.forEach(key -> tallies.put(key, Objects.requireNonNull(tallies.remove(key))));
        }
        for (Iterator<Map.Entry<Key, PeriodTally>> all = tallies.entrySet().iterator(); all.hasNext(); all.remove()) {
            Map.Entry<Key, PeriodTally> next = all.next();
            PeriodTally tally = next.getValue();
            List<Member> members = tally.fields();
            members.add(workOrders == null ? tally.counts() : workOrders.take(tally));
            if (!next.getKey().line().isEmpty()) {
                members.add(new Member("line", new Value.Text(next.getKey().line())));
            }
            if (!next.getKey().period().isEmpty()) {
                members.add(new Member("period", new Value.Text(next.getKey().period())));
            }
            // A refused row leaves its work order incomplete, which would only add a second error.
            if (workOrders == null || diagnostics.errors() == 0) {
                orders.addDistinct("row " + tally.firstRow(), members);
            }
        }
    }
}
