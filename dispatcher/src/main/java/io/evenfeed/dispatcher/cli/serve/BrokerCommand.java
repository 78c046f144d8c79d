package io.evenfeed.dispatcher.cli.serve;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.dispatcher.broker.DataDir;
import io.evenfeed.dispatcher.broker.EmbeddedBroker;
import io.evenfeed.dispatcher.cli.lifecycle.Service;
import io.evenfeed.dispatcher.cli.options.ClusterOptions;
import io.evenfeed.dispatcher.cli.options.HiddenOptions;
import io.evenfeed.dispatcher.cli.options.ServerOptions;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import io.evenfeed.dispatcher.topics.TopicSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "broker",
        description = "Run a Kafka broker on loopback, with Evenfeed's topics and no dispatcher.",
        modelTransformer = BrokerCommand.Help.class)
public final class BrokerCommand implements Runnable {
    @Mixin
    private ClusterOptions kafka;

    @Mixin
    private ServerOptions server;

    @Mixin
    private ReadyMessage ready;

    static final class Help implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            return HiddenOptions.options(
                    command, "--bootstrap-servers", "--kafka-config", "--http-host", "--http-port");
        }
    }

    @Override
    public void run() {
        Service.run(service -> {
            DataDir data = service.closeAtEnd(DataDir.lock(server.dataDir()));
            EmbeddedBroker broker = service.closeAtEnd(EmbeddedBroker.start(data.path(), kafka.kafkaPort()));
            Cluster cluster = new Cluster(broker.bootstrapServers(), KafkaSettings.NONE, kafka.topics());
            TopicSetup.upgradeEmbedded(cluster);
            OptionalTopics optionalTopics = TopicSetup.createMissing(cluster, server.partitions());
            String prefix = kafka.topics().prefix();
            // The dispatcher needs a folder of its own, because this process holds the lock on this one.
            ready.announce(
                    "broker",
                    cluster,
                    optionalTopics,
                    data.path(),
                    null,
                    "evenfeed run --bootstrap-servers " + cluster.bootstrapServers()
                            + (prefix.equals("evenfeed") ? "" : " --prefix " + prefix)
                            + " --data-dir evenfeed-data/dispatcher");
        });
    }
}
