package io.evenfeed.files.layout;

import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.cells.DayShapes;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.PlanWords;
import io.evenfeed.files.reading.Vocabulary;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an ignored column seems to hold, if rows that differ in it are not to be added up unasked. */
public enum ColumnKind {
    DATE("a date"),
    SHIFT("a shift"),
    LINE("a line"),
    STATUS("a status"),
    /** A column such as "Cancelled", in which a blank cell is a value too. */
    MARK("a status"),
    UNIT("a unit of measure");

    private static final Pattern STATUS_HEADER = Pattern.compile(
            "(?!component|material|remain|print|reservation).*(status|statut|stato|estado|zustand)|stat");
    private static final Pattern UNIT_HEADER = Pattern.compile(
            ".*(uom|unitofmeasure|mengeneinheit).*|(base|order)?unit|einheit|bun|me|meins|gmein|um|udm|unite|unidad");
    private static final Pattern LINE_HEADER = Pattern.compile(
            "(?!order|sales|product(?!ion)|dead|base|[op]o|so|doc|item|invoice|head).*(line|linie|linea|ligne)"
                    + "|(work|prod|production)?(cell|station|ctr|cntr)|wc|arbpl|(resource|machine|maschine)(id|no|group|name)");

    private final String words;

    ColumnKind(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    /** A table with a date column has said which date counts, so another date is not in question. The same holds for lines and shifts. */
    static @Nullable ColumnKind of(int column, Header header, ColumnSamples samples) {
        String key = header.key(column);
        Predicate<Predicate<String>> mostly = test -> samples.mostly(column, cell -> test.test(Cells.text(cell)));
        boolean isNote = Vocabulary.isNoteHeader(key);
        boolean datesKnown = header.has(ColumnRole.DATE)
                || samples.mostly(header.column(ColumnRole.PERIOD), DayShapes::looksLikeDay);
        if (isNote || Vocabulary.isOrderNumberHeader(key)) {
            return null;
        } else if (samples.mostly(column, DayShapes::looksLikeDay) || mostly.test(PlanWords::isWeekday)) {
            return datesKnown ? null : DATE;
        } else if (PlanWords.isClosed(key) || key.matches("deletion(flag|indicator)|(in)?active")) {
            return mostly.test(text -> text.matches("\\D+|[01]")) ? MARK : null;
        } else if (STATUS_HEADER.matcher(key).matches() || mostly.test(PlanWords::isStatus)) {
            return STATUS;
        } else if (UNIT_HEADER.matcher(key).matches()
                ? mostly.test(text -> text.matches("\\D+\\d?"))
                : !key.contains("pack") && mostly.test(PlanWords::isUnit)) {
            return UNIT;
        } else if (!header.has(ColumnRole.LINE)
                && (LINE_HEADER.matcher(key).matches() || mostly.test(PlanWords::isLine))) {
            return LINE;
        }
        return !header.has(ColumnRole.SHIFT) && mostly.test(PlanWords::isShift) ? SHIFT : null;
    }
}
