package io.evenfeed.files.orders;

import io.evenfeed.client.input.Message;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Numbers;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.layout.HeaderCompletion;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.JsonItems;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Orders from JSON: messages, or flat objects that are the rows of a long table. */
final class JsonOrders {
    private static final int MAX_COLUMNS = 1_000;

    private final Source source;
    private final TableOptions tableOptions;
    private final Diagnostics diagnostics;

    JsonOrders(Source source, TableOptions tableOptions, Diagnostics diagnostics) {
        this.source = source;
        this.tableOptions = tableOptions;
        this.diagnostics = diagnostics;
    }

    void readInto(Orders orders) {
        if (!holdsRows()) {
            if (!tableOptions.rows().where().isEmpty()) {
                throw Diagnostics.invalid("--where chooses among the rows of a table, and this file has whole orders");
            }
            each(diagnostics, orders::add);
            return;
        }
        Map<String, String> columns = new LinkedHashMap<>();
        each(diagnostics, (place, members) -> {
            members.forEach(member -> columns.putIfAbsent(Fields.key(member.name()), member.name()));
            if (columns.size() > MAX_COLUMNS) {
                throw Limits.passed("the rows have too many different fields; the limit is %,d", MAX_COLUMNS);
            }
        });
        diagnostics.stopOnErrors();
        TableOrders.read(rows -> readRows(columns, rows), tableOptions, orders, diagnostics);
    }

    private boolean holdsRows() {
        List<List<Member>> first = new ArrayList<>();
        JsonItems.read(source, tableOptions.options(), item -> {
            new Diagnostics().attempt(item::place, () -> first.addAll(objects(item.parse())));
            return false;
        });
        if (first.isEmpty() || Fields.find(first.get(0), "counts") != null) {
            return false;
        }
        Header header =
                new Header(header(first.get(0).stream().map(Member::name).toList()), tableOptions.mappings());
        if (Fields.find(first.get(0), "workOrders") == null) {
            HeaderCompletion.complete(header, Set.of(), tableOptions.rows());
        }
        return header.isLong();
    }

    private void each(Diagnostics errors, BiConsumer<String, List<Member>> objects) {
        JsonItems.read(source, tableOptions.options(), item -> {
            List<List<Member>> found = errors.attempt(item::place, () -> objects(item.parse()));
            for (int i = 0; found != null && i < found.size(); i++) {
                objects.accept(
                        found.size() == 1 ? item.place() : "order " + (i + 1) + " of " + item.place(), found.get(i));
            }
            return true;
        });
    }

    /** One object, or those of {@code {"orders": […]}}, each with the fields that stand beside the list. */
    private static List<List<Member>> objects(Value item) {
        List<Member> members = members(item);
        Member list = Fields.find(members, "orders");
        if (list == null || !(list.value() instanceof Value.Items items) || Fields.find(members, "counts") != null) {
            return List.of(members);
        }
        List<Member> beside = members.stream()
                .filter(member -> !member.name().equals(list.name()))
                .toList();
        if ((long) beside.size() * items.items().size() > Orders.MAX_ORDERS) {
            throw Limits.passed("too many fields stand beside the list of orders");
        }
        return items.items().stream()
                .map(order ->
                        Stream.concat(beside.stream(), members(order).stream()).toList())
                .toList();
    }

    private static List<Member> members(Value item) {
        if (!(item instanceof Value.Members)) {
            throw Diagnostics.invalid("found " + item.shown() + " where an order should be, which is a JSON object");
        }
        return Message.unwrapFromFile(item).members();
    }

    /** The header is row 0, so that the first object is row 1. */
    private static Row header(Collection<String> names) {
        return new Row(0, names.stream().<Cell>map(Cell.Text::new).toList());
    }

    private void readRows(Map<String, String> columns, Consumer<Row> rows) {
        rows.accept(header(columns.values()));
        int[] number = {0};
        each(new Diagnostics(), (place, members) -> {
            Map<String, Cell> cells = new HashMap<>();
            members.forEach(member -> cells.merge(
                    Fields.key(member.name()),
                    cell(member.value()),
                    (one, other) -> one.equals(other) ? one : new Cell.Faulty("given twice")));
            rows.accept(new Row(
                    ++number[0],
                    columns.keySet().stream()
                            .map(key -> cells.getOrDefault(key, Cell.BLANK))
                            .toList()));
        });
    }

    private static Cell cell(Value value) {
        if (value instanceof Value.Text text) {
            return new Cell.Text(text.text());
        }
        if (value instanceof Value.Numeral number) {
            try {
                BigDecimal exact = Numbers.decimal("invalid-field", "a number", number.literal());
                return new Cell.Numeric(exact, Fields.name("a number", number));
            } catch (Refusal tooLarge) {
                return new Cell.Faulty(value.shown());
            }
        }
        return value.isNull() ? Cell.BLANK : new Cell.Faulty(value.shown());
    }
}
