package io.evenfeed.bench.speed;

import io.evenfeed.bench.rig.Brokers;
import io.evenfeed.bench.rig.Folder;
import io.evenfeed.bench.rig.Node;
import io.evenfeed.bench.rig.Wait;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the table of the sizing guide. */
@Command(name = "sizing", description = "Measure what more partitions and a second instance change.")
public final class Sizing implements Callable<Integer> {
    /** A new instance is ready before it has its share of the lines. */
    private static final long REBALANCE_MILLIS = 10_000;

    private record Shape(int partitions, List<Node> instances, DoubleSupplier confirmations) {}

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Path folder = Folder.forRun("sizing");
        try (Brokers broker = new Brokers(folder, 1, List.of("-Xmx1g"))) {
            Stage stage = new Stage(folder, broker.servers());
            try (Subject one = stage.evenfeed("one", 1);
                    Subject four = stage.evenfeed("four", 4);
                    Subject sixteen = stage.evenfeed("sixteen", 16);
                    Subject pair = stage.evenfeed("pair", 4);
                    Node second = stage.dispatcher("pair", "second")) {
                Wait.millis(REBALANCE_MILLIS);
                print(List.of(
                        shape(1, one, one.process),
                        shape(4, four, four.process),
                        shape(16, sixteen, sixteen.process),
                        shape(4, pair, pair.process, second)));
            }
        }
        Folder.delete(folder);
        return 0;
    }

    private static Shape shape(int partitions, Subject subject, Node... instances) {
        return new Shape(partitions, List.of(instances), new Load(subject).confirmationsPerSecond());
    }

    private void print(List<Shape> shapes) {
        List<Double> rates =
                Rounds.medians(8, shapes.stream().map(Shape::confirmations).toArray(DoubleSupplier[]::new));
        PrintWriter out = spec.commandLine().getOut();
        out.println("| Partitions | Instances | Confirmations a second | Resident memory of an instance |");
        out.println("|--:|--:|--:|--:|");
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i);
            out.printf(
                    Locale.ROOT,
                    "| %d | %d | %,.0f | %d MB |%n",
                    shape.partitions(),
                    shape.instances().size(),
                    rates.get(i),
                    residentMegabytes(shape.instances().get(0)));
        }
    }

    private static long residentMegabytes(Node process) {
        String kilobytes = Node.outputOf(List.of("ps", "-o", "rss=", "-p", String.valueOf(process.pid())));
        return Long.parseLong(kilobytes.strip()) / 1024;
    }
}
