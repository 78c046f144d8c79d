package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record's value, and removes what surrounds the message: Schema Registry's frame, a byte-order mark, Kafka
 * Connect's envelope.
 */
public final class Message {
    /** A zero byte and the schema's id. */
    private static final int REGISTRY_FRAME = 5;

    private Message() {}

    public static Fields read(byte @Nullable [] bytes) {
        if (bytes == null) {
            throw new Refusal("invalid-json", "the message has no value; it should be a JSON object");
        }
        return unwrap(parse(bytes), new ConnectSchema());
    }

    /** The fields of an order that was read from a file. */
    public static Fields unwrapFromFile(Value value) {
        Fields fields = unwrap(value, new ConnectSchema());
        if (ChangeEvent.isDeletedRow(fields)) {
            throw new Refusal(
                    "invalid-field",
                    "the row is marked as deleted, and a file cannot delete; leave the row out, or give counts of 0");
        }
        return fields;
    }

    /** A database hands a column of JSON over as text. */
    static Value parsedIfJson(Value given) {
        boolean json = given instanceof Value.Text text && text.text().matches("(?s)\\s*[\\[{].*");
        return json ? JsonText.parseIfText(given) : given;
    }

    static Value parse(byte[] bytes) {
        if (bytes.length > Limits.MESSAGE_BYTES) {
            throw Limits.passed("the message is too large; the limit is %,d bytes", Limits.MESSAGE_BYTES);
        }
        return JsonText.parse(text(bytes));
    }

    static Fields unwrap(Value value, ConnectSchema schema) {
        Fields fields = Fields.of("the message", value);
        Value payload = fields.find("payload");
        if (payload == null || !fields.names().contains("schema") || fields.find("line") != null) {
            return fields;
        }
        return Fields.of("payload", schema.apply(JsonText.parseIfText(payload), fields.findExactly("schema")));
    }

    /** Older converters of Kafka Connect put even a tombstone into their envelope. */
    static boolean isWrappedTombstone(Value value) {
        return value instanceof Value.Members object
                && object.members().size() == 2
                && object.members().stream()
                        .map(Value.Member::name)
                        .sorted()
                        .toList()
                        .equals(List.of("payload", "schema"))
                && Value.Member.find(value, "payload") == null;
    }

    private static String text(byte[] bytes) {
        int from = bytes.length > REGISTRY_FRAME && bytes[0] == 0 ? REGISTRY_FRAME : 0;
        int mark = bytes.length - from < 2 ? 0 : ByteBuffer.wrap(bytes).getChar(from);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        ByteBuffer buffer = ByteBuffer.wrap(bytes, from, bytes.length - from);
        try {
            String text = charset.newDecoder().decode(buffer).toString();
            return !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new Refusal(
                    "invalid-text",
                    "byte %d of the message is 0x%02X, which is not valid %s there; send JSON in UTF-8"
                            .formatted(buffer.position() + 1, bytes[buffer.position()], charset.name()));
        }
    }
}
