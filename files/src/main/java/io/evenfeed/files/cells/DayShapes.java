package io.evenfeed.files.cells;

import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.sheets.Cell;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a cell looks like a day, where no header says that it is one. */
public final class DayShapes {
    private static final Pattern DAY_WITHOUT_YEAR = Pattern.compile(
            "(?:\\p{L}{2,10}\\.?,?\\h+)??(?:[0-3]?\\d(?:\\.[01]?\\d\\.|/[0-3]\\d)|[0-3]\\d\\.[01]\\d(?<=\\h.{5})"
                    + "|[0-3]?\\d[-. ]+(?<after>\\p{L}{3,10})\\.?|(?<before>\\p{L}{3,10})[-. ]+[0-3]?\\d)");

    private DayShapes() {}

    /** Whether the cell is some day, in any order of day and month, and with or without its year. */
    public static boolean looksLikeDay(Cell cell) {
        if (!(cell instanceof Cell.Text)) {
            return cell instanceof Cell.Moment moment ? moment.hasDate() : isCompact(Cells.text(cell));
        }
        String text = Cells.text(cell);
        Matcher date = Dates.match(text);
        if (date != null) {
            return !(Dates.isShortWithDashes(date)
                            && date.group("a").length() <= 2
                            && date.group("b").matches("\\d+"))
                    && Stream.of(TableOptions.DateOrder.DMY, TableOptions.DateOrder.MDY)
                            .anyMatch(order -> !new Dates(order).dayOrText(cell).equals(text)
                                    || text.matches("\\d{4}-(0\\d|1[0-2])-\\d\\d"));
        }
        Matcher day = DAY_WITHOUT_YEAR.matcher(text);
        if (text.length() > Dates.MAX_LENGTH || !day.matches()) {
            return isCompact(text);
        }
        String month = day.group("after") != null ? day.group("after") : day.group("before");
        return month == null || Dates.month(month) > 0;
    }

    static boolean isCompact(String text) {
        return text.length() == 8 && text.matches("20[2-9]\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");
    }
}
