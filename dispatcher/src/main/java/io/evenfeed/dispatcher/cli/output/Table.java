package io.evenfeed.dispatcher.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table for a person with a row for each item. A column in which no item has a value is left out. */
public final class Table<T> {
    private static final String ABSENT = "-";

    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();

    /** The first cell is the heading. */
    private record Column(List<String> cells, boolean alignsRight) {}

    public Table(List<T> items) {
        this.items = items;
    }

    /** Attributes as one cell. Null if there are none. */
    public static @Nullable String pairs(Map<String, String> attributes) {
        return attributes.isEmpty()
                ? null
                : attributes.entrySet().stream()
                        .map(pair -> pair.getKey() + "=" + pair.getValue())
                        .collect(Collectors.joining(", "));
    }

    /** Names as one cell. Null if there are none. */
    public static @Nullable String names(List<String> names) {
        return names.isEmpty() ? null : String.join(", ", names);
    }

    /** Numbers are aligned to the right. */
    public Table<T> column(String heading, Function<T, @Nullable Object> valueOf) {
        List<String> cells = new ArrayList<>(List.of(heading));
        Object any = null;
        for (T item : items) {
            Object value = valueOf.apply(item);
            any = value == null ? any : value;
            cells.add(Printable.of(Objects.toString(value, ABSENT)));
        }
        if (any != null) {
            columns.add(new Column(cells, any instanceof Number));
        }
        return this;
    }

    public void print(PrintWriter out, String indent) {
        List<List<String>> rows = IntStream.rangeClosed(0, items.size())
                .mapToObj(row ->
                        columns.stream().map(column -> column.cells().get(row)).toList())
                .toList();
        Columns.print(out, indent, rows, column -> columns.get(column).alignsRight());
    }
}
