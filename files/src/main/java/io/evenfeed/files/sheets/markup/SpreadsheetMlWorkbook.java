package io.evenfeed.files.sheets.markup;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.sheets.workbook.NumberStyle;
import io.evenfeed.files.sheets.workbook.Workbook;
import io.evenfeed.files.sheets.workbook.XmlCursor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the styles and the sheets of a workbook in SpreadsheetML 2003. */
public final class SpreadsheetMlWorkbook implements Workbook {
    private static final Pattern NAMED_NUMBER_FORMAT =
            Pattern.compile("General( Number)?|(Euro )?Currency|Standard|Percent|Scientific|Yes/No|True/False|On/Off");

    private final Source source;
    private final ReadOptions options;
    private final Map<String, NumberStyle> styles = new HashMap<>();
    private final BitSet hiddenSheets = new BitSet();
    private boolean from1904;
    private boolean calculated;

    /** This needs a separate pass, because a sheet says that it is hidden after its rows. */
    public SpreadsheetMlWorkbook(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
        int sheets = 0;
        String style = "";
        try (XmlCursor xml = open()) {
            while (xml.next()) {
                if (xml.is("Style")) {
                    style = xml.attribute("ID");
                    styles.put(style, styles.getOrDefault(xml.attribute("Parent"), NumberStyle.GENERAL));
                    NumberStyle.checkCount(source.name(), styles.size());
                } else if (xml.is("NumberFormat")) {
                    styles.put(style, format(xml.attribute("Format")));
                } else if (xml.is("Worksheet")) {
                    sheets++;
                } else if (xml.is("Table")) {
                    xml.skip();
                } else if (xml.is("Visible") && sheets > 0) {
                    StringBuilder state = new StringBuilder();
                    xml.appendText(state);
                    hiddenSheets.set(sheets - 1, state.indexOf("Hidden") >= 0);
                }
                from1904 |= xml.is("Date1904");
                // Spreadsheets write this element, and mark in it a workbook that they have not calculated.
                calculated = (calculated || xml.is("ExcelWorkbook")) && !xml.is("Uncalced");
            }
        }
    }

    @Override
    public void forEachSheet(Consumer<Sheet> action) {
        boolean trustsZeros = calculated || options.savedResults();
        int sheets = 0;
        try (XmlCursor xml = open()) {
            while (xml.next()) {
                if (xml.is("Worksheet")) {
                    int depth = xml.depth();
                    action.accept(new Sheet(
                            xml.attribute("Name"),
                            !hiddenSheets.get(sheets++),
                            grid -> new SpreadsheetMlSheet(xml, styles, from1904, trustsZeros, grid).read()));
                    xml.leave(depth);
                }
            }
        }
    }

    private static NumberStyle format(String code) {
        return switch (code) {
            case "General Date", "Long Date", "Medium Date", "Short Date" -> NumberStyle.DATE;
            case "Long Time", "Medium Time", "Short Time" -> NumberStyle.TIME;
            case "Fixed" -> NumberStyle.of("0.00");
            default -> NAMED_NUMBER_FORMAT.matcher(code).matches() ? NumberStyle.GENERAL : NumberStyle.of(code);
        };
    }

    /** Templates often leave white space before the XML declaration, which a parser would refuse. */
    private XmlCursor open() {
        Reader text = new BufferedReader(source.text(options));
        try {
            do {
                text.mark(1);
            } while (Character.isWhitespace(text.read()));
            text.reset();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new XmlCursor(
                text, () -> Workbook.damaged(source.name(), "its XML is not well-formed, or has a document type"));
    }
}
