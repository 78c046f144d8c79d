package io.evenfeed.files.layout;

import io.evenfeed.files.cells.Amounts;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.cells.Dates;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The first pass over a table. It collects what depends on all rows, such as the decimal mark and the date order. */
public final class TableScan {
    private static final Pattern MEANT_AS_COUNT = Pattern.compile("(?i)[-–—?]+|[~<>+(-]?\\d.{0,11}|#.*|tb[adc]|n/?a|x");

    public final Amounts amounts;
    public final Dates dates;

    final ColumnSamples samples = new ColumnSamples();

    private final Header header;
    private final DrawingRevisions revisions = new DrawingRevisions();
    private final Set<List<String>> titles = new HashSet<>();
    private final BitSet possibleCountColumns = new BitSet();
    private final BitSet countColumns = new BitSet();
    private final BitSet textColumns = new BitSet();
    private final Set<ColumnRole> repeated = EnumSet.noneOf(ColumnRole.class);
    private final Map<ColumnRole, Cell> above = new EnumMap<>(ColumnRole.class);
    private boolean hasRows;
    private boolean repeatsPeriods;

    public TableScan(Table table, Header header, TableOptions tableOptions) {
        this.header = header;
        amounts = new Amounts(tableOptions.decimal(), table.separator());
        dates = new Dates(tableOptions.dateOrder());
        header.free()
                .filter(column -> !Vocabulary.isNonProductHeader(header.key(column)))
                .forEach(possibleCountColumns::set);
        header.columns(ColumnRole.QUANTITY).forEach(column -> dates.observe(header.cell(column)));
        table.read(row -> {
            if (row.number() < header.row()) {
                titles.add(Cells.texts(row));
            } else if (isBody(row)) {
                observe(row);
            }
        });
        if (header.has(ColumnRole.REVISION) && revisions.areSeen(header)) {
            header.drop(ColumnRole.REVISION);
        }
    }

    /** Reports repeat their titles and their header on each page. */
    public boolean isBody(Row row) {
        return row.number() > header.row()
                && !header.isRepeatedBy(row)
                && (titles.isEmpty() || !titles.contains(Cells.texts(row)));
    }

    /** Whether any cell of the column is a number or seems to be meant as one. */
    boolean hasCounts(int column) {
        return countColumns.get(column);
    }

    boolean hasWords(int column) {
        return textColumns.get(column);
    }

    /** Whether this column repeats a name from row to row. If it does, a blank cell does not mean "as above". */
    public boolean repeatsNames(ColumnRole role) {
        return repeated.contains(role);
    }

    /** Whether two rows in turn have the same line and period. */
    boolean repeatsPeriods() {
        return repeatsPeriods;
    }

    private void observe(Row row) {
        samples.observe(row, header.width());
        for (int column = 0; column < row.cells().size(); column++) {
            Cell cell = row.cells().get(column);
            ColumnRole role = header.role(column);
            if (Cells.isBlank(cell)) {
                continue;
            }
            if (role == ColumnRole.TAKT) {
                amounts.observe(cell);
            } else if (role == ColumnRole.QUANTITY || role == ColumnRole.COUNTS) {
                amounts.observeCount(cell);
            } else if (role == null
                    && (!header.isLong() || header.isRowPerUnit())
                    && possibleCountColumns.get(column)) {
                amounts.observeCount(cell);
                boolean count = cell instanceof Cell.Faulty
                        || Amounts.isNumber(cell)
                        || MEANT_AS_COUNT.matcher(Cells.text(cell)).matches();
                (count ? countColumns : textColumns).set(column);
            } else if (role != null
                    && role != ColumnRole.LINE
                    && role != ColumnRole.PRODUCT
                    && role != ColumnRole.IGNORE
                    && (role == ColumnRole.DUE || !ColumnRole.OF_WORK_ORDERS.contains(role))) {
                if (!cell.equals(above.get(role))) {
                    dates.observe(cell);
                }
            }
        }
        observeRepeats(row);
    }

    private void observeRepeats(Row row) {
        Set<ColumnRole> same = EnumSet.noneOf(ColumnRole.class);
        boolean all = true;
        for (ColumnRole role : ColumnRole.KEYS) {
            Cell cell = Cells.at(row, header.column(role));
            if (cell.equals(above.put(role, cell)) && !Cells.isBlank(cell)) {
                same.add(role);
            } else if (header.has(role)) {
                all = false;
            }
        }
        repeatsPeriods |= all && hasRows;
        if (header.has(ColumnRole.REVISION)) {
            revisions.observe(row, header, all && hasRows);
        }
        hasRows = true;
        if (all || !header.isLong()) {
            repeated.addAll(same);
        }
    }
}
