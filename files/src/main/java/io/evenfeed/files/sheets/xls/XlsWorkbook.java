package io.evenfeed.files.sheets.xls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.evenfeed.files.bytes.FileSignatures;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.sheets.workbook.NumberStyle;
import io.evenfeed.files.sheets.workbook.SharedTexts;
import io.evenfeed.files.sheets.workbook.SheetChoice;
import io.evenfeed.files.sheets.workbook.Workbook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.NameRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.hssf.record.common.UnicodeString;

/** Reads what the sheets of an .xls workbook share, which stands before them ([MS-XLS] 2.1.7.20.3). */
public final class XlsWorkbook implements Workbook {
    private static final int BIFF8 = 0x0600;

    private final BiffStream stream;
    private final boolean savedResults;
    private final SharedTexts texts;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final NavigableSet<Integer> starts = new TreeSet<>();
    private final Map<Integer, NumberStyle> formats = new HashMap<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private final BitSet aggregateNames = new BitSet();
    private int names;
    private boolean from1904;
    private boolean byLibreOffice;

    public XlsWorkbook(Source source, ReadOptions options) {
        stream = new BiffStream(source);
        savedResults = options.savedResults();
        texts = new SharedTexts(source.name());
        if (stream.type(0) != BOFRecord.sid || stream.firstField(0) != BIFF8) {
            throw stream.tooOld();
        }
        for (int at = 0; stream.type(at) != EOFRecord.sid; at = stream.next(at)) {
            read(at);
        }
    }

    @Override
    public void forEachSheet(Consumer<Sheet> action) {
        XlsCells cells = new XlsCells(stream, texts, styles, from1904);
        for (BoundSheetRecord sheet : sheets) {
            int start = sheet.getPositionOfBof();
            int end = Objects.requireNonNullElse(starts.higher(start), stream.length());
            action.accept(new Sheet(
                    sheet.getSheetname(),
                    !sheet.isHidden() && !sheet.isVeryHidden(),
                    grid -> new XlsSheet(stream, cells, new XlsFormulas(stream, cells, aggregateNames), grid)
                            .read(start, end, savedResults, byLibreOffice)));
        }
    }

    private void read(int at) {
        switch (stream.type(at)) {
            case FilePassRecord.sid -> throw FileSignatures.encrypted(stream.file());
            case BoundSheetRecord.sid -> add(stream.parse(at, BoundSheetRecord::new));
            case DateWindow1904Record.sid -> from1904 = stream.firstField(at) == 1;
            case WriteAccessRecord.sid ->
                byLibreOffice = stream.parse(at, in -> new String(in.readRemainder(), ISO_8859_1))
                        .startsWith("\4\0\0Calc");
            case FormatRecord.sid -> {
                FormatRecord format = stream.parse(at, FormatRecord::new);
                formats.put(format.getIndexCode(), NumberStyle.of(format.getFormatString()));
            }
            case ExtendedFormatRecord.sid -> {
                int format = stream.parse(at, ExtendedFormatRecord::new).getFormatIndex();
                styles.add(formats.computeIfAbsent(format, NumberStyle::builtIn));
                NumberStyle.checkCount(stream.file(), styles.size());
            }
            // A function that is newer than the format is called by a defined name.
            case NameRecord.sid ->
                aggregateNames.set(
                        names++,
                        stream.parse(at, in -> new String(in.readRemainder(), ISO_8859_1))
                                .contains("_xlfn.AGGREGATE"));
            case SSTRecord.sid -> stream.parse(at, this::readTexts);
            default -> {}
        }
    }

    private void add(BoundSheetRecord sheet) {
        if (!starts.add(sheet.getPositionOfBof())) {
            throw stream.damaged();
        }
        sheets.add(sheet);
        if (sheets.size() > SheetChoice.MAX_SHEETS) {
            throw SheetChoice.tooManySheets(stream.file());
        }
    }

    /** POI's own table would take several times the memory. Some programs declare more texts than they write. */
    private SharedTexts readTexts(RecordInputStream in) {
        in.readInt(); // The number of cells that use a text.
        for (int left = in.readInt(); left > 0; left--) {
            if (in.remaining() == 0 && (!in.hasNextRecord() || in.getNextSid() != ContinueRecord.sid)) {
                break;
            }
            texts.add(new UnicodeString(in).getString());
        }
        return texts;
    }
}
