package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.files.sequences.PlannedUnit;
import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequence;
import java.io.PrintWriter;
import java.util.List;

/** The plan of a period without sequence rules. */
record EvenPlanOutput(Counts counts, Planned planned, boolean withinOneUnit, boolean explain) implements PlanOutput {
    @Override
    public Sequence sequence() {
        return planned.sequence();
    }

    @Override
    public List<PlannedUnit> units() {
        return List.of();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public void print(PrintWriter out, boolean full) {
        Listing listing = new Listing(out, full);
        listing.counts(counts);
        if (explain) {
            out.println();
            new StepTable(counts).print(out);
        }
        if (counts.total() > 0) {
            out.println();
            listing.units(planned.sequence(), position -> false);
            out.println();
            Comparison.ofPlan(counts, planned.figures(), withinOneUnit).print(out);
        }
    }

    @Override
    public void write(JsonObject object) {
        object.counts("counts", counts).figures(planned.figures()).fraction("batchVariance", Bounds.batch(counts));
        if (explain) {
            object.steps(counts);
        }
        object.texts("sequence", planned.sequence());
    }
}
