package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.dispatcher.cli.output.Table;
import io.evenfeed.files.sequences.PlannedUnit;
import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.plan.RuleSequencer;
import io.evenfeed.model.rules.plan.RuleWarning;
import io.evenfeed.model.rules.plan.RuledPlan;
import io.evenfeed.model.sequencing.Esa;
import io.evenfeed.model.sequencing.Sequence;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The plan of a period under sequence rules. */
record RuledPlanOutput(Order order, RuledPlan plan, List<PlannedUnit> units, RuleReport report, boolean explain)
        implements PlanOutput {
    private static final int MOST_ROWS = 30;

    static RuledPlanOutput of(Order order, List<Rule> given, double effort, DoubleConsumer progress, boolean explain) {
        List<Rule> rules = AppliedRules.spelledAs(order.counts(), given);
        List<OrderedUnit> ordered = OrderedUnit.allOf(order);
        List<Unit> seen = ordered.stream().map(OrderedUnit::unit).toList();
        RuledPlan plan = RuleSequencer.plan(seen, rules, effort, progress);
        RuleReport report = new RuleReport(rules, plan.violations(), RuleWarning.of(rules, seen));
        List<PlannedUnit> units = new ArrayList<>();
        for (int position = 0; position < ordered.size(); position++) {
            OrderedUnit unit = ordered.get(plan.order().get(position));
            units.add(new PlannedUnit(
                    position + 1, unit.unit().product(), unit.workOrder(), unit.serial(), report.violatedAt(position)));
        }
        return new RuledPlanOutput(order, plan, units, report, explain);
    }

    @Override
    public Sequence sequence() {
        return plan.sequence();
    }

    @Override
    public List<String> warnings() {
        return report.warningMessages();
    }

    @Override
    public void print(PrintWriter out, boolean full) {
        Counts counts = order.counts();
        Listing listing = new Listing(out, full);
        listing.counts(counts);
        if (explain) {
            out.println();
            if (departsFromEsa()) {
                out.println("There is no step table: the rules take this plan away from ESA's cycle.");
            } else {
                new StepTable(counts).print(out);
            }
        }
        if (units.isEmpty()) {
            return;
        }
        out.println();
        listing.units(plan.sequence(), report::marks);
        if (order.workOrders() != null) {
            out.println();
            int shown = full ? units.size() : Math.min(units.size(), MOST_ROWS);
            printWorkOrders(out, units.subList(0, shown));
            listing.more("", units.size() - shown, "unit");
        }
        out.println();
        report.print(out, full);
        out.println();
        Comparison.ofRuledPlan(counts, plan.figures()).print(out);
    }

    @Override
    public void write(JsonObject object) {
        Counts counts = order.counts();
        object.counts("counts", counts).figures(plan.figures()).fraction("batchVariance", Bounds.batch(counts));
        report.write(object);
        if (explain) {
            object.steps(departsFromEsa() ? Counts.NONE : counts);
        }
        object.texts("sequence", plan.sequence());
        if (order.workOrders() != null) {
            object.objects(
                    "units",
                    units,
                    (item, unit) -> item.number("position", unit.position())
                            .text("product", unit.product())
                            .text("workOrder", unit.workOrder())
                            .text("serial", unit.serial()));
        }
    }

    private boolean departsFromEsa() {
        if (order.counts().variety() != 2) {
            return false;
        }
        Sequence cycle = Esa.of(order.counts()).cycle();
        return IntStream.range(0, units.size())
                .anyMatch(position ->
                        !cycle.at(position).equals(units.get(position).product()));
    }

    private static void printWorkOrders(PrintWriter out, List<PlannedUnit> units) {
        new Table<>(units)
                .column("Position", PlannedUnit::position)
                .column("Product", PlannedUnit::product)
                .column("Work order", PlannedUnit::workOrder)
                .column("Serial", PlannedUnit::serial)
                .column("Violates", unit -> Table.names(unit.violates()))
                .print(out, "");
    }
}
