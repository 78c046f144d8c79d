package io.evenfeed.dispatcher.simulated;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.input.EventMessage;
import io.evenfeed.client.input.Message;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Follower;
import io.evenfeed.client.kafka.Requests;
import io.evenfeed.model.line.input.LineEvent;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * Writes line events, and finds in them where an earlier run stopped.
 *
 * <p>An event carries a header with the {@code seq} up to which its line is done. An event and the progress that it
 * causes are thus one write, and no crash can record one without the other. A real line keeps that number in its own
 * database.
 */
final class LineEventWriter implements AutoCloseable {
    private static final String HANDLED = "evenfeed-simulated-through";
    private static final String BREAKDOWN = "evenfeed-simulated-breakdown";
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(5);

    private final Cluster cluster;
    private final Producer<byte[], byte[]> producer;
    private final Map<String, Long> handledBefore = new HashMap<>();
    private final Set<LineEvent.Resume> unsentResumes = new HashSet<>();
    private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

    LineEventWriter(Cluster cluster, Predicate<String> wanted, BooleanSupplier stopping) {
        this.cluster = cluster;
        try (Follower events = Follower.fromStart(cluster, cluster.topics().lineEvents())) {
            while (!events.caughtUp()) {
                if (stopping.getAsBoolean()) {
                    throw new CancellationException("stopped while starting");
                }
                events.poll(Duration.ofMillis(100)).forEach(record -> readEarlierEvent(record, wanted));
            }
        }
        // Sends never time out. Otherwise a later event's header could mark a lost event as done.
        producer = cluster.producer(Map.of(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE));
    }

    /** By line, the {@code seq} up to which earlier runs finished every unit. */
    Map<String, Long> handledBefore() {
        return handledBefore;
    }

    /** The events that end the holds of simulated breakdowns. An operator's holds are not among them. */
    List<LineEvent.Resume> unsentResumes() {
        return List.copyOf(unsentResumes);
    }

    void write(LineEvent event, long handled) {
        check();
        ProducerRecord<byte[], byte[]> record = Requests.record(cluster.topics(), event);
        if (event instanceof LineEvent.OfUnit || event instanceof LineEvent.OfSerial) {
            record.headers().add(HANDLED, Long.toString(handled).getBytes(UTF_8));
        } else {
            record.headers().add(BREAKDOWN, new byte[0]);
            track(event);
        }
        var unused = producer.send(record, (sent, error) -> failure.compareAndSet(null, error));
    }

    /** Fails if an event could not be written. */
    void check() {
        Exception error = failure.get();
        if (error != null) {
            throw cluster.failure("cannot write " + cluster.topics().lineEvents(), error);
        }
    }

    @Override
    public void close() {
        producer.close(CLOSE_TIMEOUT);
    }

    private void readEarlierEvent(ConsumerRecord<byte[], byte[]> record, Predicate<String> wanted) {
        String line = record.key() == null ? null : new String(record.key(), UTF_8);
        if (line == null || !wanted.test(line)) {
            return;
        }
        Header handled = record.headers().lastHeader(HANDLED);
        if (handled != null) {
            handledBefore.merge(line, Long.parseLong(new String(handled.value(), UTF_8)), Math::max);
        } else if (record.headers().lastHeader(BREAKDOWN) != null) {
            track(EventMessage.read(Message.read(record.value())));
        }
    }

    private void track(LineEvent event) {
        if (event instanceof LineEvent.Hold hold) {
            unsentResumes.add(new LineEvent.Resume(hold.line(), hold.product()));
        } else if (event instanceof LineEvent.Resume resume) {
            unsentResumes.remove(resume);
        }
    }
}
