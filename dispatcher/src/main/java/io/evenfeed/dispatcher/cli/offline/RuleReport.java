package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.cli.output.RuleText;
import io.evenfeed.dispatcher.cli.output.Table;
import io.evenfeed.model.line.rules.RuleWarnings;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.plan.RuleWarning;
import io.evenfeed.model.rules.plan.Violations;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one sequence stands under its rules, for {@code plan} and {@code score}. */
final class RuleReport {
    private static final int MOST_POSITIONS_LISTED = 6;

    private final List<Rule> rules;
    private final Violations violations;
    private final List<RuleWarning> warnings;
    private final SortedMap<Integer, List<String>> rulesByPosition;

    RuleReport(List<Rule> rules, Violations violations, List<RuleWarning> warnings) {
        this.rules = rules;
        this.violations = violations;
        this.warnings = warnings;
        rulesByPosition = violations.rulesByPosition();
    }

    List<String> warningMessages() {
        return warnings.stream().map(RuleWarning::message).toList();
    }

    /** The rules whose violations are shown at this position, which counts from 0. */
    List<String> violatedAt(int position) {
        return rulesByPosition.getOrDefault(position, List.of());
    }

    boolean marks(int position) {
        return rulesByPosition.containsKey(position);
    }

    void print(PrintWriter out, boolean full) {
        Map<String, Integer> byRule = violations.byRule();
        new Table<>(rules)
                .column("Rule", Rule::name)
                .column("Asks for", RuleText::asks)
                .column("Priority", Rule::priority)
                .column("Violations", rule -> byRule.get(rule.name()))
                .column("At positions", rule -> positions(rule, full))
                .print(out, "");
    }

    void write(JsonObject json) {
        json.object("violations", byRule -> violations.byRule().forEach(byRule::number))
                .objects(
                        "marks",
                        rulesByPosition.entrySet(),
                        (item, mark) ->
                                item.number("position", mark.getKey() + 1).texts("violates", mark.getValue()));
        if (!warnings.isEmpty()) {
            json.objects("warnings", warnings, RuleReport::write);
        }
    }

    private static void write(JsonObject json, RuleWarning warning) {
        json.text("code", RuleWarnings.codeOf(warning).text())
                .text("message", warning.message())
                .text("rule", warning.rule());
        if (warning instanceof RuleWarning.CannotBeKept bound) {
            json.number("mostThatFit", bound.mostThatFit()).number("leastViolations", bound.leastViolations());
        }
    }

    private @Nullable String positions(Rule rule, boolean full) {
        List<Violations.Mark> marks = violations.marks().stream()
                .filter(mark -> mark.rule().equals(rule.name()))
                .toList();
        int listed = full ? marks.size() : Math.min(marks.size(), MOST_POSITIONS_LISTED);
        return marks.isEmpty()
                ? null
                : marks.subList(0, listed).stream()
                                .map(mark -> Integer.toString(mark.position() + 1))
                                .collect(Collectors.joining(", "))
                        + (listed < marks.size() ? " and " + (marks.size() - listed) + " more" : "");
    }
}
