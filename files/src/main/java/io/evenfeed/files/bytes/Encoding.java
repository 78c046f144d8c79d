package io.evenfeed.files.bytes;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.model.cycle.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's character set, and the offset at which its text starts after any byte-order mark.
 *
 * @param unclear the code pages that remain possible, if the character set only stands in for them
 */
record Encoding(Charset charset, int start, @Nullable UnclearCodePage unclear) {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    /** UTF-32LE's mark starts with that of UTF-16LE, so it is tried before. */
    private static final List<Charset> UNICODE = List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);

    private static final int SAMPLE_BYTES = 4096;

    Encoding(Charset charset, int start) {
        this(charset, start, null);
    }

    /**
     * A byte-order mark overrides {@code --encoding}, because the flag may be meant for a whole batch of files. What
     * HTML or XML has {@code declared} counts only if the bytes are not UTF-8, because templates often declare wrongly.
     */
    static Encoding of(String name, byte[] bytes, @Nullable Charset given, @Nullable Charset declared) {
        Optional<Encoding> unicodeOf = unicodeOf(bytes);
        boolean orderOpen =
                given == null || given.equals(UTF_16) || given.name().equals("UTF-32");
        if (unicodeOf.isPresent() && (orderOpen || unicodeOf.get().start > 0)) {
            return unicodeOf.get().checked(name, bytes);
        }
        if (given != null) {
            return new Encoding(given, 0).checked(name, bytes);
        }
        Encoding utf8 = new Encoding(UTF_8, 0);
        if (utf8.faultyLine(bytes) == 0) {
            return utf8;
        }
        return (declared == null ? CodePages.of(name, bytes) : new Encoding(declared, 0)).checked(name, bytes);
    }

    /** The Unicode encoding that a byte-order mark or the positions of the zero bytes indicate. */
    static Optional<Encoding> unicodeOf(byte[] bytes) {
        for (Charset charset : UNICODE) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
                return Optional.of(new Encoding(charset, mark.length));
            }
        }
        int units = Math.min(bytes.length, SAMPLE_BYTES) / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < units * 4; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        if (units > 0 && zeros[0] == units && zeros[1] > units / 2 && zeros[3] < units / 2 + 1) {
            return Optional.of(new Encoding(UTF_32BE, 0));
        }
        if (units > 0 && zeros[3] == units && zeros[2] > units / 2 && zeros[0] < units / 2 + 1) {
            return Optional.of(new Encoding(UTF_32LE, 0));
        }
        // Separators, digits and line ends are ASCII in any language's table.
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        return Math.max(even, odd) > 3 * Math.min(even, odd) + units / 8
                ? Optional.of(new Encoding(even > odd ? UTF_16BE : UTF_16LE, 0))
                : Optional.empty();
    }

    /** Whether an ASCII character takes more than one byte. */
    boolean isWide() {
        return charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
    }

    /** The first line with a zero character or with bytes that mean nothing in this encoding; 0 if there is none. */
    long faultyLine(byte[] bytes) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        char[] text = new char[SAMPLE_BYTES];
        long line = 1;
        char previous = 0;
        CoderResult result;
        do {
            CharBuffer out = CharBuffer.wrap(text);
            result = decoder.decode(in, out, true);
            for (int i = 0; i < out.position(); i++) {
                if (text[i] == 0) {
                    return line;
                }
                line += text[i] == '\r' || (text[i] == '\n' && previous != '\r') ? 1 : 0;
                previous = text[i];
            }
        } while (result.isOverflow());
        return result.isError() ? line : 0;
    }

    private Encoding checked(String name, byte[] bytes) {
        long line = faultyLine(bytes);
        if (line > 0) {
            throw new Refusal(
                    "invalid-encoding",
                    "line " + line + " of " + name + " is not text in " + charset + "; save the file as UTF-8"
                            + (start > 0 ? "" : ", or name its encoding with --encoding"));
        }
        return this;
    }
}
