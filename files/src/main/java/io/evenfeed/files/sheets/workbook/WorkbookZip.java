package io.evenfeed.files.sheets.workbook;

import io.evenfeed.files.bytes.FileSignatures;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A workbook's zip file. Each part is measured by unpacking it, because its header may give a false size. */
public final class WorkbookZip implements AutoCloseable {
    private static final int MAX_PARTS = 10_000;

    private final String name;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final Set<ZipArchiveEntry> checked = new HashSet<>();
    private long unpacked;

    public WorkbookZip(Source source) {
        name = source.name();
        if (directoryEntries(source.bytes()) > MAX_PARTS) {
            throw Limits.passed("%s has more than the limit of %,d parts", name, MAX_PARTS);
        }
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            throw damaged("it is cut short, or is no zip file");
        }
        zip.getEntries().asIterator().forEachRemaining(entry -> parts.put(key(entry.getName()), entry));
    }

    public String name() {
        return name;
    }

    public boolean has(String part) {
        return parts.containsKey(key(part));
    }

    public XmlCursor open(String part) {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw damaged(Refusal.brief(part) + " is missing");
        }
        if (!entry.getGeneralPurposeBit().usesEncryption()
                && (entry.getMethod() == ZipArchiveEntry.DEFLATED || entry.getMethod() == ZipArchiveEntry.STORED)) {
            try {
                if (checked.add(entry)) {
                    check(entry);
                }
                return new XmlCursor(
                        zip.getInputStream(entry), () -> damaged(Refusal.brief(part) + " is not a workbook's XML"));
            } catch (IOException | IllegalArgumentException e) {
                throw damaged(Refusal.brief(part) + " cannot be unpacked");
            }
        }
        throw FileSignatures.unsupported(
                name, "encrypted, or packed in an unusual way", "save it as .xlsx without a password");
    }

    public Refusal damaged(String how) {
        return Workbook.damaged(name, how);
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }

    private void check(ZipArchiveEntry entry) throws IOException {
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[16 * 1024];
        try (InputStream part = zip.getInputStream(entry)) {
            for (int length = part.read(buffer); length > 0; length = part.read(buffer)) {
                sum.update(buffer, 0, length);
                unpacked += length;
                if (unpacked > Source.MAX_BYTES) {
                    throw Limits.passed(
                            "%s unpacks to more than the limit of 50 MB; split it, or save it as CSV", name);
                }
            }
        }
        if (sum.getValue() != entry.getCrc()) {
            throw damaged(Refusal.brief(entry.getName()) + " does not match its checksum");
        }
    }

    /** Counts entries by their signature, because the library loads them all before it gives their number. */
    private static int directoryEntries(byte[] bytes) {
        int count = 0;
        for (int i = 0; i + 3 < bytes.length; i++) {
            count += bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2 ? 1 : 0;
        }
        return count;
    }

    private static String key(String part) {
        return (part.startsWith("/") ? part.substring(1) : part).toLowerCase(Locale.ROOT);
    }
}
