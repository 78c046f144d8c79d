package io.evenfeed.files.sheets.markup;

import io.evenfeed.files.bytes.FileSignatures;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.sheets.workbook.Workbook;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;

/** Takes each table of an HTML page for a sheet. Its name is its caption, or else its number. */
public final class HtmlWorkbook implements Workbook {
    private final Source source;
    private final ReadOptions options;

    public HtmlWorkbook(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
    }

    @Override
    public void forEachSheet(Consumer<Sheet> action) {
        int tables = 0;
        try (HtmlRows rows = new HtmlRows(source.name(), source.text(options))) {
            for (Element table = rows.table(); table != null; table = rows.table()) {
                Element current = table;
                Element first = table.firstElementChild();
                String caption = first != null && first.nameIs("caption") ? first.text() : "";
                tables++;
                action.accept(new Sheet(
                        caption.isBlank() ? Integer.toString(tables) : caption,
                        !rows.visibility.hides(table)
                                && table.parents().stream().noneMatch(rows.visibility::hides),
                        grid -> new HtmlTable(rows, grid).read(current)));
                while (table.equals(rows.table())) {
                    rows.advance();
                }
            }
        }
        if (tables == 0) {
            throw FileSignatures.unsupported(
                    source.name(),
                    "HTML without a table",
                    "open it in a spreadsheet and save the table as .xlsx or CSV");
        }
    }

    @Override
    public boolean maySplitLists() {
        return true;
    }
}
