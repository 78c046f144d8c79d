package io.evenfeed.dispatcher.cli;

import io.evenfeed.dispatcher.wire.JsonObject;
import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import io.evenfeed.model.sequencing.Sequencer.Goal;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        description = "Sequence a period offline, as the dispatcher would.",
        footer = "%nExample: evenfeed plan A=18 B=14 --explain")
final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PRODUCT=COUNT", description = "How many units of each product.")
    private List<String> pairs = List.of();

    @Option(names = "--explain", description = "Show the steps of the Euclidean Sequencing Algorithm.")
    private boolean explain;

    @Option(
            names = "--effort",
            paramLabel = "TIMES",
            converter = Values.Effort.class,
            description = "For more than two products: search so many times as long as the dispatcher. Default: 1.")
    private double effort = 1;

    @Option(
            names = "--variance-only",
            description = "For more than two products: least variance, however far a product strays from its share.")
    private boolean varianceOnly;

    @Option(names = "--full", description = "Print all of a long sequence.")
    private boolean full;

    @Option(names = "--json", description = "Print one JSON object, with the whole sequence.")
    private boolean json;

    @Override
    public Integer call() {
        Counts counts = CountArguments.parse(pairs);
        Planned planned;
        try (ProgressBar progress = new ProgressBar(spec.commandLine().getErr())) {
            planned =
                    Sequencer.plan(counts, varianceOnly ? Goal.VARIANCE_ONLY : Goal.WITHIN_ONE_UNIT, effort, progress);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLine.print(out, object -> write(object, counts, planned));
        } else {
            print(out, counts, planned);
        }
        return ExitCode.OK;
    }

    private void print(PrintWriter out, Counts counts, Planned planned) {
        Listing listing = new Listing(out, full);
        listing.counts(counts);
        if (explain) {
            out.println();
            new StepTable(counts).print(out);
        }
        if (counts.total() > 0) {
            out.println();
            listing.units(planned.sequence());
            out.println();
            Comparison.ofPlan(counts, planned.figures(), !varianceOnly).print(out);
        }
    }

    private void write(JsonObject object, Counts counts, Planned planned) {
        object.counts("counts", counts).figures(planned.figures()).fraction("batchVariance", Bounds.batch(counts));
        if (explain) {
            new StepTable(counts).write(object);
        }
        object.texts("sequence", planned.sequence());
    }
}
