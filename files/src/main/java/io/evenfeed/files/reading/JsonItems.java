package io.evenfeed.files.reading;

import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.Value;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Cuts JSON text into its items: values in a row, or the elements of an array. It only counts brackets and leaves the
 * parsing to {@link JsonText}, so one broken item does not hide the errors in the others, and only one is in memory.
 */
public final class JsonItems {
    /** Twice a message of the largest size. It bounds the memory that parsing takes, so white space does not count. */
    private static final int MAX_CONTENT = 2 * 1024 * 1024;

    /** Indentation can take several times as much as the content. */
    private static final int MAX_LENGTH = 4 * MAX_CONTENT;

    public record Item(int number, int line, String text) {
        public String place() {
            return line == number ? "line " + line : "item " + number + " (line " + line + ")";
        }

        public Value parse() {
            try {
                return JsonText.parse(text);
            } catch (Refusal refusal) {
                throw new Refusal(refusal.reason(), inFile(refusal.getMessage()));
            }
        }

        private String inFile(String message) {
            return Pattern.compile("^the message is not valid JSON at line (\\d+)")
                    .matcher(message)
                    .replaceFirst(at -> "not valid JSON at line " + (line + Integer.parseInt(at.group(1)) - 1));
        }
    }

    private final Predicate<Item> items;
    private final StringBuilder text = new StringBuilder();
    private int line = 1;
    private int firstLine;
    private int number;
    private int depth;
    private int content;
    private char previous = '\n';
    private char lastToken;
    private boolean inArray;
    private boolean inString;
    private boolean escaped;
    private boolean wanted = true;

    private JsonItems(Predicate<Item> items) {
        this.items = items;
    }

    /** Stops when {@code items} answers false. */
    public static void read(Source source, ReadOptions options, Predicate<Item> items) {
        JsonItems cutter = new JsonItems(items);
        char[] buffer = new char[8_192];
        try (Reader reader = source.text(options)) {
            for (int read = reader.read(buffer); read >= 0 && cutter.wanted; read = reader.read(buffer)) {
                for (int i = 0; i < read && cutter.wanted; i++) {
                    cutter.take(buffer[i]);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw Diagnostics.invalid("cannot read the file: " + e.getMessage());
        }
        cutter.emit();
        if (cutter.inArray && cutter.wanted) {
            throw Diagnostics.invalid("the file ends before its array is closed; it may have been cut short");
        }
    }

    private void take(char c) {
        boolean newLine = c == '\n' || c == '\r';
        if (inString && !newLine) {
            inString = escaped || c != '"';
            escaped = !escaped && c == '\\';
            append(c);
        } else {
            inString = false;
            escaped = false;
            takeOutsideString(c, newLine);
        }
        line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        previous = c;
    }

    private void takeOutsideString(char c, boolean newLine) {
        boolean startsLine = previous == '\n' || previous == '\r';
        if (c == '{' && startsLine && depth > 0 && (":[,".indexOf(lastToken) < 0)) {
            emit();
        }
        boolean space = Character.isWhitespace(c) || c == 0xFEFF;
        if (depth == 0 && (newLine || c == ',' || c == (inArray ? ']' : '['))) {
            emit();
            inArray ^= c == '[' || c == ']';
        } else if (!space || !text.isEmpty()) {
            append(c);
            inString = c == '"';
            depth += c == '{' || c == '[' ? 1 : 0;
            if ((c == '}' || c == ']') && --depth <= 0) {
                emit();
            }
        }
        lastToken = space ? lastToken : c;
    }

    private void append(char c) {
        firstLine = text.isEmpty() ? line : firstLine;
        text.append(c);
        content += inString || c > ' ' ? 1 : 0;
        if (content > MAX_CONTENT || text.length() > MAX_LENGTH) {
            throw Limits.passed(
                    "the JSON value from line %d is too long; the limit is 2 MB, or 8 MB with its white space, "
                            + "and many orders or lines go in a plain array or one on each line",
                    firstLine);
        }
    }

    private void emit() {
        if (!text.isEmpty() && wanted) {
            wanted = items.test(new Item(++number, firstLine, text.toString()));
        }
        text.setLength(0);
        depth = 0;
        content = 0;
    }
}
