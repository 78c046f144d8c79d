package io.evenfeed.dispatcher.topology;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.topics.TopicSetup;
import java.nio.file.Path;
import java.time.InstantSource;
import org.apache.kafka.streams.StreamsConfig;

/**
 * The dispatcher with exactly-once switched off, to show that the fault suite's checker can fail. The product has no
 * such switch, so this class sits in its package, and in the benchmarks' module.
 */
public final class AtLeastOnce {
    private AtLeastOnce() {}

    /** Takes {@code --bootstrap-servers=}, {@code --prefix=} and {@code --data-dir=}, in that order. */
    public static void main(String[] args) {
        Topics topics = new Topics(valueOf(args[1]));
        Cluster cluster = new Cluster(valueOf(args[0]), KafkaSettings.NONE, topics);

        Dispatcher dispatcher = new Dispatcher(
                cluster,
                TopicSetup.createMissing(cluster, 1),
                Path.of(valueOf(args[2])),
                InstantSource.system(),
                new Board(),
                System.err::println,
                settings -> settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.AT_LEAST_ONCE));
        dispatcher.running().toCompletableFuture().join();
        System.out.println("ready");
    }

    private static String valueOf(String option) {
        return option.substring(option.indexOf('=') + 1);
    }
}
