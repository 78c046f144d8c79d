package io.evenfeed.files.sheets;

import java.math.BigDecimal;
import java.time.LocalDateTime;

/** What a cell holds. Delimited text and HTML have no numbers and dates, only text. */
public sealed interface Cell {
    Text BLANK = new Text("");

    /** Whether the cell is text of white space only. */
    static boolean isBlank(Cell cell) {
        return cell instanceof Text text && text.text().isBlank();
    }

    /** Exports write {@code ="007"} so that Excel keeps the zeros. That is the text {@code 007}. */
    static Text exported(String value) {
        if (value.length() > 2 && value.startsWith("=\"") && value.endsWith("\"")) {
            String inner = value.substring(2, value.length() - 1);
            if (!inner.replace("\"\"", "").contains("\"")) {
                return new Text(inner.replace("\"\"", "\""));
            }
        }
        return value.isEmpty() ? BLANK : new Text(value);
    }

    /** Text as written; empty for a blank cell. */
    record Text(String text) implements Cell {}

    /** A workbook's number. {@code shown} has the zeros that its format adds, and no grouping or rounding. */
    record Numeric(BigDecimal value, String shown) implements Cell {}

    /** A workbook's date, time of day, or both. */
    record Moment(LocalDateTime value, boolean hasDate, boolean hasTime) implements Cell {}

    /** A cell without a usable value. {@code what} can follow "the cell holds": {@code #REF!}, for one. */
    record Faulty(String what) implements Cell {}
}
