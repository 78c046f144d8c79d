package io.evenfeed.dispatcher.cli.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Follower;
import io.evenfeed.dispatcher.cli.lifecycle.Service;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.dispatcher.cli.options.Converters;
import io.evenfeed.dispatcher.cli.output.Printable;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "tail",
        description = "Follow the feed, schedule, monitor, lines or rejected topic. Shows committed records only.",
        modelTransformer = ClientOptions.Help.class)
public final class TailCommand implements Runnable {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int EMPTY_POLLS_BEFORE_CHECK = 25;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "TOPIC",
            converter = TailedTopic.Name.class,
            description = "feed, schedule, monitor, lines or rejected.")
    private TailedTopic topic = TailedTopic.FEED;

    @Option(names = "--line", paramLabel = "LINE", description = "Show this line only.")
    private @Nullable String line;

    @Option(names = "--from-end", description = "Skip what is there already.")
    private boolean fromEnd;

    @Option(names = "--no-follow", description = "Stop at the end instead of waiting for more.")
    private boolean noFollow;

    @Option(
            names = "--max",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Stop after N records.")
    private long max = Long.MAX_VALUE;

    @Option(names = "--json", description = "Print each record's JSON value as it is.")
    private boolean json;

    @Mixin
    private ClientOptions client;

    private long shown;

    @Override
    public void run() {
        Cluster cluster = client.connect();
        String name = topic.nameIn(cluster.topics());
        Service.run(service -> {
            Follower follower =
                    service.closeAtEnd(fromEnd ? Follower.fromEnd(cluster, name) : Follower.fromStart(cluster, name));
            if (!noFollow && max == Long.MAX_VALUE) {
                spec.commandLine()
                        .getErr()
                        .println("Following " + name + " at " + cluster.bootstrapServers() + "; Ctrl-C stops.");
            }
            follow(cluster, follower, service::stopping);
            service.stop();
        });
    }

    private void follow(Cluster cluster, Follower follower, BooleanSupplier stopping) {
        int emptyPolls = 0;
        while (shown < max && !stopping.getAsBoolean() && !(noFollow && follower.caughtUp())) {
            ConsumerRecords<byte[], byte[]> records = follower.poll(POLL);
            print(records);
            emptyPolls = records.isEmpty() ? emptyPolls + 1 : 0;
            // Following continues through a restart of the cluster. With --no-follow, an outage must end the command.
            if (noFollow && emptyPolls == EMPTY_POLLS_BEFORE_CHECK) {
                cluster.check();
                emptyPolls = 0;
            }
        }
    }

    private void print(ConsumerRecords<byte[], byte[]> records) {
        PrintWriter out = spec.commandLine().getOut();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            if (shown < max && record.value() != null && isWanted(record.key())) {
                String value = new String(record.value(), UTF_8);
                out.print(Printable.of(
                        json ? value.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ') : topic.describe(value)));
                out.print(System.lineSeparator());
                shown++;
            }
        }
        out.flush();
    }

    private boolean isWanted(byte @Nullable [] key) {
        return line == null || (key != null && topic.isKeyOf(line, new String(key, UTF_8)));
    }
}
