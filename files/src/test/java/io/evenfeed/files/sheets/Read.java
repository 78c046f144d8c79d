package io.evenfeed.files.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.sheets.formats.Sheets;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/** Rows in a form that is short to compare: {@code 2:a¦b}. */
final class Read {
    private Read() {}

    static List<String> rows(String text) {
        return rows(text.getBytes(UTF_8));
    }

    static List<String> rows(byte[] bytes) {
        return rows(bytes, ReadOptions.NONE);
    }

    static List<String> rows(byte[] bytes, ReadOptions options) {
        List<String> rows = new ArrayList<>();
        Sheets.read(
                Source.of("plan", bytes),
                options,
                row -> rows.add(row.number() + ":"
                        + row.cells().stream().map(Read::show).collect(joining("¦"))));
        return rows;
    }

    /** What the rows say beside their cells, such as {@code 3 hidden} and {@code 5 {2=PLAIN}}. */
    static List<String> marks(byte[] bytes) {
        List<Row> rows = new ArrayList<>();
        Sheets.read(Source.of("plan", bytes), ReadOptions.NONE, rows::add);
        List<String> marks =
                new ArrayList<>(List.of("columns " + new TreeSet<>(rows.get(0).hiddenColumns())));
        for (Row row : rows) {
            if (row.hidden()) {
                marks.add(row.number() + " hidden");
            }
            if (!row.sums().isEmpty()) {
                marks.add(row.number() + " " + new TreeMap<>(row.sums()));
            }
        }
        return marks;
    }

    static byte[] sample(String name) {
        try (InputStream file = Read.class.getResourceAsStream("/workbooks/" + name)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String show(Cell cell) {
        if (cell instanceof Cell.Moment moment) {
            return ((moment.hasDate() ? moment.value().toLocalDate() : "") + " "
                            + (moment.hasTime() ? moment.value().toLocalTime() : ""))
                    .strip();
        }
        if (cell instanceof Cell.Faulty faulty) {
            return "!" + faulty.what();
        }
        return cell instanceof Cell.Numeric number ? number.shown() : ((Cell.Text) cell).text();
    }
}
