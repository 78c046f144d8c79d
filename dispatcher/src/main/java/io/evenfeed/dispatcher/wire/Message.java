package io.evenfeed.dispatcher.wire;

import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Takes a record's value out of its wrappings: Schema Registry's frame, a byte-order mark, Kafka Connect's envelope. */
public final class Message {
    /** A zero byte and the schema's id. */
    private static final int REGISTRY_FRAME = 5;

    private Message() {}

    public static Fields read(byte @Nullable [] bytes) {
        if (bytes == null) {
            throw new Refusal("invalid-json", "the message has no value; it should be a JSON object");
        }
        if (bytes.length > Limits.MESSAGE_BYTES) {
            throw Limits.passed("the message has %,d bytes; the limit is 256 KB", bytes.length);
        }
        return unwrap(JsonText.parse(text(bytes)));
    }

    /** The fields of a message that is already parsed. */
    public static Fields unwrap(Value value) {
        Fields fields = Fields.of("the message", value);
        Value payload = fields.find("payload");
        if (payload == null || !fields.names().contains("schema") || fields.find("line") != null) {
            return fields;
        }
        return Fields.of("payload", payload instanceof Value.Text text ? JsonText.parse(text.text()) : payload);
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
