package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.dispatcher.wire.Receipt;
import io.evenfeed.dispatcher.wire.Received;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Status;
import io.evenfeed.model.line.Step;
import java.time.Instant;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The sinks that tell what became of an input. Each sub-topology has its own, or Streams would merge the two. */
record Answers(String rejected, String receipts) {
    static final Answers AT_INTAKE = new Answers("intake-rejected", "intake-receipts");
    static final Answers AT_LINE = new Answers("line-rejected", "line-receipts");

    private static final Logger LOG = LoggerFactory.getLogger(Answers.class);

    void taken(
            ProcessorContext<byte[], byte[]> context, Received input, Step.Outcome outcome, @Nullable Status status) {
        String request = input.request();
        if (request != null) {
            send(context, Receipt.of(request, outcome, status));
        }
    }

    /** No input stops the dispatcher, not even one that meets a fault in it. Kafka's own errors are not the input's. */
    void refused(
            ProcessorContext<byte[], byte[]> context, Received input, @Nullable String line, RuntimeException error) {
        if (error instanceof KafkaException) {
            throw error;
        }
        Refusal refusal;
        if (error instanceof Refusal known) {
            refusal = known;
        } else {
            LOG.error("fault on {}-{} at offset {}", input.topic(), input.partition(), input.offset(), error);
            refusal = new Refusal("internal-error", "this input met a fault in Evenfeed and had no effect: " + error);
        }
        long now = context.currentSystemTimeMs();
        byte[] key = line == null ? null : line.getBytes(UTF_8);
        context.forward(new Record<>(key, input.rejected(refusal, line, Instant.ofEpochMilli(now)), now), rejected);
        String request = input.request();
        if (request != null) {
            send(context, Receipt.of(request, refusal));
        }
    }

    private void send(ProcessorContext<byte[], byte[]> context, Receipt receipt) {
        context.forward(
                new Record<>(receipt.request().getBytes(UTF_8), receipt.write(), context.currentSystemTimeMs()),
                receipts);
    }
}
