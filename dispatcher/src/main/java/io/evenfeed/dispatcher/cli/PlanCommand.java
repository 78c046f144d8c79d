package io.evenfeed.dispatcher.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.io.IOException;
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

    @Option(names = "--full", description = "Print all of a long sequence.")
    private boolean full;

    @Option(names = "--json", description = "Print one JSON object, with the whole sequence.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Counts counts = CountArguments.parse(pairs);
        Planned planned = Sequencer.plan(counts);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            writeJson(out, counts, planned);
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
            Comparison.ofPlan(counts, planned.figures()).print(out);
        }
    }

    private void writeJson(PrintWriter out, Counts counts, Planned planned) throws IOException {
        Figures figures = planned.figures();
        try (JsonGenerator object = FiguresJson.open(out, counts, figures)) {
            if (explain) {
                new StepTable(counts).write(object);
            }
            object.writeArrayFieldStart("sequence");
            for (String product : planned.sequence()) {
                object.writeString(product);
            }
            object.writeEndArray();
            object.writeEndObject();
        }
        out.println();
    }
}
