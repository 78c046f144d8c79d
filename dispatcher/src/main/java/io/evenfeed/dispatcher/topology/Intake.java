package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.dispatcher.store.InboxRecord;
import io.evenfeed.dispatcher.wire.Message;
import io.evenfeed.dispatcher.wire.Receipt;
import io.evenfeed.dispatcher.wire.Received;
import java.util.function.Supplier;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/**
 * Sends each input to the inbox under the {@code line} in its value. The sender's key is not trusted, because Java and
 * librdkafka clients put one key on different partitions. Nor is its timestamp, by which retention would go.
 */
final class Intake extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
    private static final int LONGEST_REQUEST = 200;

    private final Received.Kind kind;
    private final Supplier<PollLoop> loopOfThread;

    Intake(Received.Kind kind, Supplier<PollLoop> loopOfThread) {
        this.kind = kind;
        this.loopOfThread = loopOfThread;
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        RecordMetadata source = context().recordMetadata().orElseThrow();
        Received input = new Received(
                kind, source.topic(), source.partition(), source.offset(), request(record), record.value());
        if (loopOfThread.get().drained()) {
            context().commit();
        }
        String line;
        try {
            line = Message.read(record.value()).line();
        } catch (RuntimeException e) {
            Answers.AT_INTAKE.refused(context(), input, null, e);
            return;
        }
        long now = context().currentSystemTimeMs();
        context()
                .forward(
                        new Record<>(line.getBytes(UTF_8), new InboxRecord(now, input).write(), now),
                        DispatchTopology.INBOX);
    }

    private static @Nullable String request(Record<byte[], byte[]> record) {
        Header header = record.headers().lastHeader(Receipt.HEADER);
        return header == null || header.value() == null
                ? null
                : new String(header.value(), 0, Math.min(header.value().length, LONGEST_REQUEST), UTF_8);
    }
}
