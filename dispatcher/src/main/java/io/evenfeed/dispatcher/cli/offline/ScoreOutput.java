package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.files.sequences.Units;
import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Cycle;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Selection;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.plan.RuleSequencer;
import io.evenfeed.model.rules.plan.RuleWarning;
import io.evenfeed.model.rules.plan.RuledPlan;
import io.evenfeed.model.rules.plan.Violations;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Sequencer;
import io.evenfeed.model.sequencing.Sequencer.Goal;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code evenfeed score} says of one sequence, to a person or as JSON.
 *
 * @param planned the figures of the plan for the same counts, without rules
 * @param report null without rules
 */
record ScoreOutput(
        List<String> products,
        Cycle cycle,
        Figures scored,
        Figures planned,
        @Nullable RuleReport report,
        @Nullable BjorklundMeasures bjorklund) {
    private static final int LONGEST_SEARCHED = 40;

    static ScoreOutput of(Units sequence, List<Rule> given) {
        List<String> products = sequence.products();
        Cycle cycle = Cycle.of(products);
        RuleReport report = null;
        boolean optimal;
        if (given.isEmpty()) {
            optimal = isOptimal(cycle);
        } else {
            List<Rule> rules = AppliedRules.spelledAs(cycle.counts(), given);
            List<Unit> units = products.stream().map(Unit::of).toList();
            Violations violations = Violations.of(rules, units);
            report = new RuleReport(rules, violations, RuleWarning.of(rules, units));
            optimal = !needsAttributes(rules) && isOptimal(cycle, rules, violations);
        }
        Figures figures = cycle.figures();
        return new ScoreOutput(
                products,
                cycle,
                new Figures(figures.variance(), figures.lowerBound(), optimal, figures.maxDeviation()),
                Sequencer.plan(cycle.counts()).figures(),
                report,
                BjorklundMeasures.of(products, cycle));
    }

    /** A sequence has only products, so it may break such rules unseen. */
    static boolean needsAttributes(List<Rule> rules) {
        return rules.stream().anyMatch(rule -> rule.selection() instanceof Selection.Where);
    }

    /** Above the lower bound, a short cycle is still optimal if an exact search finds none with less variance. */
    private static boolean isOptimal(Cycle cycle) {
        Figures figures = cycle.figures();
        if (figures.optimal() || cycle.counts().total() > LONGEST_SEARCHED) {
            return figures.optimal();
        }
        Figures least = Sequencer.plan(cycle.counts(), Goal.VARIANCE_ONLY, 1, done -> {})
                .figures();
        return least.optimal() && least.variance().equals(figures.variance());
    }

    /** With a violation or above the lower bound, a short sequence is still optimal if it is as good as a proven plan. */
    private static boolean isOptimal(Cycle cycle, List<Rule> rules, Violations violations) {
        if (violations.total() == 0 && cycle.figures().optimal()) {
            return true;
        }
        if (cycle.counts().total() > LONGEST_SEARCHED) {
            return false;
        }
        RuledPlan best = RuleSequencer.plan(cycle.counts(), rules);
        return best.proven()
                && best.violations().byPriority().equals(violations.byPriority())
                && best.figures().variance().equals(cycle.variance());
    }

    void print(PrintWriter out, boolean full) {
        Listing listing = new Listing(out, full);
        listing.counts(cycle.counts());
        if (products.isEmpty()) {
            return;
        }
        out.println();
        listing.gaps(cycle);
        out.println();
        if (report == null) {
            Comparison.ofScore(cycle.counts(), scored, planned).print(out);
        } else {
            listing.units(Listed.of(products), report::marks);
            out.println();
            report.print(out, full);
            out.println();
            Comparison.ofRuledScore(cycle.counts(), scored, planned).print(out);
        }
        if (bjorklund != null) {
            out.println();
            bjorklund.print(out);
        }
    }

    void write(JsonObject object) {
        object.counts("counts", cycle.counts())
                .figures(scored)
                .fraction("batchVariance", Bounds.batch(cycle.counts()))
                .fraction("plannedVariance", planned.variance())
                .fraction("mean", cycle.mean())
                .object(
                        "gaps",
                        gaps -> cycle.counts()
                                .products()
                                .forEach(product -> gaps.object(
                                        product,
                                        sizes -> cycle.gaps(product)
                                                .forEach((gap, units) -> sizes.number(gap.toString(), units)))));
        if (bjorklund != null) {
            bjorklund.write(object);
        }
        if (report != null) {
            report.write(object);
        }
    }
}
