package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.cli.options.CountArguments;
import io.evenfeed.dispatcher.cli.options.LayoutOptions;
import io.evenfeed.dispatcher.cli.output.Columns;
import io.evenfeed.dispatcher.cli.output.JsonLine;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.simulation.Disturbances;
import io.evenfeed.model.simulation.Layout;
import io.evenfeed.model.simulation.Outcome;
import io.evenfeed.model.simulation.Policy;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Compare even, batch and random release on a forking line, offline and without sequence rules.",
        footer = "%nExample: evenfeed simulate A=180 B=140 --trunk 30 --branch 50 --buffer 1")
public final class SimulateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PRODUCT=COUNT", description = "How many units of each product.")
    private List<String> pairs = List.of();

    @Mixin
    private LayoutOptions line;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public void run() {
        Counts counts = CountArguments.parse(pairs);
        Layout layout = line.layoutFor(counts);
        Disturbances disturbances = line.disturbances();
        Map<Policy, Outcome> outcomes = new EnumMap<>(Policy.class);
        for (Policy policy : Policy.values()) {
            outcomes.put(policy, Outcome.of(policy.release(counts, disturbances.draws()), layout, disturbances));
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLine.print(
                    out,
                    result -> result.counts("counts", counts)
                            .number("seed", disturbances.draws().seed())
                            .object(
                                    "policies",
                                    policies -> outcomes.forEach((policy, outcome) -> policies.object(
                                            JsonObject.wordFor(policy), figures -> write(figures, outcome)))));
        } else {
            print(out, counts, outcomes.values());
        }
    }

    private static void write(JsonObject json, Outcome outcome) {
        json.number("makespanSeconds", seconds(outcome.makespan()))
                .number("trunkBlockedSeconds", seconds(outcome.trunkBlocked()))
                .object(
                        "branchIdleSeconds",
                        idle -> outcome.idle().forEach((product, time) -> idle.number(product, seconds(time))))
                .number("longestQueue", outcome.longestQueue())
                .number("neverBlockingBuffer", outcome.neverBlockingBuffer());
    }

    private static void print(PrintWriter out, Counts counts, Collection<Outcome> outcomes) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), Arrays.stream(Policy.values()).map(JsonObject::wordFor))
                .toList());
        rows.add(row("Makespan, s", outcomes, outcome -> seconds(outcome.makespan())));
        rows.add(row("Trunk blocked, s", outcomes, outcome -> seconds(outcome.trunkBlocked())));
        for (String product : counts.withoutZeros().products()) {
            String label = "Branch " + Printable.of(product) + " idle, s";
            rows.add(row(label, outcomes, outcome -> seconds(outcome.idle().getOrDefault(product, 0L))));
        }
        rows.add(row("Longest queue", outcomes, Outcome::longestQueue));
        rows.add(row("Buffer that never blocks", outcomes, Outcome::neverBlockingBuffer));
        Columns.print(out, rows, column -> column > 0);
    }

    private static List<String> row(String label, Collection<Outcome> outcomes, Function<Outcome, Number> figure) {
        NumberFormat format = NumberFormat.getNumberInstance(Locale.ROOT);
        return Stream.concat(Stream.of(label), outcomes.stream().map(figure).map(format::format))
                .toList();
    }

    private static BigDecimal seconds(long millis) {
        return BigDecimal.valueOf(millis, 3);
    }
}
