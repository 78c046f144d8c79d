package io.evenfeed.files.sheets.xls;

import io.evenfeed.files.bytes.FileSignatures;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.sheets.workbook.Workbook;
import io.evenfeed.model.cycle.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;

/**
 * The records of an .xls file, by their offset. Each starts with its type and its length. Only the records that are
 * asked for are parsed, so drawings and the like cost no memory.
 */
final class BiffStream {
    private static final int RECORD_HEADER = 4;
    private static final int FILE_HEADER = 512;
    private static final int SECTOR_SHIFT_AT = 0x1E;
    private static final int TABLE_SECTORS_AT = 0x2C;
    private static final int MAX_SLACK = 8 * 1024 * 1024;

    private final String file;
    private final byte[] bytes;

    BiffStream(Source source) {
        file = source.name();
        checkDeclaredSize(source.bytes());
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(source.bytes()))) {
            bytes = workbookIn(container.getRoot(), source.bytes().length);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    String file() {
        return file;
    }

    int length() {
        return bytes.length;
    }

    int type(int offset) {
        return unsignedShort(offset);
    }

    /** The first two bytes of a record's content: a cell's row, or the version at the start of a stream. */
    int firstField(int offset) {
        return unsignedShort(offset + RECORD_HEADER);
    }

    int next(int offset) {
        return offset + RECORD_HEADER + unsignedShort(offset + 2);
    }

    <T> T parse(int offset, Function<RecordInputStream, T> parser) {
        return guarded(() -> {
            RecordInputStream in =
                    new RecordInputStream(new ByteArrayInputStream(bytes, offset, bytes.length - offset));
            in.nextRecord();
            return parser.apply(in);
        });
    }

    /** POI signals a malformed record with runtime exceptions of many kinds. */
    <T> T guarded(Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            throw damaged();
        }
    }

    Refusal damaged() {
        return Workbook.damaged(file, "it is cut short, or is no whole .xls workbook");
    }

    Refusal tooOld() {
        return FileSignatures.unsupported(
                file, "in the format of Excel 95 or before", "save the table as .xlsx or CSV");
    }

    private int unsignedShort(int offset) {
        if (offset < 0 || offset > bytes.length - 2) {
            throw damaged();
        }
        return LittleEndian.getUShort(bytes, offset);
    }

    /** POI reserves as much memory as the header's allocation table could describe. */
    private void checkDeclaredSize(byte[] container) {
        if (container.length < FILE_HEADER) {
            throw damaged();
        }
        long sector = LittleEndian.getUShort(container, SECTOR_SHIFT_AT) == 12 ? 4096 : 512;
        long declared = LittleEndian.getUInt(container, TABLE_SECTORS_AT) * (sector / Integer.BYTES) * sector;
        if (declared > container.length + MAX_SLACK) {
            throw damaged();
        }
    }

    private byte[] workbookIn(DirectoryNode root, int fileLength) throws IOException {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw FileSignatures.encrypted(file);
        }
        String name = root.hasEntryCaseInsensitive("Workbook") ? "Workbook" : "Book";
        if (!root.hasEntryCaseInsensitive(name)) {
            throw FileSignatures.unsupported(file, "an Office file but no workbook", "save the table as .xlsx or CSV");
        }
        try (DocumentInputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive(name))) {
            if (in.available() > fileLength) {
                throw damaged();
            }
            byte[] stream = new byte[in.available()];
            in.readFully(stream);
            return stream;
        }
    }
}
