package io.evenfeed.files.sheets.xlsx;

import io.evenfeed.files.bytes.FileSignatures;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.SheetChoice;
import io.evenfeed.files.sheets.workbook.Workbook;
import io.evenfeed.files.sheets.workbook.WorkbookZip;
import io.evenfeed.files.sheets.workbook.XmlCursor;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the parts of an xlsx workbook (ECMA-376). */
public final class XlsxWorkbook implements Workbook {
    private static final int MAX_LINKS = 10_000;
    private static final int MAX_PATH_LENGTH = 1_000;

    private record Tab(String name, String part, boolean visible) {}

    private record Link(String type, String part) {}

    private final WorkbookZip archive;
    private final List<Tab> tabs = new ArrayList<>();
    private final XlsxSheet.Context context;

    public XlsxWorkbook(WorkbookZip archive, ReadOptions options) {
        this.archive = archive;
        String main = part(links(""), "officeDocument");
        if (main == null || !main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
            throw FileSignatures.unsupported(
                    archive.name(), "a zip file but no .xlsx or .ods workbook", "save the table as .xlsx or CSV");
        }
        Map<String, Link> links = links(main);
        boolean from1904 = false;
        boolean calculated = true;
        try (XmlCursor xml = archive.open(main)) {
            while (xml.next()) {
                if (xml.is("workbookPr")) {
                    from1904 |= xml.attribute("date1904").matches("1|true");
                } else if (xml.is("calcPr")) {
                    // A spreadsheet that has calculated the formulas does not ask the next one to do so.
                    calculated = !CellValues.isTrue(xml.attribute("fullCalcOnLoad"))
                            && !xml.attribute("calcOnSave").matches("0|false");
                } else if (xml.is("sheet")) {
                    add(xml, links.get(xml.attribute("id")));
                }
            }
        }
        context = new XlsxSheet.Context(
                XlsxStrings.shared(archive, part(links, "sharedStrings")),
                XlsxStyles.read(archive, part(links, "styles")),
                from1904,
                calculated || options.savedResults());
    }

    @Override
    public void forEachSheet(Consumer<Sheet> action) {
        for (Tab tab : tabs) {
            action.accept(
                    new Sheet(tab.name(), tab.visible(), grid -> XlsxSheet.read(archive, tab.part(), context, grid)));
        }
    }

    @Override
    public void close() {
        archive.close();
    }

    private void add(XmlCursor sheet, @Nullable Link link) {
        String name = Refusal.brief(sheet.attribute("name"));
        if (link == null) {
            throw archive.damaged("the sheet \"" + name + "\" is missing");
        }
        if (tabs.stream().anyMatch(tab -> tab.part().equalsIgnoreCase(link.part()))) {
            throw archive.damaged("the sheet \"" + name + "\" is there twice");
        }
        if (link.type().equals("worksheet")) {
            tabs.add(new Tab(name, link.part(), !sheet.attribute("state").matches("hidden|veryHidden")));
        }
        if (tabs.size() > SheetChoice.MAX_SHEETS) {
            throw SheetChoice.tooManySheets(archive.name());
        }
    }

    /** The links of a part, by id. A link's target is looked up only in the zip file. */
    private Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (!archive.has(list)) {
            return links;
        }
        try (XmlCursor xml = archive.open(list)) {
            while (xml.next() && links.size() < MAX_LINKS) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                if (xml.is("Relationship") && target.length() <= MAX_PATH_LENGTH) {
                    String path = target.startsWith("/") ? target.substring(1) : folder + target;
                    links.put(xml.attribute("Id"), new Link(type.substring(type.lastIndexOf('/') + 1), path));
                }
            }
        }
        return links;
    }

    private static @Nullable String part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst()
                .orElse(null);
    }
}
