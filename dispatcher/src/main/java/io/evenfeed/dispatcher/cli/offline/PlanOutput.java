package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.files.sequences.PlannedUnit;
import io.evenfeed.model.sequencing.Sequence;
import java.io.PrintWriter;
import java.util.List;

/** What {@code plan} says of one period: to a person, as JSON, or in a release list. */
sealed interface PlanOutput permits EvenPlanOutput, RuledPlanOutput {
    Sequence sequence();

    /** Empty for a plan without rules, which knows only products. */
    List<PlannedUnit> units();

    /** Those that {@link #write} includes, for the other formats to show on standard error. */
    List<String> warnings();

    void print(PrintWriter out, boolean full);

    void write(JsonObject object);
}
