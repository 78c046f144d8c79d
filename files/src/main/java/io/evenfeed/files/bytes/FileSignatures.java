package io.evenfeed.files.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.evenfeed.model.cycle.Refusal;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)<(\\?xml|\\?mso|!doctype|!--|html|table|meta|(head|body|style|title|div|h[1-6]|p|br|link|center|(\\w++:)?workbook)[\\s/>])");
    private static final Pattern WORKBOOK_ROOT = Pattern.compile("<(\\w++:)?Workbook[\\s>]");
    private static final Pattern HTML_TAG = Pattern.compile("(?i)<(!doctype html|html|table)");
    private static final Pattern DECLARED_CHARSET =
            Pattern.compile("(?i)<(?:\\?xml|meta)[^<>]*?(?:encoding|charset)\\s*+=\\s*+[\"']?(\\w[\\w-]*+)");
    private static final String MIME = "mime-version:";
    private static final Pattern CONTROL = Pattern.compile("[\\x01-\\x08\\x0E-\\x19]");

    private FileSignatures() {}

    static Source.Kind kind(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
        if (head.startsWith("PK\u0003\u0004")) {
            return Source.Kind.ZIP;
        }
        if (head.startsWith(OLE)) {
            return Source.Kind.XLS;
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
            return markup(name, start);
        }
        if (start.regionMatches(true, 0, MIME, 0, MIME.length())) {
            throw unsupported(name, "a web archive (MHTML)", "open it in a spreadsheet and " + SAVE_AS);
        }
        if (JSON_BEHIND_COMMENT.matcher(start).lookingAt()) {
            throw unsupported(name, "JSON behind a comment or a code fence", "JSON has neither, so remove them");
        }
        return JSON.matcher(start).lookingAt() ? Source.Kind.JSON : Source.Kind.DELIMITED;
    }

    private static Source.Kind markup(String name, String start) {
        if (WORKBOOK_ROOT.matcher(start).find()) {
            return Source.Kind.SPREADSHEET_ML;
        }
        if (start.startsWith("<?") && !HTML_TAG.matcher(start).find()) {
            throw unsupported(name, "XML but no SpreadsheetML workbook", "open it in a spreadsheet and " + SAVE_AS);
        }
        return Source.Kind.HTML;
    }

    /** The code page that HTML or XML names at its start. As in a browser, Latin-1 stands for windows-1252. */
    static @Nullable Charset declaredCharset(byte[] bytes) {
        Matcher declared =
                DECLARED_CHARSET.matcher(new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1));
        if (!declared.find() || declared.group(1).startsWith("_") || !Charset.isSupported(declared.group(1))) {
            return null;
        }
        Charset charset = Charset.forName(declared.group(1));
        if (charset.name().contains("UTF") || charset.name().equals("US-ASCII")) {
            return null;
        }
        return charset.equals(ISO_8859_1) ? Charset.forName("windows-1252") : charset;
    }

    public static Refusal encrypted(String name) {
        return unsupported(name, "an encrypted workbook", "save it as .xlsx without a password, or as CSV");
    }

    public static Refusal unsupported(String name, String what, String wayOut) {
        return new Refusal("unsupported-file", name + " is " + what + "; " + wayOut);
    }
}
