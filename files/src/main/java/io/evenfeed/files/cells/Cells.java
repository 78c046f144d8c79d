package io.evenfeed.files.cells;

import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A row's cells as text and as names. */
public final class Cells {
    private static final char NO_BREAK_SPACE = 0xA0;

    private static final Pattern SHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?])|#{3,}");

    private Cells() {}

    /** Blank for a column that the row, or the table, does not have. */
    public static Cell at(Row row, int column) {
        return column < 0 || column >= row.cells().size()
                ? Cell.BLANK
                : row.cells().get(column);
    }

    public static String text(Row row, int column) {
        return text(at(row, column));
    }

    public static String text(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return SpreadsheetEscapes.unescape(composed(Names.strip(text.text())));
        } else if (cell instanceof Cell.Numeric number) {
            return number.shown();
        } else if (cell instanceof Cell.Moment moment) {
            return moment.hasDate()
                    ? Dates.name(moment.value())
                    : moment.value().toLocalTime().toString();
        }
        return ((Cell.Faulty) cell).what();
    }

    /** Normalises no-break spaces and separately stored accents, so that texts that look the same are equal. */
    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= NO_BREAK_SPACE) {
                return Normalizer.normalize(text, Normalizer.Form.NFC).replace(NO_BREAK_SPACE, ' ');
            }
        }
        return text;
    }

    public static List<String> texts(Row row) {
        List<String> texts =
                new ArrayList<>(row.cells().stream().map(Cells::text).toList());
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        return texts;
    }

    public static boolean isBlank(Cell cell) {
        return cell instanceof Cell.Text text && Names.strip(text.text()).isEmpty();
    }

    public static int filled(Row row) {
        int filled = 0;
        for (Cell cell : row.cells()) {
            filled += isBlank(cell) ? 0 : 1;
        }
        return filled;
    }

    /** The text of a cell that holds a value, and no spreadsheet's error. */
    public static String value(String field, Cell cell) {
        String text = text(cell);
        if (cell instanceof Cell.Faulty && text.contains("--")) {
            // Its text names the option that settles it.
            throw Diagnostics.invalid(field + " is " + text);
        }
        if (cell instanceof Cell.Faulty
                || (text.startsWith("#")
                        && isAsTyped(cell)
                        && SHEET_ERROR.matcher(text).matches())) {
            throw Diagnostics.invalid(field + " is " + Refusal.brief(text) + ", which is no value; correct the cell");
        }
        return text;
    }

    public static String product(Cell cell) {
        return code("product", cell);
    }

    /** A name that a spreadsheet may have taken for a date or a number: a product, a serial or an order number. */
    public static String code(String field, Cell cell) {
        String name = Names.of(field, value(field, cell));
        if (cell instanceof Cell.Moment
                || (name.contains("E+")
                        && isAsTyped(cell)
                        && SpreadsheetEscapes.ROUNDED_CODE.matcher(name).matches())) {
            throw Diagnostics.invalid(field + " is " + name + ", which a spreadsheet has made of a code; format the "
                    + "column as text and enter the code again");
        }
        return name;
    }

    /** False for text that had a {@linkplain SpreadsheetEscapes spreadsheet escape}, and so is meant literally. */
    private static boolean isAsTyped(Cell cell) {
        return cell instanceof Cell.Text text
                && composed(Names.strip(text.text())).equals(text(cell));
    }

    /** A column as a spreadsheet names it: A, B, … AA. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
