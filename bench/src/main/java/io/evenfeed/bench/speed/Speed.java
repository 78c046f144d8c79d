package io.evenfeed.bench.speed;

import io.evenfeed.bench.rig.Brokers;
import io.evenfeed.bench.rig.Folder;
import io.evenfeed.bench.rig.Node;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints the table of the performance page. A missed target is a row in it, not a failure. */
@Command(name = "speed", description = "Measure the jar on a real broker, each figure beside its baseline.")
public final class Speed implements Callable<Integer> {
    private static final String OBVIOUS = "Obvious application";

    enum Part {
        UNITS,
        ORDERS,
        IDLE,
        LATENCY,
        LINES,
        ITERATION,
        PLAN
    }

    /** A part that was not asked for is 0, or empty. */
    private record Results(double units, double orders, List<Idle> idle, List<Latency> latency) {}

    @Spec
    private CommandSpec spec;

    @Option(names = "--only", split = ",", description = "Of ${COMPLETION-CANDIDATES}. Default: all.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Override
    public Integer call() throws IOException, RunnerException, URISyntaxException {
        Table table = new Table(spec.commandLine().getOut());
        if (!Collections.disjoint(parts, EnumSet.range(Part.UNITS, Part.LINES))) {
            Path folder = Folder.forRun("speed");
            try (Brokers broker = new Brokers(folder, 1, List.of("-Xmx1g"))) {
                if (!Collections.disjoint(parts, EnumSet.range(Part.UNITS, Part.LATENCY))) {
                    againstTheObvious(folder, broker.servers(), table);
                }
                if (parts.contains(Part.LINES)) {
                    manyLines(folder, broker.servers(), table);
                }
            }
            Folder.delete(folder);
        }
        if (parts.contains(Part.ITERATION)) {
            iteration(table);
        }
        if (parts.contains(Part.PLAN)) {
            plan(table);
        }
        return 0;
    }

    private void againstTheObvious(Path folder, String servers, Table table) {
        Results theirs = measure(Subject.obvious(folder, servers, "obvious"), servers, false);
        double bare = parts.contains(Part.UNITS) ? Throughput.ofBareProducer(servers) : 0;
        Results ours = measure(Subject.evenfeed(folder, servers, "evenfeed"), servers, parts.contains(Part.IDLE));
        if (parts.contains(Part.UNITS)) {
            table.atLeast(0.7, "Units a second, large periods", ours.units(), "Bare producer", bare, "");
            table.atLeast(2, "The same", ours.units(), OBVIOUS, theirs.units(), "");
        }
        if (parts.contains(Part.ORDERS)) {
            table.atLeast(
                    1.5, "Orders a second, 300 units each, 1,000 lines", ours.orders(), OBVIOUS, theirs.orders(), "");
        }
        for (Latency latency : ours.latency()) {
            Latency baseline = theirs.latency().get(0);
            latency(table, "Order to first unit", latency.ofOrders(), baseline.ofOrders());
            latency(table, "Confirmation to next unit", latency.ofConfirmations(), baseline.ofConfirmations());
        }
        for (int i = 0; i < ours.idle().size(); i++) {
            String state = i == 0 ? "Idle" : "Next unit a minute away";
            table.under(3, state + ": share of a core", ours.idle().get(i).percentOfCore(), "%");
            table.none(state + ": transaction log records", (double)
                    ours.idle().get(i).transactionRecords());
        }
    }

    private Results measure(Subject subject, String servers, boolean withIdle) {
        try (subject) {
            double units = parts.contains(Part.UNITS) ? Throughput.unitsPerSecond(subject) : 0;
            double orders = parts.contains(Part.ORDERS) ? Throughput.ordersPerSecond(subject) : 0;
            List<Idle> idle = new ArrayList<>();
            if (withIdle) {
                idle.add(Idle.of(subject, servers));
                subject.send(Subject.order("slow", "p", 2).put("taktSeconds", 60));
                idle.add(Idle.of(subject, servers));
            }
            return new Results(
                    units, orders, idle, parts.contains(Part.LATENCY) ? List.of(Latency.of(subject)) : List.of());
        }
    }

    private static void latency(Table table, String measure, Samples ours, Samples theirs) {
        table.beside(measure + ", p50", ours.percentile(50), OBVIOUS, theirs.percentile(50), " ms");
        table.atMost(1, measure + ", p99", ours.percentile(99), OBVIOUS, theirs.percentile(99), " ms");
    }

    private static void manyLines(Path folder, String servers, Table table) {
        List<ManyLines> plants = new ArrayList<>();
        for (int lines : List.of(1_000, 10_000)) {
            try (Subject subject = Subject.evenfeed(folder, servers, "lines-" + lines)) {
                plants.add(ManyLines.of(subject, lines));
            }
        }
        ManyLines few = plants.get(0);
        ManyLines many = plants.get(1);
        double late = many.lateness().percentile(99);
        table.under(100, "Lateness, 10,000 lines at a 10 s takt, p99", late, " ms");
        table.atMost(2, "The same", late, "1,000 lines", few.lateness().percentile(99), " ms");
        table.atMost(10, "Live heap, 10,000 lines", many.heapMegabytes(), "1,000 lines", few.heapMegabytes(), " MB");
        table.atMost(
                10,
                "Start with restore, 10,000 lines",
                many.restoreSeconds(),
                "1,000 lines",
                few.restoreSeconds(),
                " s");
    }

    private static void iteration(Table table) throws RunnerException {
        RunResult esa = jmh("esa");
        table.atMost(
                1,
                "ESA iteration, a unit",
                esa.getPrimaryResult().getScore(),
                "Smooth round robin",
                jmh("smoothRoundRobin").getPrimaryResult().getScore(),
                " ns");
        table.none(
                "ESA iteration, bytes allocated a unit",
                Objects.requireNonNull(esa.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }

    private static RunResult jmh(String method) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("Iteration." + method + "$")
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }

    private static void plan(Table table) throws URISyntaxException {
        String classes = Path.of(OneLine.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        double least = millis(Node.java(List.of("-cp", classes, OneLine.class.getName())));
        String launcher =
                Path.of(Node.JAR).resolveSibling("../../evenfeed").normalize().toString();
        table.atMost(
                8,
                "`./evenfeed plan A=18 B=14`",
                millis(List.of(launcher, "plan", "A=18", "B=14")),
                "One line of Java",
                least,
                " ms");
        table.atMost(
                8,
                "The same by `java -jar`",
                millis(Node.java(List.of("-jar", Node.JAR, "plan", "A=18", "B=14"))),
                "One line of Java",
                least,
                " ms");
    }

    private static double millis(List<String> command) {
        Samples samples = new Samples();
        for (int run = 0; run < 15; run++) {
            long began = System.nanoTime();
            Node.outputOf(command);
            samples.add((System.nanoTime() - began) / 1e6);
        }
        return samples.percentile(50);
    }
}
