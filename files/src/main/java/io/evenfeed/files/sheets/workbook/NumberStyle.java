package io.evenfeed.files.sheets.workbook;

import io.evenfeed.model.cycle.Limits;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a number format means for a cell: a date, a time, or a code with fixed digits.
 *
 * @param mask the format with {@link #DIGIT} for each digit, if it is only zeros and fixed text; else empty
 */
public record NumberStyle(boolean date, boolean time, String mask, int decimals) {
    public static final NumberStyle GENERAL = new NumberStyle(false, false, "", 0);
    public static final NumberStyle DATE = new NumberStyle(true, false, "", 0);
    public static final NumberStyle TIME = new NumberStyle(false, true, "", 0);

    private static final char DIGIT = '\0';
    private static final int MAX_STYLES = 100_000;
    private static final int MAX_CODE_LENGTH = 255;
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?!(h++|m++|s++)])[^\\]]*+]|general|am/pm|a/p");
    private static final Pattern MASK_PIECE =
            Pattern.compile("\\G(?:(0)|\"([^\"]*+)\"|\\\\(.)|([-/ ()])|[_*].|\\[[^\\]]*+])");

    /** Refuses a workbook that has this many styles or formats, if they are too many. */
    public static void checkCount(String file, int count) {
        if (count > MAX_STYLES) {
            throw Limits.passed("%s has more than the limit of %,d styles", file, MAX_STYLES);
        }
    }

    /** ECMA-376 part 1, 18.8.30. Those from 27 to 36 and from 50 to 58 are East Asian. */
    public static NumberStyle builtIn(int id) {
        boolean time = (id >= 18 && id <= 22) || id == 32 || id == 33 || (id >= 45 && id <= 47);
        boolean date =
                id == 22 || (!time && ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)));
        return new NumberStyle(date, time, "", id == 2 ? 2 : 0);
    }

    public static NumberStyle of(String code) {
        if (code.length() > MAX_CODE_LENGTH) {
            return GENERAL;
        }
        String bare =
                DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
        boolean time = bare.contains("h") || bare.contains("s") || bare.contains("[m");
        boolean date = bare.contains("y") || bare.contains("d") || (bare.contains("m") && !time);
        return new NumberStyle(date, time, mask(code), bare.matches("0\\.0{1,15}") ? bare.length() - 2 : 0);
    }

    private static String mask(String code) {
        StringBuilder mask = new StringBuilder();
        int end = 0;
        for (Matcher piece = MASK_PIECE.matcher(code); piece.find(); end = piece.end()) {
            for (int group = 1; group <= piece.groupCount(); group++) {
                if (piece.group(group) != null) {
                    mask.append(group == 1 ? String.valueOf(DIGIT) : piece.group(group));
                }
            }
        }
        boolean whole = end == code.length() || code.charAt(end) == ';';
        return whole && mask.indexOf(String.valueOf(DIGIT)) >= 0
                ? mask.toString().replaceAll("^ +| +$", "")
                : "";
    }

    String show(BigDecimal value) {
        if (mask.isEmpty() || value.scale() > 0 || value.signum() < 0) {
            return value.setScale(Math.max(decimals, value.scale())).toPlainString();
        }
        String digits = value.toPlainString();
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int i = mask.length() - 1; i >= 0; i--) {
            if (mask.charAt(i) == DIGIT) {
                shown.setCharAt(i, left > 0 ? digits.charAt(--left) : '0');
            }
        }
        return shown.insert(mask.indexOf(DIGIT), digits, 0, left).toString();
    }
}
