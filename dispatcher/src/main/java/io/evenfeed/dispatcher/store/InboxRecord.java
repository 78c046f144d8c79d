package io.evenfeed.dispatcher.store;

import io.evenfeed.dispatcher.wire.Received;
import org.jspecify.annotations.Nullable;

/**
 * A record of the inbox topic: an input on its way to its line, or a tick for all the lines of a partition. An input
 * travels as the bytes that were sent, so that a rejection can quote them.
 *
 * @param sentAt when it was written to the inbox
 * @param input null for a tick
 */
public record InboxRecord(long sentAt, @Nullable Received input) {
    public static InboxRecord read(byte[] bytes) {
        return Decoder.decode(bytes, in -> new InboxRecord(in.number(), in.optional(InboxRecord::readInput)));
    }

    public byte[] write() {
        return Encoder.encode(this, (out, self) -> out.number(sentAt).optional(input, InboxRecord::writeInput));
    }

    private static void writeInput(Encoder out, Received input) {
        out.flag(input.kind() == Received.Kind.ORDER)
                .text(input.topic())
                .number(input.partition())
                .number(input.offset())
                .optional(input.request(), Encoder::text)
                .optional(input.value(), Encoder::bytes);
    }

    private static Received readInput(Decoder in) {
        return new Received(
                in.flag() ? Received.Kind.ORDER : Received.Kind.LINE_EVENT,
                in.text(),
                in.integer(),
                in.number(),
                in.optional(Decoder::text),
                in.optional(Decoder::bytes));
    }
}
