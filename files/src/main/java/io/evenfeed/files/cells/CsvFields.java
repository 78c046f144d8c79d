package io.evenfeed.files.cells;

import io.evenfeed.model.cycle.Names;
import org.jspecify.annotations.Nullable;

/** Writes users' text as fields of CSV that a spreadsheet neither runs nor converts. Null gives an empty field. */
public final class CsvFields {
    /** Excel takes no longer text inside a formula such as {@code ="007"}. */
    private static final int LONGEST_TEXT_IN_FORMULA = 255;

    /** The full-width forms of =, +, - and @, which start a formula in East Asian editions. */
    private static final String WIDE_FORMULA_STARTS = "\uFF1D\uFF0B\uFF0D\uFF20";

    private CsvFields() {}

    /** A name, with the {@link SpreadsheetEscapes} that Evenfeed reads back. */
    public static String ofName(@Nullable String name) {
        return name == null ? "" : quoted(SpreadsheetEscapes.escape(name));
    }

    /** Any text. Unlike a name it can be empty or long, and can hide a formula behind white space. */
    public static String ofText(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return "";
        }
        String first = text.substring(0, 1);
        String escaped = SpreadsheetEscapes.escape(text);
        boolean needsApostrophe = Names.strip(first).isEmpty()
                || WIDE_FORMULA_STARTS.contains(first)
                || (text.length() > LONGEST_TEXT_IN_FORMULA && !escaped.equals(text));
        return quoted(needsApostrophe ? "'" + text : escaped);
    }

    private static String quoted(String text) {
        boolean plain = text.chars().noneMatch(c -> c < ' ' || ",;\"|".indexOf(c) >= 0);
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
