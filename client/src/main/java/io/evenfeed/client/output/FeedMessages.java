package io.evenfeed.client.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.Times;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Slice;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a slice's records for the feed or for the schedule topic. The text that the units have in common is encoded
 * once.
 */
public final class FeedMessages {
    private static final JsonStringEncoder ESCAPES = JsonStringEncoder.getInstance();
    private static final byte[] WORK_ORDER = bytes(",\"workOrder\":");
    private static final byte[] SERIAL = bytes(",\"serial\":");
    private static final byte[] REPLACES = bytes(",\"replaces\":");
    private static final byte[] ATTRIBUTES = bytes(",\"attributes\":");

    /** After each part there is room for a number, or for a few marks. */
    private static final int SPARE_BYTES = 32;

    private final Slice slice;
    private final String timeField;
    private final byte[] beforePosition;
    private final byte[][] beforeOrdinal;
    private final byte[] afterOrdinal;
    private final int seqAt;
    private byte[] buffer = new byte[512];
    private int end;

    private FeedMessages(String opening, Slice slice, String afterOrdinal, String timeField) {
        this.slice = slice;
        this.timeField = timeField;
        this.afterOrdinal = bytes(afterOrdinal);
        beforePosition = bytes(",\"period\":" + quoted(slice.period()) + ",\"position\":");
        beforeOrdinal = new byte[slice.products().size()][];
        append(bytes(opening + ",\"seq\":"));
        seqAt = end;
    }

    public static void write(String line, Slice slice, Instant now, Consumer<byte[]> records) {
        new FeedMessages("{\"line\":" + quoted(line), slice, ",\"releasedAt\":\"" + Times.format(now) + '"', "dueAt")
                .write(records);
    }

    public static void write(String line, Announcement announcement, Consumer<byte[]> records) {
        String opening = "{\"type\":\"" + JsonObject.wordFor(announcement.type()) + "\",\"line\":" + quoted(line);
        new FeedMessages(opening, announcement.slice(), "", "expectedAt").write(records);
    }

    private void write(Consumer<byte[]> records) {
        slice.forEach(
                (seq, position, product, ordinal, time) -> records.accept(unit(seq, position, product, ordinal, time)));
    }

    private byte[] unit(long seq, int position, int product, int ordinal, @Nullable Instant time) {
        if (beforeOrdinal[product] == null) {
            beforeOrdinal[product] =
                    bytes(",\"product\":" + quoted(slice.products().get(product)) + ",\"ordinal\":");
        }
        end = NumberOutput.outputLong(seq, buffer, seqAt);
        append(beforePosition);
        end = NumberOutput.outputInt(position, buffer, end);
        append(beforeOrdinal[product]);
        end = NumberOutput.outputInt(ordinal, buffer, end);
        append(afterOrdinal);
        if (time != null) {
            append(bytes(",\"" + timeField + "\":\"" + Times.format(time) + '"'));
        }
        NamedUnit named = slice.named(position);
        if (named != null) {
            appendIdentity(named);
        }
        buffer[end] = '}';
        return Arrays.copyOf(buffer, end + 1);
    }

    private void appendIdentity(NamedUnit unit) {
        append(WORK_ORDER);
        appendQuoted(unit.id());
        if (unit.serial() != null) {
            append(SERIAL);
            appendQuoted(unit.serial());
        }
        if (unit.replaces() > 0) {
            append(REPLACES);
            end = NumberOutput.outputLong(unit.replaces(), buffer, end);
        }
        Map<String, String> attributes = unit.workOrder().attributes();
        if (!attributes.isEmpty()) {
            append(ATTRIBUTES);
            buffer[end++] = '{';
            attributes.forEach((name, value) -> {
                appendQuoted(name);
                buffer[end++] = ':';
                appendQuoted(value);
                buffer[end++] = ',';
            });
            buffer[end - 1] = '}';
        }
    }

    private void appendQuoted(String text) {
        buffer[end++] = '"';
        append(ESCAPES.quoteAsUTF8(text));
        buffer[end++] = '"';
    }

    private void append(byte[] part) {
        if (end + part.length + SPARE_BYTES > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (end + part.length + SPARE_BYTES));
        }
        System.arraycopy(part, 0, buffer, end, part.length);
        end += part.length;
    }

    private static String quoted(String name) {
        return '"' + new String(ESCAPES.quoteAsString(name)) + '"';
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
