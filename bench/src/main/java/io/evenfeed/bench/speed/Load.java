package io.evenfeed.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.bench.rig.Wait;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * Rates, from the first input sent to the last unit committed: the median of three rounds after one to warm up. The feed
 * is not read, because a reader would take one of the cores; its committed end offsets are watched instead.
 */
final class Throughput {
    private static final int LARGE = 250_000;
    private static final int LARGE_PERIODS = 8;
    private static final int SMALL = 300;
    private static final int SMALL_PERIODS = 4_000;

    private Throughput() {}

    static double unitsPerSecond(Subject subject) {
        return median(round -> LARGE * ordersPerSecond(subject, "large-", round, LARGE_PERIODS, 4, LARGE));
    }

    static double ordersPerSecond(Subject subject) {
        return median(round -> ordersPerSecond(subject, "small-", round, SMALL_PERIODS, 1_000, SMALL));
    }

    /** One transaction for each large period, with the dispatcher's compression and batches. */
    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if a send did.
    static double ofBareProducer(String servers) {
        Subject.createTopics(servers, "bare");
        byte[] key = "large-0".getBytes(UTF_8);
        List<ProducerRecord<byte[], byte[]>> records =
                ObviousApp.units(Subject.order("large-0", "r0-0", LARGE)).stream()
                        .map(unit -> new ProducerRecord<>("bare.feed", key, unit.value.getBytes(UTF_8)))
                        .toList();
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                servers,
                "transactional.id",
                "bare",
                "compression.type",
                "lz4",
                "batch.size",
                256 * 1024,
                "linger.ms",
                100);
        try (Producer<byte[], byte[]> producer =
                new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
            producer.initTransactions();
            return median(round -> {
                long began = System.nanoTime();
                for (int period = 0; period < LARGE_PERIODS; period++) {
                    producer.beginTransaction();
                    for (ProducerRecord<byte[], byte[]> record : records) {
                        producer.send(record);
                    }
                    producer.commitTransaction();
                }
                return 1e9 * LARGE * LARGE_PERIODS / (double) (System.nanoTime() - began);
            });
        }
    }

    private static double ordersPerSecond(Subject subject, String name, int round, int orders, int lines, int units) {
        try (Consumer<String, String> feed = subject.feed()) {
            // Commit markers take offsets too, but fewer than one in a thousand.
            long goal = committed(feed) + (long) orders * units;
            long began = System.nanoTime();
            for (int i = 0; i < orders; i++) {
                subject.send(Subject.order(name + i % lines, "r" + round + "-" + i / lines, units));
            }
            Wait.until("all units are committed", () -> {
                subject.process.requireAlive();
                return committed(feed) >= goal;
            });
            return 1e9 * orders / (double) (System.nanoTime() - began);
        }
    }

    static long committed(Consumer<String, String> feed) {
        return feed.endOffsets(feed.assignment()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    private static double median(IntToDoubleFunction round) {
        double[] rates = IntStream.range(0, 4).mapToDouble(round).toArray();
        return new Samples(rates[1], rates[2], rates[3]).percentile(50);
    }
}
