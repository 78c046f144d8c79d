package io.evenfeed.dispatcher.cli;

import io.evenfeed.dispatcher.broker.OwnBroker;
import io.evenfeed.dispatcher.cluster.Cluster;
import io.evenfeed.dispatcher.cluster.KafkaSettings;
import io.evenfeed.dispatcher.cluster.Topics;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which cluster and which topics. */
final class ClusterOptions {
    @Option(
            names = "--bootstrap-servers",
            paramLabel = "HOST:PORT",
            converter = Values.Servers.class,
            description = "Kafka brokers, separated by commas. Default: those in --kafka-config, else the own broker.")
    private @Nullable String bootstrapServers;

    @Option(names = "--kafka-config", paramLabel = "FILE", description = "Kafka client properties: TLS, SASL, tuning.")
    private @Nullable Path kafkaConfig;

    @Option(
            names = "--prefix",
            paramLabel = "NAME",
            converter = Values.Prefix.class,
            description = "Names the topics and the application. Default: evenfeed.")
    private Topics topics = new Topics("evenfeed");

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            converter = Values.Port.class,
            description = "The own broker's port on 127.0.0.1. Default: 9092.")
    private int kafkaPort = 9092;

    private @Nullable KafkaSettings settings;

    /** The cluster that the flag or the file names, else the own broker at {@code --kafka-port}. */
    Cluster cluster() {
        return cluster(namedServers().orElseGet(() -> OwnBroker.address(kafkaPort)));
    }

    /** The same settings and topics at other servers, such as an own broker that has just started. */
    Cluster cluster(String servers) {
        return new Cluster(servers, settings(), topics);
    }

    /** False when the own broker is meant. */
    boolean namesCluster() {
        return namedServers().isPresent();
    }

    Topics topics() {
        return topics;
    }

    int kafkaPort() {
        return kafkaPort;
    }

    private Optional<String> namedServers() {
        KafkaSettings file = settings();
        return Optional.ofNullable(bootstrapServers).or(file::bootstrapServers);
    }

    /** Read once, because the file may be a pipe. */
    private KafkaSettings settings() {
        if (settings == null) {
            settings = kafkaConfig == null ? KafkaSettings.NONE : KafkaSettings.read(kafkaConfig);
        }
        return settings;
    }
}
