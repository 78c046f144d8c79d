package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.Selection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies sequence rules to one period as a line does. */
final class AppliedRules {
    private AppliedRules() {}

    static void checkSize(@Nullable String period, int units) {
        if (units > RuleLimits.UNITS) {
            throw Limits.passed(
                    "%s has %,d units; the limit under sequence rules is %,d",
                    period == null ? "the period" : "period " + period, units, RuleLimits.UNITS);
        }
    }

    /** The rules, with each product in the spelling that the counts have for it. */
    static List<Rule> spelledAs(Counts counts, List<Rule> rules) {
        Map<String, String> known = new HashMap<>();
        counts.products().forEach(product -> known.put(product, product));
        counts.products().forEach(product -> known.putIfAbsent(Spelling.canonical(product), product));
        UnaryOperator<Set<String>> spell = names -> names.stream()
                .map(name -> known.getOrDefault(name, known.getOrDefault(Spelling.canonical(name), name)))
                .collect(Collectors.toSet());
        return rules.stream()
                .map(rule -> new Rule(
                        rule.name(),
                        rule.selection() instanceof Selection.Products selected
                                ? new Selection.Products(spell.apply(selected.products()))
                                : rule.selection(),
                        rule.requirement() instanceof Requirement.NeverAfter pair
                                ? new Requirement.NeverAfter(spell.apply(pair.products()))
                                : rule.requirement(),
                        rule.priority()))
                .toList();
    }
}
