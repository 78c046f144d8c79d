package io.evenfeed.files.sheets.text;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.bytes.UnclearCodePage;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.files.sheets.SheetLimits;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/** Reads CSV, TSV and the like. Spaces around a cell are dropped, unless they are inside its quotes. */
public final class Delimited {
    private static final int MAX_ROW_LENGTH = 1_000_000;
    /** A spreadsheet may pad a small table to its last row. */
    private static final int MAX_EMPTY_ROWS = SheetLimits.MAX_ROWS;

    private final String name;
    private final boolean tabs;
    /** False for tab-separated text whose writer does not quote, so that a quote is a character like any other. */
    private final boolean quoting;

    private final DoubtfulCells doubtful;
    private long number = 1;
    private long rowLength;
    private long emptyRows;

    private Delimited(String name, boolean tabs, boolean quoting, @Nullable UnclearCodePage unclear) {
        this.name = name;
        this.tabs = tabs;
        this.quoting = quoting;
        this.doubtful = new DoubtfulCells(quoting, unclear, this::openQuote);
    }

    public static void read(Source source, ReadOptions options, Consumer<Row> rows) {
        Dialect dialect = Dialect.of(source, options);
        char separator = dialect.separator().orElse(',');
        UnclearCodePage unclear = source.unclearCodePage(options).orElse(null);
        if (unclear != null && !unclear.keepsApart(separator)) {
            throw unclear.refusal();
        }
        boolean tabs = separator == '\t';
        boolean quoting = !tabs || !hasQuote(source.bytes()) || isProperlyQuoted(source, options, dialect);
        new Delimited(source.name(), tabs, quoting, unclear).read(source.provisionalText(options), dialect, rows);
    }

    private static boolean hasQuote(byte[] bytes) {
        for (byte b : bytes) {
            if (b == '"') {
                return true;
            }
        }
        return false;
    }

    private static boolean isProperlyQuoted(Source source, ReadOptions options, Dialect dialect) {
        try {
            new Delimited(source.name(), true, true, null).read(source.provisionalText(options), dialect, row -> {});
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }

    private void read(Reader text, Dialect dialect, Consumer<Row> rows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(dialect.separator().orElse(','))
                .setQuote(quoting ? Character.valueOf('"') : null)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (text) {
            text.skip(dialect.preamble());
            read(format.parse(measured(text)).iterator(), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(Iterator<CSVRecord> records, Consumer<Row> rows) {
        for (; hasNext(records); number++) {
            CSVRecord record = records.next();
            rowLength = 0;
            if (record.size() > SheetLimits.MAX_COLUMNS) {
                throw SheetLimits.tooWide(name, number);
            }
            for (String value : record.values()) {
                check(value, record.size());
            }
            List<Cell> cells = doubtful.cells(record.values());
            if (!cells.stream().allMatch(Cell::isBlank)) {
                rows.accept(new Row(number, cells));
            } else if (++emptyRows > MAX_EMPTY_ROWS) {
                throw Limits.passed("%s has more than the limit of %,d empty rows", name, MAX_EMPTY_ROWS);
            }
        }
    }

    private boolean hasNext(Iterator<CSVRecord> records) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            // The text is in memory and was checked, so only quotes can be wrong. Guessing could swallow rows.
            throw openQuote();
        }
    }

    private Refusal openQuote() {
        return new Refusal(
                "invalid-quotes",
                "row " + number + " of " + name + " opens a quote that is not closed at the end of its cell;"
                        + " close it, and write a quote inside a quoted cell twice");
    }

    private void check(String value, int width) {
        if (value.length() > SheetLimits.MAX_CELL_LENGTH) {
            throw tooLong("a cell", SheetLimits.MAX_CELL_LENGTH);
        }
        // A quote at the start of one cell and an inch sign at the end of a later one enclose a whole row.
        if (tabs
                && width > 1
                && (value.contains("\n") || value.contains("\r"))
                && value.chars().filter(c -> c == '\t').count() >= width - 1) {
            throw openQuote();
        }
    }

    /** The parser would buffer a row of any length, so the reader that it reads from enforces the limit. */
    private Reader measured(Reader text) {
        return new ProxyReader(text) {
            @Override
            protected void afterRead(int length) {
                rowLength += length;
                if (rowLength > MAX_ROW_LENGTH) {
                    throw tooLong("its cells", MAX_ROW_LENGTH);
                }
            }
        };
    }

    private Refusal tooLong(String where, int limit) {
        return Limits.passed(
                "row %d of %s has more than the limit of %,d characters in %s; is a quote left open?",
                number, name, limit, where);
    }
}
