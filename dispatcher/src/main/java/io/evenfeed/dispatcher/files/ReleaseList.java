package io.evenfeed.dispatcher.files;

import io.evenfeed.model.sequencing.Sequence;
import java.io.PrintWriter;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes sequences as CSV for a spreadsheet, a row for each unit. A name that the spreadsheet would run as a formula
 * gets an apostrophe; one that it would turn into a number or a date is written as {@code ="007"}.
 */
public final class ReleaseList {
    private static final String FORMULA_STARTS = "=+-@#'";
    private static final Pattern KEPT_AS_IT_IS = Pattern.compile("0|[1-9]\\d{0,10}|20\\d\\d-\\d\\d-\\d\\d");
    private static final Pattern CONVERTED = Pattern.compile(
            "(?i)(?=.*\\d)(?:[-+\\d.,:/%$€£() ]|(?<=\\d)[eT](?=[-+\\d])|[ap]m|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct"
                    + "|nov|dec)[a-z]{0,6})++|true|false");
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");
    private static final int BUFFER = 16 * 1024;

    private final PrintWriter out;
    private final boolean withLine;
    private final boolean withPeriod;

    /** Writes the byte-order mark, by which Excel knows UTF-8, and the header. */
    public ReleaseList(PrintWriter out, boolean withLine, boolean withPeriod) {
        this.out = out;
        this.withLine = withLine;
        this.withPeriod = withPeriod;
        out.print(
                "\uFEFF" + (withLine ? "line," : "") + (withPeriod ? "period," : "") + "position,product,ordinal\r\n");
    }

    public void add(@Nullable String line, @Nullable String period, Sequence sequence) {
        String names = (withLine ? field(line) + "," : "") + (withPeriod ? field(period) + "," : "");
        List<String> products =
                sequence.products().stream().map(ReleaseList::field).toList();
        int[] ordinals = new int[products.size()];
        StringBuilder rows = new StringBuilder();
        PrimitiveIterator.OfInt units = sequence.indexesFrom(0);
        for (int position = 1; units.hasNext(); position++) {
            int product = units.nextInt();
            rows.append(names).append(position).append(',').append(products.get(product));
            rows.append(',').append(++ordinals[product]).append("\r\n");
            if (rows.length() > BUFFER) {
                out.append(rows);
                rows.setLength(0);
            }
        }
        out.append(rows);
    }

    private static String field(@Nullable String name) {
        String text = name == null ? "" : guarded(name);
        boolean plain = text.chars().noneMatch(c -> c < ' ' || ",;\"|".indexOf(c) >= 0);
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private static String guarded(String name) {
        if (needsApostrophe(name)) {
            return "'" + name;
        }
        boolean converted = CONVERTED.matcher(name).matches()
                && !KEPT_AS_IT_IS.matcher(name).matches();
        return converted ? "=\"" + name + '"' : name;
    }

    private static boolean needsApostrophe(String name) {
        return FORMULA_STARTS.indexOf(name.charAt(0)) >= 0
                || Cells.ROUNDED_CODE.matcher(name).matches();
    }

    /** The name behind either guard, which other programs write too. */
    static String unguarded(String text) {
        if (text.length() > 1 && text.charAt(0) == '\'') {
            return needsApostrophe(text.substring(1)) || text.matches("'\\d+") ? text.substring(1) : text;
        }
        Matcher formula = text.startsWith("=\"") ? TEXT_FORMULA.matcher(text) : null;
        return formula != null && formula.matches() ? formula.group(1) : text;
    }
}
