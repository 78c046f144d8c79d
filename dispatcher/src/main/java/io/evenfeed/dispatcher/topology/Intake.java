package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.input.InputMessage;
import io.evenfeed.client.input.Received;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.store.InboxRecord;
import io.evenfeed.model.line.input.Request;
import java.time.Instant;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.streams.errors.TaskCorruptedException;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends each input to the inbox under the {@code line} in its value. The sender's key is not trusted, because Java and
 * librdkafka clients put one key on different partitions. Nor is its timestamp, by which retention would go.
 *
 * <p>An input that names no line goes there too, under an empty key. So one place answers every input, and answers once.
 */
final class Intake extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    private static final int LONGEST_REQUEST = 200;

    private final Received.Kind kind;
    private final InstanceParts instance;
    private String topicId = "";
    private long lastOffset;

    Intake(Received.Kind kind, InstanceParts instance) {
        this.kind = kind;
        this.instance = instance;
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> context) {
        super.init(context);
        lastOffset = Long.MAX_VALUE;
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        RecordMetadata source = context().recordMetadata().orElseThrow();
        refreshTopicId(source);
        Received input = new Received(
                        kind, source.topic(), source.partition(), source.offset(), request(record), record.value())
                .shortened();
        if (instance.loopOfThread().get().drained()) {
            context().commit();
        }
        Request formerRow = null;
        Request request = null;
        String line = InboxRecord.NO_LINE;
        try {
            InputMessage message = input.read();
            formerRow = message.formerRow().orElse(null);
            line = message.line().orElse(InboxRecord.NO_LINE);
            // Work orders are too large to travel twice, so only their line reads them.
            request = message.listsWorkOrders() ? null : message.request().orElse(null);
        } catch (RuntimeException e) {
            LOG.debug("a faulty input is rejected behind the inbox", e);
        }
        if (formerRow != null) {
            forward(formerRow.input().line(), input, formerRow, true);
        }
        forward(line, input, request, false);
    }

    /** Offsets that start again may be those of a new topic with the old name, whose inputs are no repeats. */
    private void refreshTopicId(RecordMetadata source) {
        if (source.offset() <= lastOffset) {
            try {
                topicId = instance.topicIds().apply(source.topic());
            } catch (KafkaException e) {
                LOG.warn("cannot ask for the id of {}, so its task starts again", source.topic(), e);
                throw new TaskCorruptedException(Set.of(context().taskId()));
            }
        }
        lastOffset = source.offset();
    }

    private void forward(String line, Received input, @Nullable Request request, boolean formerRow) {
        long now = context().currentSystemTimeMs();
        byte[] value = new InboxRecord(Instant.ofEpochMilli(now), input, request, topicId, formerRow).write();
        context().forward(new Record<>(line.getBytes(UTF_8), value, now), DispatchTopology.INBOX);
    }

    private static @Nullable String request(Record<byte[], byte[]> record) {
        Header header = record.headers().lastHeader(Receipt.HEADER);
        return header == null || header.value() == null
                ? null
                : new String(header.value(), 0, Math.min(header.value().length, LONGEST_REQUEST), UTF_8);
    }
}
