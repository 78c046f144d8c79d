package io.evenfeed.files.bytes;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The bytes of a file or of standard input, read once and kept, so that every pass over them sees the same. */
public final class Source {
    public static final int MAX_BYTES = 50 * 1024 * 1024;
    private static final byte CTRL_Z = 0x1A;

    public enum Kind {
        /** An .xlsx or .ods workbook. */
        ZIP,
        /** A workbook of Excel 97 to 2003. */
        XLS,
        HTML,
        /** The XML format of Excel 2003. */
        SPREADSHEET_ML,
        /** JSON or JSON Lines. */
        JSON,
        DELIMITED;

        /** Whether it holds sheets. Those of HTML are its tables. */
        public boolean isWorkbook() {
            return this != JSON && this != DELIMITED;
        }
    }

    private final String name;
    private final byte[] bytes;
    private final Kind kind;
    /** Finding an encoding takes a pass over all bytes. */
    private final Map<ReadOptions, Encoding> encodings = new HashMap<>();

    private Source(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        this.kind = FileSignatures.kind(name, bytes);
    }

    /** The file at that path, or standard input for {@code -}. */
    public static Source of(String pathOrDash) {
        boolean piped = pathOrDash.equals("-");
        String name = piped ? "standard input" : pathOrDash;
        try {
            if (piped) {
                return of(name, System.in.readNBytes(MAX_BYTES + 1));
            }
            try (InputStream file = Files.newInputStream(Path.of(pathOrDash))) {
                return of(name, file.readNBytes(MAX_BYTES + 1));
            }
        } catch (IOException | InvalidPathException e) {
            throw new Refusal("unreadable-file", "cannot read " + name + ": " + Failure.reason(e));
        }
    }

    /** Keeps the array, which the caller must leave as it is. */
    public static Source of(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw Limits.passed("%s is larger than the limit of 50 MB; split it", name);
        }
        return new Source(name, bytes);
    }

    public String name() {
        return name;
    }

    /** The content decides the kind. The file name's extension is ignored. */
    public Kind kind() {
        return kind;
    }

    /** The text from its start, without a byte-order mark. The whole is checked first, so reading it cannot fail. */
    public Reader text(ReadOptions options) {
        Optional<UnclearCodePage> unclear = unclearCodePage(options);
        if (unclear.isPresent()) {
            throw unclear.get().refusal();
        }
        return provisionalText(options);
    }

    /** Present if the bytes are not Unicode, and do not settle their code page. */
    public Optional<UnclearCodePage> unclearCodePage(ReadOptions options) {
        return Optional.ofNullable(encoding(options).unclear());
    }

    /** As {@link #text}, but if the code page is unclear, each byte is the character of the same number. */
    public Reader provisionalText(ReadOptions options) {
        Encoding encoding = encoding(options);
        int end = bytes.length;
        // DOS programs end a file with Ctrl-Z.
        while (!encoding.isWide() && end > encoding.start() && bytes[end - 1] == CTRL_Z) {
            end--;
        }
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, encoding.start(), end - encoding.start()), encoding.charset());
    }

    public byte[] bytes() {
        return bytes;
    }

    private Encoding encoding(ReadOptions options) {
        if (kind == Kind.ZIP || kind == Kind.XLS) {
            throw new Refusal("unreadable-file", name + " is a workbook, not text");
        }
        return encodings.computeIfAbsent(
                options,
                given -> Encoding.of(
                        name,
                        bytes,
                        given.encoding(),
                        kind.isWorkbook() ? FileSignatures.declaredCharset(bytes) : null));
    }
}
