package io.evenfeed.client.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.input.EventMessage;
import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.client.input.QueryMessage;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.Query;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** Sends orders, line events and questions, and waits for the dispatcher's receipts. */
public final class Requests {
    private static final Duration POLL = Duration.ofMillis(100);

    private Requests() {}

    /** The record for an input, keyed by its line so that a line's inputs keep their order. */
    public static ProducerRecord<byte[], byte[]> record(Topics topics, Input input) {
        byte[] key = input.line().getBytes(UTF_8);
        if (input instanceof Query query) {
            return new ProducerRecord<>(topics.lineEvents(), key, QueryMessage.write(query));
        }
        return input instanceof OrderInput order
                ? new ProducerRecord<>(topics.orders(), key, OrderMessage.write(order))
                : new ProducerRecord<>(topics.lineEvents(), key, EventMessage.write((LineEvent) input));
    }

    /**
     * Passes each input and its receipt to {@code onReceipt}, in the order given. Fails if no receipt comes within
     * {@code receiptTimeout}.
     */
    public static <T extends Input> void send(
            Cluster cluster, List<T> inputs, Duration receiptTimeout, BiConsumer<T, Receipt> onReceipt) {
        String batch = UUID.randomUUID() + "/";
        try (Follower receipts = Follower.fromEnd(cluster, cluster.topics().receipts())) {
            try (Producer<byte[], byte[]> producer = cluster.producer()) {
                cluster.await("cannot send", () -> produce(producer, cluster.topics(), inputs, batch));
            }
            Map<String, Receipt> receiptsById = new HashMap<>();
            long lastReceiptAt = System.nanoTime();
            for (int next = 0; next < inputs.size(); ) {
                Receipt receipt = receiptsById.remove(batch + next);
                if (receipt != null) {
                    onReceipt.accept(inputs.get(next++), receipt);
                    continue;
                }
                if (System.nanoTime() - lastReceiptAt > receiptTimeout.toNanos()) {
                    throw unanswered(inputs.get(next), receiptTimeout);
                }
                for (ConsumerRecord<byte[], byte[]> record : receipts.poll(POLL)) {
                    if (record.key() != null && new String(record.key(), UTF_8).startsWith(batch)) {
                        receiptsById.put(new String(record.key(), UTF_8), Receipt.read(record.value()));
                        lastReceiptAt = System.nanoTime();
                    }
                }
            }
        }
    }

    /** The receipts of the inputs, in their order. It fails as {@link #send} does. */
    public static List<Receipt> receiptsFor(Cluster cluster, List<? extends Input> inputs, Duration receiptTimeout) {
        List<Receipt> receipts = new ArrayList<>();
        send(cluster, inputs, receiptTimeout, (input, receipt) -> receipts.add(receipt));
        return receipts;
    }

    private static Failure unanswered(Input input, Duration timeout) {
        String silence = "no dispatcher answered within " + timeout.toSeconds() + " s; ";
        return new Failure(
                input instanceof Query
                        ? silence + "check that 'evenfeed run' is running, and ask again"
                        : "sent, but " + silence
                                + "it takes effect once 'evenfeed run' reads it, and sending it again does no harm");
    }

    private static void produce(
            Producer<byte[], byte[]> producer, Topics topics, List<? extends Input> inputs, String batch)
            throws ExecutionException, InterruptedException {
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        for (Input input : inputs) {
            ProducerRecord<byte[], byte[]> record = record(topics, input);
            record.headers().add(Receipt.HEADER, (batch + sent.size()).getBytes(UTF_8));
            sent.add(producer.send(record));
        }
        for (Future<RecordMetadata> result : sent) {
            result.get();
        }
    }
}
