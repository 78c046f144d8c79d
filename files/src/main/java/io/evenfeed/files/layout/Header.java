package io.evenfeed.files.layout;

import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.cells.DayShapes;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.ExportHeaders;
import io.evenfeed.files.reading.PlanWords;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row read as a table's header: which column has which role. */
public final class Header {
    private final long row;
    private final List<Cell> cells;
    private final List<String> names;
    private final List<String> keys;
    /** One stray cell can leave thousands of blank columns before it. */
    private final int[] namedColumns;

    private final Map<ColumnRole, List<Integer>> columns = new EnumMap<>(ColumnRole.class);
    private final Map<Integer, ColumnRole> roles = new HashMap<>();
    private final Set<ColumnRole> mapped = EnumSet.noneOf(ColumnRole.class);
    private final List<String> errors = new ArrayList<>();
    private boolean export;
    private boolean across;
    private boolean rowPerUnit;
    private boolean workOrders;
    private boolean dayOnly;

    public Header(Row row, List<TableOptions.Mapping> mappings) {
        this.row = row.number();
        cells = row.cells();
        names = Cells.texts(row);
        keys = names.stream().map(Vocabulary::key).toList();
        namedColumns = IntStream.range(0, keys.size())
                .filter(column -> !key(column).isEmpty())
                .toArray();
        new RoleSearch(this).run(mappings);
    }

    /** The column with this header, or with this number from 1. It is -1 if there is none. */
    public int columnCalled(String header) {
        int column = names.indexOf(header);
        if (column < 0 && !Vocabulary.key(header).isEmpty()) {
            column = keys.indexOf(Vocabulary.key(header));
        }
        if (column < 0 && header.matches("[1-9]\\d{0,3}")) {
            column = Integer.parseInt(header) - 1;
        }
        return column;
    }

    IntStream candidates() {
        return IntStream.of(namedColumns).filter(column -> !roles.containsKey(column));
    }

    void assignAsMapped(ColumnRole role, int column) {
        mapped.add(role);
        assign(role, column);
    }

    void assign(ColumnRole role, int column) {
        roles.put(column, role);
        columns.computeIfAbsent(role, first -> new ArrayList<>()).add(column);
    }

    /** The first column without a role that has the most specific of these headers, or -1. */
    int find(List<Pattern> headers) {
        return headers.stream()
                .flatMapToInt(header -> candidates()
                        .filter(column -> header.matcher(key(column)).matches()))
                .findFirst()
                .orElse(-1);
    }

    /** Gives that column the role, unless another has it. Says whether it did. */
    boolean assignFirst(ColumnRole role, List<Pattern> headers) {
        int column = has(role) ? -1 : find(headers);
        if (column >= 0) {
            assign(role, column);
        }
        return column >= 0;
    }

    /** Takes a role from its column, unless the user has given it. */
    void drop(ColumnRole role) {
        if (!mapped.contains(role)) {
            columns(role).forEach(roles::remove);
            columns.remove(role);
        }
    }

    /** The day in this column is the date. The column keeps any other role. */
    void takeDayFrom(int column) {
        roles.putIfAbsent(column, ColumnRole.DATE);
        columns.put(ColumnRole.DATE, List.of(column));
        dayOnly = true;
        export = true;
    }

    void setAcross() {
        across = true;
    }

    void setExport() {
        export = true;
    }

    void setRowPerUnit() {
        rowPerUnit = true;
    }

    void setWorkOrders() {
        workOrders = true;
    }

    /** What this column's header would name if periods stand across the top: a DATE or a SHIFT. Else null. */
    public @Nullable ColumnRole periodRole(int column) {
        // Eight digits are as likely to be a part number.
        boolean isDay = DayShapes.looksLikeDay(cell(column)) && !name(column).matches("\\d+");
        if (isDay || PlanWords.isWeekday(name(column)) || PlanWords.isWeek(name(column))) {
            return ColumnRole.DATE;
        }
        return PlanWords.isShift(name(column)) && !key(column).matches("(shift|schicht|turno|equipe)\\D{2,}")
                ? ColumnRole.SHIFT
                : null;
    }

    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    /** The columns that have no role. */
    public IntStream free() {
        return IntStream.range(0, names.size()).filter(column -> !roles.containsKey(column));
    }

    public boolean has(ColumnRole role) {
        return columns.containsKey(role);
    }

    /** -1 if no column has the role. */
    public int column(ColumnRole role) {
        return has(role) ? columns(role).get(0) : -1;
    }

    public List<Integer> columns(ColumnRole role) {
        return columns.getOrDefault(role, List.of());
    }

    public @Nullable ColumnRole role(int column) {
        return roles.get(column);
    }

    /** Whether the table has a row for each product. A wide table has a column for each. */
    public boolean isLong() {
        return has(ColumnRole.PRODUCT) && (has(ColumnRole.QUANTITY) || rowPerUnit);
    }

    /** Whether a long table has a column of quantities for each period. */
    public boolean isAcross() {
        return across;
    }

    /** Whether a long table has no quantity, because each row is one unit. */
    public boolean isRowPerUnit() {
        return rowPerUnit;
    }

    public boolean hasWorkOrders() {
        return workOrders;
    }

    /** Whether the date column has the times of single orders, of which only the day names the period. */
    public boolean usesDayOnly() {
        return dayOnly;
    }

    /** Whether a role was found by the names of an ERP system's export. */
    boolean isExport() {
        return export;
    }

    /** False if the product column has a vague header, such as Name or Type, that could mean something else. */
    public boolean surelyHasProducts() {
        return has(ColumnRole.PRODUCT)
                && (mapped.contains(ColumnRole.PRODUCT)
                        || ExportHeaders.has(ExportHeaders.PRODUCT, key(column(ColumnRole.PRODUCT)))
                        || ColumnRole.PRODUCT.rank(key(column(ColumnRole.PRODUCT))) < 3);
    }

    int known() {
        return roles.size();
    }

    public long row() {
        return row;
    }

    public int width() {
        return names.size();
    }

    public List<String> errors() {
        return errors;
    }

    public String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    public String key(int column) {
        return column >= 0 && column < keys.size() ? keys.get(column) : "";
    }

    public String label(int column) {
        return "column " + Cells.letters(column)
                + (name(column).isEmpty() ? "" : " (" + Refusal.brief(name(column)) + ")");
    }

    public String place(long row, int column) {
        return "row " + row + (column < 0 ? "" : ", " + label(column));
    }

    public String shown() {
        return names.stream().limit(20).map(Refusal::brief).collect(Collectors.joining(" | "));
    }

    boolean isRepeatedBy(Row other) {
        for (int column = 0; column < names.size(); column++) {
            if (!Cells.text(other, column).equalsIgnoreCase(names.get(column))) {
                return false;
            }
        }
        return !names.isEmpty();
    }
}
