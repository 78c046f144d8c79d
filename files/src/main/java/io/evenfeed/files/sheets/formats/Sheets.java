package io.evenfeed.files.sheets.formats;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.files.sheets.markup.HtmlWorkbook;
import io.evenfeed.files.sheets.markup.SpreadsheetMlWorkbook;
import io.evenfeed.files.sheets.ods.OdsWorkbook;
import io.evenfeed.files.sheets.text.Delimited;
import io.evenfeed.files.sheets.text.Dialect;
import io.evenfeed.files.sheets.workbook.SheetChoice;
import io.evenfeed.files.sheets.workbook.Workbook;
import io.evenfeed.files.sheets.workbook.WorkbookZip;
import io.evenfeed.files.sheets.xls.XlsWorkbook;
import io.evenfeed.files.sheets.xlsx.XlsxWorkbook;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The rows of a table, from delimited text or a workbook. For any input, the only exception is a {@link Refusal}. */
public final class Sheets {
    private Sheets() {}

    /** Hands over each row as it is read. Empty rows are left out, and show as gaps in the numbers. */
    public static void read(Source source, ReadOptions options, Consumer<Row> rows) {
        if (!source.kind().isWorkbook()) {
            Delimited.read(source, options, rows);
            return;
        }
        try (Workbook workbook = open(source, options)) {
            new SheetChoice(source.name(), workbook).read(options.sheet(), rows);
        }
    }

    /** Of several visible sheets with data, the name of the only one whose first {@code rows} are wanted. */
    public static Optional<String> onlySheetMatching(
            Source source, ReadOptions options, int rows, Predicate<List<Row>> wanted) {
        if (!source.kind().isWorkbook()) {
            return Optional.empty();
        }
        try (Workbook workbook = open(source, options)) {
            return new SheetChoice(source.name(), workbook).onlyMatching(rows, wanted);
        }
    }

    /** The separator that was given or found; empty for a workbook, and for text of one column. */
    public static Optional<Character> separator(Source source, ReadOptions options) {
        return source.kind().isWorkbook()
                ? Optional.empty()
                : Dialect.of(source, options).separator();
    }

    private static Workbook open(Source source, ReadOptions options) {
        return switch (source.kind()) {
            case ZIP -> {
                WorkbookZip archive = new WorkbookZip(source);
                yield OdsWorkbook.isIn(archive)
                        ? new OdsWorkbook(archive, options)
                        : new XlsxWorkbook(archive, options);
            }
            case XLS -> new XlsWorkbook(source, options);
            case HTML -> new HtmlWorkbook(source, options);
            case SPREADSHEET_ML -> new SpreadsheetMlWorkbook(source, options);
            case JSON, DELIMITED -> throw new IllegalArgumentException(source.name() + " is no workbook");
        };
    }
}
