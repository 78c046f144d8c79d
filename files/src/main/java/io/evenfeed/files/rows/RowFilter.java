package io.evenfeed.files.rows;

import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.TableScan;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Applies {@code --where}. A row must pass for every column that is named, with any of the values given for that column. */
public final class RowFilter {
    private final Header header;
    private final TableScan scan;
    private final Map<Integer, List<RowOptions.Condition>> byColumn = new LinkedHashMap<>();
    private final Map<Integer, Cell> above = new HashMap<>();

    public RowFilter(List<RowOptions.Condition> conditions, Header header, TableScan scan) {
        this.header = header;
        this.scan = scan;
        for (RowOptions.Condition condition : conditions) {
            int column = header.columnCalled(condition.column());
            if (column < 0 || column >= header.width()) {
                throw Diagnostics.invalid("--where " + Refusal.brief(condition.column())
                        + " names no column; the header is " + header.shown());
            }
            byColumn.computeIfAbsent(column, first -> new ArrayList<>()).add(condition);
        }
    }

    /** Whether the user has chosen among the values of this column. */
    public boolean decides(int column) {
        return byColumn.containsKey(column);
    }

    /** Call it for every row in turn, because a blank line or period can mean "as above". */
    public boolean passes(Row row) {
        boolean passes = true;
        for (Map.Entry<Integer, List<RowOptions.Condition>> entry : byColumn.entrySet()) {
            Cell cell = cell(row, entry.getKey());
            List<RowOptions.Condition> conditions = entry.getValue();
            passes &= conditions.stream().noneMatch(condition -> condition.excludes() && has(cell, condition.value()))
                    && (conditions.stream().allMatch(RowOptions.Condition::excludes)
                            || conditions.stream()
                                    .anyMatch(condition -> !condition.excludes() && has(cell, condition.value())));
        }
        return passes;
    }

    private Cell cell(Row row, int column) {
        Cell cell = Cells.at(row, column);
        ColumnRole role = header.role(column);
        if (role == null || !ColumnRole.KEYS.contains(role) || scan.repeatsNames(role)) {
            return cell;
        }
        return above.merge(column, cell, (earlier, own) -> Cells.isBlank(own) ? earlier : own);
    }

    /** In any letter case. A date also has its day in ISO form. A cell that cannot be read decides nothing unseen. */
    private boolean has(Cell cell, String value) {
        if (cell instanceof Cell.Faulty faulty) {
            throw Diagnostics.invalid("--where looks at a cell that holds " + faulty.what());
        }
        return Cells.text(cell).equalsIgnoreCase(Cells.text(new Cell.Text(value)))
                || (value.length() == 10
                        && value.charAt(4) == '-'
                        && scan.dates.dayOrText(cell).equals(value));
    }
}
