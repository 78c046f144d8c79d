package io.evenfeed.files.sheets.xlsx;

import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.NumberStyle;
import io.evenfeed.files.sheets.workbook.WorkbookZip;
import io.evenfeed.files.sheets.workbook.XmlCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The number formats of a workbook. */
final class XlsxStyles {
    private XlsxStyles() {}

    /** The styles that cells refer to by their place in this list. */
    static List<NumberStyle> read(WorkbookZip archive, @Nullable String part) {
        List<NumberStyle> styles = new ArrayList<>();
        if (part == null) {
            return styles;
        }
        Map<Integer, NumberStyle> formats = new HashMap<>();
        try (XmlCursor xml = archive.open(part)) {
            while (xml.next()) {
                // Conditional formats and named styles have lists of the same elements.
                if (!xml.is("numFmts") && !xml.is("cellXfs")) {
                    continue;
                }
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    int id = CellValues.index(xml.attribute("numFmtId"));
                    if (xml.is("numFmt")) {
                        formats.put(id, NumberStyle.of(xml.attribute("formatCode")));
                    } else if (xml.is("xf")) {
                        styles.add(formats.computeIfAbsent(id, NumberStyle::builtIn));
                    }
                    NumberStyle.checkCount(archive.name(), Math.max(styles.size(), formats.size()));
                }
            }
        }
        return styles;
    }
}
