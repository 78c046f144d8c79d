package io.evenfeed.dispatcher.topology;

import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.InvalidOffsetException;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.KafkaClientSupplier;

/**
 * The clients that Streams would make itself, with three additions. A thread's main consumer works with its {@link
 * PollLoop}, and looks for {@link InputGaps}. Its producer is made known to {@link OptionalTopicLoss}.
 */
final class StreamsClients implements KafkaClientSupplier {
    private final Supplier<PollLoop> loopOfThread;
    private final InputGaps gaps;
    private final OptionalTopicLoss topicLoss;

    StreamsClients(Supplier<PollLoop> loopOfThread, InputGaps gaps, OptionalTopicLoss topicLoss) {
        this.topicLoss = topicLoss;
        this.gaps = gaps;
        this.loopOfThread = loopOfThread;
    }

    @Override
    public Consumer<byte[], byte[]> getConsumer(Map<String, Object> config) {
        return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer()) {
            @Override
            public ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
                PollLoop loop = loopOfThread.get();
                try {
                    ConsumerRecords<byte[], byte[]> records = super.poll(loop.pollTimeout(timeout));
                    loop.polled(records.count());
                    return records;
                } catch (InvalidOffsetException reset) {
                    gaps.check(this, reset);
                    throw reset;
                }
            }
        };
    }

    @Override
    public Consumer<byte[], byte[]> getRestoreConsumer(Map<String, Object> config) {
        return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    @Override
    public Consumer<byte[], byte[]> getGlobalConsumer(Map<String, Object> config) {
        return getRestoreConsumer(config);
    }

    @Override
    public Producer<byte[], byte[]> getProducer(Map<String, Object> config) {
        return new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer()) {
            @Override
            public void beginTransaction() {
                topicLoss.onTransactionBegun(this);
                super.beginTransaction();
            }
        };
    }

    @Override
    public Admin getAdmin(Map<String, Object> config) {
        return Admin.create(config);
    }
}
