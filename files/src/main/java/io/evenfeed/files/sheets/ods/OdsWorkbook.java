package io.evenfeed.files.sheets.ods;

import io.evenfeed.files.bytes.FileSignatures;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.sheets.workbook.CellValues;
import io.evenfeed.files.sheets.workbook.NumberStyle;
import io.evenfeed.files.sheets.workbook.Workbook;
import io.evenfeed.files.sheets.workbook.WorkbookZip;
import io.evenfeed.files.sheets.workbook.XmlCursor;
import io.evenfeed.model.cycle.Refusal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the sheets of an OpenDocument spreadsheet. They all stand in one part, after the styles that they use. */
public final class OdsWorkbook implements Workbook {
    private static final String CONTENT = "content.xml";
    private static final String MANIFEST = "META-INF/manifest.xml";
    private static final String META = "meta.xml";
    private static final Pattern CALCULATING_PROGRAM = Pattern.compile("(?i)office|gnumeric|calligra");

    private final WorkbookZip archive;
    private final boolean trustsZeros;

    public OdsWorkbook(WorkbookZip archive, ReadOptions options) {
        this.archive = archive;
        if (isEncrypted()) {
            throw FileSignatures.encrypted(archive.name());
        }
        trustsZeros = options.savedResults() || wasSavedBySpreadsheet();
    }

    public static boolean isIn(WorkbookZip archive) {
        return archive.has(CONTENT) || (archive.has(MANIFEST) && archive.has("mimetype"));
    }

    @Override
    public void forEachSheet(Consumer<Sheet> action) {
        Set<String> hidingStyles = new HashSet<>();
        String style = "";
        try (XmlCursor xml = archive.open(CONTENT)) {
            while (xml.next()) {
                if (xml.is("style")) {
                    style = xml.attribute("name");
                } else if (hides(xml)) {
                    hidingStyles.add(style);
                    NumberStyle.checkCount(archive.name(), hidingStyles.size());
                } else if (xml.is("spreadsheet")) {
                    readSheets(xml, hidingStyles, action);
                    return;
                }
            }
        }
        throw FileSignatures.unsupported(
                archive.name(), "an OpenDocument file but no spreadsheet", "save the table as .ods, .xlsx or CSV");
    }

    @Override
    public void close() {
        archive.close();
    }

    private void readSheets(XmlCursor xml, Set<String> hidingStyles, Consumer<Sheet> action) {
        for (int spreadsheet = xml.depth(); xml.nextWithin(spreadsheet); xml.leave(spreadsheet + 1)) {
            if (xml.is("table")) {
                action.accept(new Sheet(
                        xml.attribute("name"),
                        !hidingStyles.contains(xml.attribute("style-name")),
                        grid -> new OdsSheet(xml, hidingStyles, trustsZeros, grid).read()));
            }
        }
    }

    private static boolean hides(XmlCursor xml) {
        return (xml.is("table-properties") && xml.attribute("display").equals("false"))
                || (xml.is("table-row-properties") && CellValues.isZero(xml.attribute("row-height")))
                || (xml.is("table-column-properties") && CellValues.isZero(xml.attribute("column-width")));
    }

    private boolean isEncrypted() {
        return find(MANIFEST, "encryption-data").isPresent();
    }

    private boolean wasSavedBySpreadsheet() {
        return find(META, "generator").filter(CALCULATING_PROGRAM.asPredicate()).isPresent();
    }

    /** The text of an element in a part that the sheets can do without. Old manifests have a document type. */
    private Optional<String> find(String part, String element) {
        try (XmlCursor xml = archive.open(part)) {
            while (xml.next()) {
                if (xml.is(element)) {
                    StringBuilder text = new StringBuilder();
                    xml.appendText(text);
                    return Optional.of(text.toString());
                }
            }
            return Optional.empty();
        } catch (Refusal missingOrUnreadable) {
            return Optional.empty();
        }
    }
}
