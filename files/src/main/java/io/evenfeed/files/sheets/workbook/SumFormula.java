package io.evenfeed.files.sheets.workbook;

import io.evenfeed.files.sheets.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ranges that a formula adds up on its own sheet. Columns are kept relative to the formula's cell, so that one
 * value serves all cells that share the formula. Nothing is calculated.
 */
public record SumFormula(List<Range> ranges) {
    public static final SumFormula NONE = new SumFormula(List.of());

    private static final int MAX_RANGES = 8;
    private static final Pattern CALL = Pattern.compile("(?i)\\b(SUBTOTAL|AGGREGATE|SUM)\\(([^()]*+)");
    private static final Pattern A1 =
            Pattern.compile("(?i)(?<![\\w!.$])(\\$?)([A-Z]{1,3}+)\\$?\\d*+:(\\$?)([A-Z]{1,3}+)\\$?\\d*+(?![\\w!])");
    private static final String R1C1_CELL = "R(?:\\[-?\\d++]|\\d*+)C(?:\\[(-?\\d{1,5})]|(\\d{0,5}+))";
    private static final Pattern R1C1 = Pattern.compile("(?<![\\w!])" + R1C1_CELL + ":" + R1C1_CELL);
    private static final Column OWN = new Column(0, true);

    /** A column from 0, or its distance from the formula's cell. */
    public record Column(int value, boolean relative) {
        int seenFrom(int column) {
            return relative ? column + value : value;
        }
    }

    public record Range(Row.Sum kind, Column first, Column last) {}

    public SumFormula {
        ranges = ranges.stream().distinct().limit(MAX_RANGES).toList();
    }

    /** A formula such as {@code SUM(D2:D5)}, written in that column. */
    public static SumFormula ofA1(String formula, int column) {
        return of(formula, A1, (range, group) -> {
            int named = CellReference.of(range.group(group + 1).toUpperCase(Locale.ROOT))
                    .column();
            return range.group(group).isEmpty() ? new Column(named - column, true) : new Column(named, false);
        });
    }

    /** A formula such as {@code of:=SUM([.D2:.D5])}, written in that column. */
    public static SumFormula ofOpenDocument(String formula, int column) {
        return ofA1(formula.replace("[.", "[").replace(":.", ":"), column);
    }

    /** A formula such as {@code SUM(R[-4]C:R[-1]C)}. */
    public static SumFormula ofR1C1(String formula) {
        return of(formula, R1C1, (range, group) -> {
            if (range.group(group) != null) {
                return new Column(Integer.parseInt(range.group(group)), true);
            }
            String number = range.group(group + 1);
            return number.isEmpty() ? OWN : new Column(Integer.parseInt(number) - 1, false);
        });
    }

    /** A subtotal of a named range or of a table's column, which is taken to be the cell's own. */
    public static Range subtotalOfName() {
        return new Range(Row.Sum.SUBTOTAL, OWN, OWN);
    }

    /** The kind of sum, if the formula adds up cells of the column in which it stands. */
    Optional<Row.Sum> inColumn(int column) {
        return ranges.isEmpty()
                ? Optional.empty()
                : ranges.stream()
                        .filter(range -> range.first().seenFrom(column) <= column
                                && column <= range.last().seenFrom(column))
                        .map(Range::kind)
                        .min(Comparator.naturalOrder());
    }

    /** The pattern has two groups for each end of a range. {@code column} reads them, given the first one's number. */
    private static SumFormula of(String formula, Pattern pattern, BiFunction<Matcher, Integer, Column> column) {
        if (formula.isEmpty()) {
            return NONE;
        }
        List<Range> ranges = new ArrayList<>();
        for (Matcher call = CALL.matcher(formula); call.find(); ) {
            Row.Sum kind = call.group(1).equalsIgnoreCase("SUM") ? Row.Sum.PLAIN : Row.Sum.SUBTOTAL;
            String arguments = call.group(2);
            for (Matcher range = pattern.matcher(arguments); range.find(); ) {
                ranges.add(new Range(kind, column.apply(range, 1), column.apply(range, 3)));
            }
            if (kind == Row.Sum.SUBTOTAL && !arguments.contains(":") && !arguments.contains("!")) {
                ranges.add(subtotalOfName());
            }
        }
        return ranges.isEmpty() ? NONE : new SumFormula(ranges);
    }
}
