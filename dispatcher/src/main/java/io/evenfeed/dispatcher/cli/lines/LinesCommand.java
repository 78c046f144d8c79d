package io.evenfeed.dispatcher.cli.lines;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "lines",
        description = "List each line's settings and state. Times are in the zone of the line's calendar.",
        footer = {
            "%nExamples:",
            "  evenfeed lines --line line-1",
            "  evenfeed lines --json > plant.jsonl    # 'evenfeed configure' reads this back"
        },
        modelTransformer = ClientOptions.Help.class)
public final class LinesCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--line", paramLabel = "NAME", description = "Show this line in detail, with its calendar.")
    private @Nullable String line;

    @Option(names = "--json", description = "Print each line's latest record as it is.")
    private boolean json;

    @Mixin
    private ClientOptions client;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        Cluster cluster = client.connect();
        Map<String, String> values =
                chosen(LinesTopic.latest(cluster, any -> true), cluster.topics().lines());
        if (values.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println("No lines yet. A line is listed once it has had settings, an order or a hold.");
        } else if (json) {
            values.values()
                    .forEach(value ->
                            out.println(Printable.of(value.replace('\n', ' ').replace('\r', ' '))));
        } else {
            List<LineRecord> lines = readable(values);
            LineTables tables = new LineTables(out, Instant.now());
            if (line == null) {
                tables.printAll(lines);
            } else {
                lines.forEach(tables::printDetail);
            }
        }
    }

    private Map<String, String> chosen(Map<String, String> all, String topic) {
        if (line == null) {
            return all;
        }
        String name = Names.of("--line", line);
        String value = all.get(name);
        if (value == null) {
            String hint = all.keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .map(near -> "did you mean " + near + "?")
                    .orElse("'evenfeed lines' lists those that it has");
            throw new Refusal("unknown-line", topic + " has no line " + name + "; " + hint);
        }
        return Map.of(name, value);
    }

    private List<LineRecord> readable(Map<String, String> values) {
        List<LineRecord> lines = new ArrayList<>();
        values.forEach((name, value) -> {
            try {
                lines.add(LineRecord.read(value));
            } catch (Refusal notOurs) {
                spec.commandLine()
                        .getErr()
                        .println(Printable.of("warning: the record of " + name + " cannot be read ("
                                + notOurs.getMessage() + "); --json prints it"));
            }
        });
        return lines;
    }
}
