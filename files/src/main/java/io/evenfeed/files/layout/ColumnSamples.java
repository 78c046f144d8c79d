package io.evenfeed.files.layout;

import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The first few different values of each column. They show what a column holds where its header does not. */
final class ColumnSamples {
    private static final int VALUES = 24;

    private final Map<Integer, Set<Cell>> samples = new HashMap<>();

    void observe(Row row, int width) {
        for (int column = 0; column < Math.min(width, row.cells().size()); column++) {
            Set<Cell> sample = samples.computeIfAbsent(column, first -> new LinkedHashSet<>());
            if (sample.size() < VALUES && !Cells.isBlank(row.cells().get(column))) {
                sample.add(row.cells().get(column));
            }
        }
    }

    /** In the order of the rows. */
    List<String> texts(int column) {
        return samples.getOrDefault(column, Set.of()).stream().map(Cells::text).toList();
    }

    /** Whether more than half of them pass the test. A column's rows of totals and remarks need not. */
    boolean mostly(int column, Predicate<Cell> test) {
        Set<Cell> sample = samples.getOrDefault(column, Set.of());
        return 2 * sample.stream().filter(test).count() > sample.size();
    }
}
