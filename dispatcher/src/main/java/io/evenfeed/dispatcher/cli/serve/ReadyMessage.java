package io.evenfeed.dispatcher.cli.serve;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.cli.output.JsonLine;
import io.evenfeed.dispatcher.cli.output.Logging;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What a serving command says once it serves: a few lines for a person, and the {@code ready} line for a script. */
final class ReadyMessage {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", description = "After the ready line, print its facts as JSON.")
    private boolean json;

    void announce(
            String what,
            Cluster cluster,
            OptionalTopics optionalTopics,
            Path data,
            @Nullable String dashboard,
            String... next) {
        Topics topics = cluster.topics();
        List<String> inUse = topics.all().stream()
                .filter(name -> topics.required().contains(name)
                        || optionalTopics.inUse().containsKey(name))
                .toList();
        // A collector of JSON logs gets nothing else on standard error.
        PrintWriter err = Logging.isJson()
                ? new PrintWriter(Writer.nullWriter())
                : spec.commandLine().getErr();
        err.println("Kafka   " + cluster.bootstrapServers());
        if (dashboard != null) {
            err.println("Web     " + dashboard);
        }
        err.println("Data    " + Printable.of(data.toString()));
        List<String> internal = List.of(topics.inbox(), topics.receipts());
        err.println("Topics  "
                + inUse.stream().filter(name -> !internal.contains(name)).collect(Collectors.joining(", ")));
        err.println("Next    " + String.join(System.lineSeparator() + "        ", next));

        PrintWriter out = spec.commandLine().getOut();
        out.println("ready: " + what + " on " + cluster.bootstrapServers()
                + (dashboard == null ? "" : ", dashboard at " + dashboard));
        if (json) {
            JsonLine.print(
                    out,
                    facts -> facts.text("bootstrapServers", cluster.bootstrapServers())
                            .text("dashboard", dashboard)
                            .text("dataDir", data.toString())
                            .text("prefix", topics.prefix())
                            .texts("topics", inUse));
        }
    }
}
