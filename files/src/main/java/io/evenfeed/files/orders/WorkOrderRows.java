package io.evenfeed.files.orders;

import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.cells.Amounts;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.cells.Dates;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Turns rows into work orders. The rows of one period that have one id are one work order, with their serials in turn. */
final class WorkOrderRows {
    /** Rows and their attributes, in one file. This many fit a heap of 256 MB. */
    private static final int MOST_ROWS = 200_000;

    private static final int MOST_ATTRIBUTES = 2_000_000;
    private static final Map<String, String> PRIORITIES =
            Map.of("urgent", "1", "high", "2", "normal", "3", "medium", "3", "low", "4");

    /** What the rows of one work order must agree in. */
    private record Details(String product, String priority, String dueAt, List<String> attributes) {}

    private static final class Item {
        final Details details;
        final long firstRow;
        final List<String> serials = new ArrayList<>(1);
        long quantity;

        Item(Details details, long firstRow) {
            this.details = details;
            this.firstRow = firstRow;
        }
    }

    private final Header header;
    private final Dates dates;
    private final Diagnostics diagnostics;
    private final boolean hasZone;
    private final int idColumn;
    private final StringPool values = new StringPool();
    private final Map<PeriodTally, Map<String, Item>> byPeriod = new HashMap<>();
    private int rows;

    WorkOrderRows(Header header, Dates dates, boolean hasZone, Diagnostics diagnostics) {
        this.header = header;
        this.dates = dates;
        this.hasZone = hasZone;
        this.diagnostics = diagnostics;
        idColumn = header.column(header.has(ColumnRole.WORK_ORDER) ? ColumnRole.WORK_ORDER : ColumnRole.SERIAL);
        if (idColumn < 0) {
            throw Diagnostics.invalid("work orders need a column of order numbers or serials; name it with --column "
                    + "work-order=HEADER or --column serial=HEADER; the header is " + header.shown());
        }
    }

    void add(Row row, PeriodTally period, String product, int quantity) {
        if (++rows > MOST_ROWS
                || (long) rows * header.columns(ColumnRole.ATTRIBUTE).size() > MOST_ATTRIBUTES) {
            throw Limits.passed(
                    "the file has too many work orders; the limit is %,d rows with %,d attributes in all",
                    MOST_ROWS, MOST_ATTRIBUTES);
        }
        long errors = diagnostics.errors();
        String id = read(row, idColumn, cell -> Cells.code(header.name(idColumn), cell));
        String serial = optional(row, ColumnRole.SERIAL, cell -> Cells.code("serial", cell));
        Details details = new Details(
                product,
                optional(row, ColumnRole.PRIORITY, WorkOrderRows::priority),
                optional(row, ColumnRole.DUE, this::dueAt),
                header.columns(ColumnRole.ATTRIBUTE).stream()
                        .map(column -> values.shared(read(row, column, cell -> Cells.value("the attribute", cell))))
                        .toList());
        if (diagnostics.errors() > errors) {
            return;
        }
        Item item = byPeriod.computeIfAbsent(period, first -> new LinkedHashMap<>())
                .computeIfAbsent(id, first -> new Item(details, row.number()));
        if (!item.details.equals(details)) {
            diagnostics.error(
                    header.place(row.number(), idColumn),
                    "work order " + Refusal.brief(id) + " has another product, priority, due date or attribute in row "
                            + item.firstRow
                            + "; correct it, or give --column ignore=" + Refusal.brief(header.name(idColumn))
                            + " to make a work order of each serial");
        }
        item.quantity += quantity;
        if (!serial.isEmpty()) {
            item.serials.add(serial);
        }
    }

    /** The period's {@code workOrders}, as a message has them. It forgets them, to free their memory. */
    Member take(PeriodTally period) {
        List<Value> items = new ArrayList<>();
        Objects.requireNonNullElse(byPeriod.remove(period), Map.<String, Item>of())
                .forEach((id, item) -> items.add(message(id, item)));
        return new Member("workOrders", new Value.Items(items));
    }

    private Value message(String id, Item item) {
        List<Member> attributes = new ArrayList<>();
        for (int index = 0; index < item.details.attributes().size(); index++) {
            put(
                    attributes,
                    header.name(header.columns(ColumnRole.ATTRIBUTE).get(index)),
                    item.details.attributes().get(index));
        }
        List<Member> members = new ArrayList<>();
        put(members, "id", id);
        put(members, "product", item.details.product());
        put(members, "quantity", Long.toString(item.quantity));
        put(members, "priority", item.details.priority());
        put(members, "dueAt", item.details.dueAt());
        if (!item.serials.isEmpty()) {
            members.add(new Member(
                    "serials",
                    new Value.Items(
                            item.serials.stream().<Value>map(Value.Text::new).toList())));
        }
        members.add(new Member("attributes", new Value.Members(attributes)));
        return new Value.Members(members);
    }

    private static void put(List<Member> members, String name, String value) {
        if (!value.isEmpty()) {
            members.add(new Member(name, new Value.Text(value)));
        }
    }

    private static String priority(Cell cell) {
        String text = Cells.value("priority", cell);
        String number = Amounts.isNumber(cell) ? text : PRIORITIES.get(Vocabulary.key(text));
        if (number == null) {
            throw Diagnostics.invalid("priority is " + Refusal.brief(text)
                    + "; write a number, where lower goes first, or leave the column out with --column ignore=HEADER");
        }
        return number;
    }

    /** A day without a time is due at its end. */
    private String dueAt(Cell cell) {
        Dates.When when = dates.readDate(cell);
        if (when == null || when.date() == null) {
            throw Diagnostics.invalid(
                    "the due date is " + Refusal.brief(Cells.text(cell)) + "; write it like 2026-03-02");
        }
        boolean inUtc = when.offset().isEmpty() && !hasZone;
        if (inUtc && rows == 1) {
            diagnostics.note("read in UTC, which --zone overrides", "the due dates");
        }
        LocalTime time = when.time() == null ? LocalTime.of(23, 59, 59) : when.time();
        return values.shared(when.date().atTime(time) + (inUtc ? "Z" : when.offset()));
    }

    private String optional(Row row, ColumnRole role, Function<Cell, String> reader) {
        int column = header.column(role);
        return Cells.isBlank(Cells.at(row, column)) ? "" : read(row, column, reader);
    }

    private String read(Row row, int column, Function<Cell, String> reader) {
        String text = diagnostics.attempt(
                () -> header.place(row.number(), column), () -> reader.apply(Cells.at(row, column)));
        return text == null ? "" : text;
    }
}
