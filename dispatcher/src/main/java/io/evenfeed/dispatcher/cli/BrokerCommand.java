package io.evenfeed.dispatcher.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.dispatcher.broker.DataDir;
import io.evenfeed.dispatcher.broker.OwnBroker;
import io.evenfeed.dispatcher.cluster.Cluster;
import io.evenfeed.dispatcher.cluster.KafkaSettings;
import io.evenfeed.dispatcher.cluster.Topics;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "broker",
        description = "Run a Kafka broker on loopback, with Evenfeed's topics and no dispatcher.",
        modelTransformer = BrokerCommand.Help.class)
final class BrokerCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ClusterOptions kafka;

    @Mixin
    private ServerOptions server;

    @Option(names = "--json", description = "After the ready line, print its facts as JSON.")
    private boolean json;

    static final class Help implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            return Hidden.options(command, "--bootstrap-servers", "--kafka-config", "--http-host", "--http-port");
        }
    }

    @Override
    public void run() {
        Service.run(service -> {
            DataDir data = service.own(DataDir.lock(server.dataDir()));
            OwnBroker broker = service.own(OwnBroker.start(data.path(), kafka.kafkaPort()));
            Cluster cluster = new Cluster(broker.bootstrapServers(), KafkaSettings.NONE, kafka.topics());
            cluster.createMissingTopics(server.partitions());
            announce(cluster, data.path());
        });
    }

    private void announce(Cluster cluster, Path data) {
        Topics topics = cluster.topics();
        String prefix = topics.prefix().equals("evenfeed") ? "" : " --prefix " + topics.prefix();
        PrintWriter err = spec.commandLine().getErr();
        err.println("Kafka   " + cluster.bootstrapServers());
        err.println("Data    " + Printable.of(data.toString()));
        err.println("Topics  "
                + String.join(
                        ", ",
                        topics.orders(),
                        topics.lineEvents(),
                        topics.feed(),
                        topics.monitor(),
                        topics.rejected()));
        // The dispatcher needs a folder of its own, because this process holds the lock on this one.
        err.println("Next    evenfeed run --bootstrap-servers " + cluster.bootstrapServers() + prefix
                + " --data-dir evenfeed-data/dispatcher");

        PrintWriter out = spec.commandLine().getOut();
        out.println("ready: broker on " + cluster.bootstrapServers());
        if (json) {
            ObjectNode facts = JsonNodeFactory.instance
                    .objectNode()
                    .put("bootstrapServers", cluster.bootstrapServers())
                    .put("dataDir", data.toString())
                    .put("prefix", topics.prefix());
            topics.all().forEach(facts.putArray("topics")::add);
            out.println(facts);
        }
    }
}
