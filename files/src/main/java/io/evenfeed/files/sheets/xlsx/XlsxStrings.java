package io.evenfeed.files.sheets.xlsx;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.workbook.SharedTexts;
import io.evenfeed.files.sheets.workbook.WorkbookZip;
import io.evenfeed.files.sheets.workbook.XmlCursor;
import io.evenfeed.model.cycle.Refusal;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A workbook's text, which stands in the cell or in a table that all sheets share. */
final class XlsxStrings {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxStrings() {}

    /** Some programs link to a table that they never write, because all their texts stand in the cells. */
    static IntFunction<Cell> shared(WorkbookZip archive, @Nullable String part) {
        SharedTexts texts = new SharedTexts(archive.name());
        if (part == null) {
            return texts::get;
        }
        if (!archive.has(part)) {
            return index -> {
                throw archive.damaged(Refusal.brief(part) + " is missing");
            };
        }
        try (XmlCursor xml = archive.open(part)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    texts.add(rich(xml));
                }
            }
        }
        return texts::get;
    }

    /** Joins the runs of the current element, without the reading aids that Japanese text carries. */
    static String rich(XmlCursor xml) {
        StringBuilder text = new StringBuilder();
        for (int element = xml.depth(); xml.nextWithin(element); ) {
            if (xml.is("rPh")) {
                xml.skip();
            } else if (xml.is("t")) {
                xml.appendText(text);
            }
        }
        return unescaped(text.toString());
    }

    /** A character that XML cannot hold is written as {@code _x000D_}. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
