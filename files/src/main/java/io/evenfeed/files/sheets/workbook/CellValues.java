package io.evenfeed.files.sheets.workbook;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.model.cycle.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns the values that a workbook stores into cells. */
public final class CellValues {
    public static final Cell NO_RESULT = new Cell.Faulty("a formula with no saved result");
    /** A program that writes formulas without calculating them saves 0 as the result of each. */
    public static final Cell NOT_CALCULATED = new Cell.Faulty(
            "a formula that was never calculated; recalculate and save the workbook, or give --saved-results to accept its 0");

    /** Excel shows 15 digits. The rest, as in 2.9999999999999996, is floating-point rounding error. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern ZERO = Pattern.compile("0++(\\.0*+)?[a-z]{0,2}");
    private static final int MAX_NUMBER_LENGTH = 100;
    private static final int MAX_EXPONENT = 309;
    private static final int LAST_DAY = 2_958_465;
    /** Excel counts a 29 February 1900, which did not exist. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

    private CellValues() {}

    public static Cell truth(boolean value) {
        return new Cell.Text(value ? "TRUE" : "FALSE");
    }

    public static boolean isTrue(String attribute) {
        return attribute.equals("1") || attribute.equals("true");
    }

    /** Whether a stored number, or a length such as {@code 0.00cm}, is zero. */
    public static boolean isZero(String stored) {
        return stored.startsWith("0") && ZERO.matcher(stored).matches();
    }

    /** A whole number of up to nine digits, or -1. */
    public static int index(String digits) {
        int index = digits.isEmpty() || digits.length() > 9 ? -1 : 0;
        for (int i = 0; i < digits.length() && index >= 0; i++) {
            char c = digits.charAt(i);
            index = c >= '0' && c <= '9' ? index * 10 + (c - '0') : -1;
        }
        return index;
    }

    /** A number, or a date or time if its style says so. Some workbooks count their days from 1904. */
    public static Cell number(String stored, NumberStyle style, boolean from1904) {
        BigDecimal exact;
        try {
            if (stored.length() > MAX_NUMBER_LENGTH) {
                return impossible("number", stored);
            }
            exact = new BigDecimal(stored);
        } catch (NumberFormatException e) {
            return impossible("number", stored);
        }
        if (Math.abs((long) exact.precision() - exact.scale()) > MAX_EXPONENT) {
            return impossible("number", stored);
        }
        if (style.date() || style.time()) {
            return moment(exact.doubleValue(), stored, style, from1904);
        }
        // A long code that a program wrote as plain digits keeps them all.
        BigDecimal value = (exact.scale() == 0 ? exact : exact.round(SHOWN_DIGITS)).stripTrailingZeros();
        value = value.setScale(Math.max(0, value.scale()));
        return new Cell.Numeric(value, style.show(value));
    }

    private static Cell moment(double days, String stored, NumberStyle style, boolean from1904) {
        if (days < 0 || days >= LAST_DAY + 1) {
            return impossible("date", stored);
        }
        Duration since = Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
        long day = since.toDays();
        if (!style.date() && day > 0 && day <= 366) {
            // A length of time, such as 36:00, which no time of day can stand for.
            return new Cell.Text(String.format(
                    Locale.ROOT, "%d:%02d:%02d", since.toHours(), since.toMinutesPart(), since.toSecondsPart()));
        }
        boolean hasDate = day > 0 || (style.date() && from1904);
        boolean hasTime = style.time() || !since.equals(Duration.ofDays(day));
        if (!from1904 && (day == FALSE_LEAP_DAY || !(hasDate || hasTime))) {
            return impossible("date", stored);
        }
        LocalDate zero = from1904 ? DAY_ZERO_1904 : DAY_ZERO.plusDays(day < FALSE_LEAP_DAY ? 1 : 0);
        return new Cell.Moment(zero.atStartOfDay().plus(since), hasDate, hasTime);
    }

    /** A time of day or a length of time, such as {@code PT06H10M}. */
    public static Cell isoDuration(String stored) {
        try {
            double days = (double) Duration.parse(stored).toMillis()
                    / Duration.ofDays(1).toMillis();
            return moment(days, stored, NumberStyle.TIME, false);
        } catch (DateTimeParseException | ArithmeticException e) {
            return impossible("time", stored);
        }
    }

    public static Cell isoMoment(String stored) {
        String local = stored.endsWith("Z") ? stored.substring(0, stored.length() - 1) : stored;
        try {
            if (local.contains("T")) {
                LocalDateTime moment = LocalDateTime.parse(local);
                return new Cell.Moment(moment, true, !moment.toLocalTime().equals(LocalTime.MIDNIGHT));
            }
            return local.contains(":")
                    ? new Cell.Moment(DAY_ZERO.atTime(LocalTime.parse(local)), false, true)
                    : new Cell.Moment(LocalDate.parse(local).atStartOfDay(), true, false);
        } catch (DateTimeParseException e) {
            return impossible("date", stored);
        }
    }

    private static Cell impossible(String kind, String stored) {
        return new Cell.Faulty("the impossible " + kind + " " + Refusal.brief(stored));
    }
}
