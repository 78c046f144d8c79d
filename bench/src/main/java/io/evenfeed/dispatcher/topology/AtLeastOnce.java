package io.evenfeed.dispatcher.topology;

import io.evenfeed.dispatcher.cluster.Cluster;
import io.evenfeed.dispatcher.cluster.KafkaSettings;
import io.evenfeed.dispatcher.cluster.Topics;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;

/**
 * The dispatcher with exactly-once switched off, to show that the fault suite's checker can fail. The product has no such
 * switch, so this class sits in its package, and in the benchmarks' module.
 */
public final class AtLeastOnce {
    private AtLeastOnce() {}

    /** Takes {@code --bootstrap-servers=}, {@code --prefix=} and {@code --data-dir=}, in that order. */
    public static void main(String[] args) {
        Topics topics = new Topics(valueOf(args[1]));
        Cluster cluster = new Cluster(valueOf(args[0]), KafkaSettings.NONE, topics);
        cluster.createMissingTopics(1);
        Properties settings = StreamsSettings.of(
                cluster.settings(),
                topics.prefix(),
                Path.of(valueOf(args[2])),
                Inbox.of(cluster).replication());
        settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.AT_LEAST_ONCE);
        Supplier<PollLoop> loopOfThread = PollLoop.forEachThread(InstantSource.system());
        KafkaStreams streams = new KafkaStreams(
                DispatchTopology.build(topics, 1, new Planner(Planner.threads()), loopOfThread),
                settings,
                new StreamsClients(loopOfThread));
        streams.setStateListener((state, before) -> {
            if (state == KafkaStreams.State.RUNNING) {
                System.out.println("ready");
            }
        });
        streams.start();
    }

    private static String valueOf(String option) {
        return option.substring(option.indexOf('=') + 1);
    }
}
