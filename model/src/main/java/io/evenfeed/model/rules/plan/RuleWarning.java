package io.evenfeed.model.rules.plan;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.Selection;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.search.CountingBound;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What counting alone shows about a rule, whatever the order of the units. */
public sealed interface RuleWarning {
    /** The rule's name. */
    String rule();

    String message();

    /** No unit is selected, which is often a misspelt name. */
    record SelectsNothing(String rule, String message) implements RuleWarning {}

    /**
     * No order of the units keeps the rule.
     *
     * @param selected how many units are in question
     * @param mostThatFit how many of them would keep the rule; 0 for a lot that is too small
     * @param leastViolations the fewest of any order, if this were the only rule
     */
    record CannotBeKept(String rule, int selected, int mostThatFit, int leastViolations, String message)
            implements RuleWarning {}

    /** The warnings for these units by themselves, in the order of the rules. */
    static List<RuleWarning> of(List<Rule> rules, List<Unit> units) {
        RuleLimits.check(rules, units.size());
        List<RuleWarning> warnings = new ArrayList<>();
        for (Rule rule : rules) {
            CountingBound bound = CountingBound.of(rule, units);
            if (bound.leastViolations() > 0) {
                warnings.add(new CannotBeKept(
                        rule.name(),
                        bound.selected(),
                        bound.mostThatFit(),
                        bound.leastViolations(),
                        whyNot(rule, bound, units.size())));
            } else if (!units.isEmpty() && units.stream().noneMatch(rule::selects)) {
                warnings.add(new SelectsNothing(rule.name(), selectsNothing(rule)));
            }
        }
        return warnings;
    }

    private static String selectsNothing(Rule rule) {
        return "the rule " + Refusal.brief(rule.name()) + " selects no unit: "
                + (rule.selection() instanceof Selection.Where
                        ? "no work order has the attributes in its where"
                        : "none of its products is among the units");
    }

    private static String whyNot(Rule rule, CountingBound bound, int units) {
        String cause;
        if (rule.requirement() instanceof Requirement.AtMost limit) {
            cause = String.format(
                    Locale.ROOT,
                    "it selects %,d of %,d units, and at %d in %d the most that fit is %,d",
                    bound.selected(),
                    units,
                    limit.atMost(),
                    limit.in(),
                    bound.mostThatFit());
        } else if (rule.requirement() instanceof Requirement.MinRun run) {
            cause = String.format(
                    Locale.ROOT,
                    "it selects %,d of %,d units, and a run needs %d",
                    bound.selected(),
                    units,
                    run.units());
        } else {
            cause = String.format(
                    Locale.ROOT,
                    "%,d of %,d units may not follow each other, and the most that the others can keep apart is %,d",
                    bound.selected(),
                    units,
                    bound.mostThatFit());
        }
        return String.format(
                Locale.ROOT,
                "the rule %s cannot be kept: %s. Every order has at least %,d %s",
                Refusal.brief(rule.name()),
                cause,
                bound.leastViolations(),
                bound.leastViolations() == 1 ? "violation" : "violations");
    }
}
