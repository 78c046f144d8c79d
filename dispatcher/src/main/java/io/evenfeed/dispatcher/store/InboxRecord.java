package io.evenfeed.dispatcher.store;

import io.evenfeed.client.input.Received;
import io.evenfeed.dispatcher.store.format1.Decoder;
import io.evenfeed.dispatcher.store.format1.Encoder;
import io.evenfeed.dispatcher.store.format2.RequestFormat;
import io.evenfeed.dispatcher.store.generated.Stored.InboxExtension;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.input.Request;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A record of the inbox topic: an input on its way to its line, or a tick for all the lines of a partition.
 *
 * @param sentAt when it was written to the inbox
 * @param input the bytes that were sent, which a rejection quotes; null for a tick
 * @param request what the intake has read from them, if it could
 * @param topicId of the input's topic; empty if the first release wrote the record
 * @param formerRow a change event that moves an order's row travels twice. The first copy has this set, and only deletes
 *     the row's former period.
 */
public record InboxRecord(
        Instant sentAt, @Nullable Received input, @Nullable Request request, String topicId, boolean formerRow) {
    /** The key of an input that names no line. */
    public static final String NO_LINE = "";

    public static InboxRecord tick(Instant sentAt) {
        return new InboxRecord(sentAt, null, null, "", false);
    }

    public static InboxRecord read(byte[] bytes) {
        if (!StoredValues.isFormat1(bytes)) {
            throw UnreadableState.ofFormat(bytes);
        }
        return StoredValues.readFormat1(bytes, in -> {
            Instant sentAt = Instant.ofEpochMilli(in.number());
            Received input = in.optional(InboxRecord::readInput);
            InboxExtension more = in.hasMore()
                    ? StoredValues.read(in.bytes(), InboxExtension.parser(), Function.identity())
                    : InboxExtension.getDefaultInstance();
            return new InboxRecord(
                    sentAt, input, RequestFormat.read(more.getRequest()), more.getTopicId(), more.getFormerRow());
        });
    }

    /** It begins as in format 1, so that in a rolling upgrade the old instances can go on serving their lines. */
    public byte[] write() {
        Encoder out = new Encoder().number(sentAt.toEpochMilli()).optional(input, InboxRecord::writeInput);
        if (input != null) {
            // A large input travels without its parsed form, which would take the record past Kafka's 1 MB.
            int room = Limits.MESSAGE_BYTES - (input.value() == null ? 0 : input.value().length);
            InboxExtension.Builder more =
                    InboxExtension.newBuilder().setTopicId(topicId).setFormerRow(formerRow);
            Optional.ofNullable(request)
                    .map(RequestFormat::write)
                    .filter(written -> written.getSerializedSize() <= room)
                    .ifPresent(more::setRequest);
            out.bytes(StoredValues.write(more.build()));
        }
        return out.toBytes();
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
