package io.evenfeed.files.layout;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.files.sheets.formats.Sheets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Rows that can be read more than once. */
public interface Table {
    /** How far down a header is looked for, in rows that are not empty. */
    int TOP_ROWS = 50;

    void read(Consumer<Row> rows);

    /** 0 where there is none. */
    default char separator() {
        return 0;
    }

    static Table of(Source source, ReadOptions options) {
        return new Table() {
            @Override
            public void read(Consumer<Row> rows) {
                Sheets.read(source, options, row -> {
                    if (Cells.filled(row) > 0) {
                        rows.accept(row);
                    }
                });
            }

            @Override
            public char separator() {
                return Sheets.separator(source, options).orElse((char) 0);
            }
        };
    }

    /** The first rows, without reading the rest. */
    default List<Row> top() {
        final class StopReading extends RuntimeException {}
        List<Row> top = new ArrayList<>();
        try {
            read(row -> {
                top.add(row);
                if (top.size() == TOP_ROWS) {
                    throw new StopReading();
                }
            });
            return top;
        } catch (StopReading stop) {
            return top;
        }
    }
}
