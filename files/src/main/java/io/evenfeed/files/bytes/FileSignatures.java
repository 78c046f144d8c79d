package io.evenfeed.files.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import io.evenfeed.model.cycle.Refusal;
import java.util.regex.Pattern;

/** Tells a file's format by its first bytes. */
public final class FileSignatures {
    private static final int HEAD_BYTES = 4096;
    private static final String SAVE_AS = "save the table as .xlsx or CSV";
    private static final String OLE = "\u00D0\u00CF\u0011\u00E0";
    private static final Pattern MARK = Pattern.compile("^(\u00EF\u00BB\u00BF|\u00FF\u00FE|\u00FE\u00FF)");
    // The pattern is narrow enough to let a title such as "[Draft] Week 12" be a table's first row.
    private static final Pattern JSON =
            Pattern.compile("\\{\\s*+([\"'}]|\\w++\\s*+:|$)|\\[\\s*+([\\[\\]{\"]|\\d++\\s*+,|$)");
    private static final Pattern JSON_BEHIND_COMMENT =
            Pattern.compile("(?s)(//|/\\*|```).*?\\n[ \\t]*+(\\[\\s*+)?\\{\\s*+\"");
    private static final Pattern MARKUP = Pattern.compile("(?i)<(\\?xml|!doctype|html|table|meta)|mime-version:");
    private static final Pattern CONTROL = Pattern.compile("[\\x01-\\x08\\x0E-\\x19]");

    private FileSignatures() {}

    static Source.Kind kind(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
        if (head.startsWith("PK\u0003\u0004")) {
            if (head.contains("mimetypeapplication/vnd.oasis.opendocument")) {
                throw unsupported(name, "an OpenDocument file (.ods)", SAVE_AS);
            }
            return Source.Kind.XLSX;
        }
        if (head.startsWith(OLE)) {
            String stream = new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1);
            throw new String(bytes, ISO_8859_1).contains(stream)
                    ? unsupported(name, "an encrypted workbook", "save it as .xlsx without a password, or as CSV")
                    : unsupported(name, "in an old Office format (.xls)", SAVE_AS);
        }
        if (head.startsWith("%PDF-")) {
            throw unsupported(name, "a PDF", SAVE_AS + " from the program that made it");
        }
        if (head.startsWith("\u001F\u008B")) {
            throw unsupported(name, "packed with gzip", "unpack it first");
        }
        if (Encoding.unicodeOf(bytes).isEmpty() && CONTROL.matcher(head).find()) {
            throw unsupported(name, "neither text nor a workbook", SAVE_AS);
        }
        // Without its zero bytes, ASCII reads the same in UTF-8, UTF-16 and UTF-32.
        String start = MARK.matcher(head.replace("\0", "")).replaceFirst("").stripLeading();
        if (MARKUP.matcher(start).lookingAt()) {
            throw unsupported(name, "HTML or XML", "open it in a spreadsheet and " + SAVE_AS);
        }
        if (JSON_BEHIND_COMMENT.matcher(start).lookingAt()) {
            throw unsupported(name, "JSON behind a comment or a code fence", "JSON has neither, so remove them");
        }
        return JSON.matcher(start).lookingAt() ? Source.Kind.JSON : Source.Kind.DELIMITED;
    }

    public static Refusal unsupported(String name, String what, String wayOut) {
        return new Refusal("unsupported-file", name + " is " + what + "; " + wayOut);
    }
}
