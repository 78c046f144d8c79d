package io.evenfeed.dispatcher.http;

import io.evenfeed.client.input.RulesMessage;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.dispatcher.board.RuleFigures;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.rules.PeriodRules;
import io.evenfeed.model.line.rules.RuleWarnings;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.plan.RuleSequencer;
import io.evenfeed.model.rules.plan.RuleWarning;
import io.evenfeed.model.rules.plan.RuledPlan;
import io.evenfeed.model.rules.plan.Violations;
import io.evenfeed.model.rules.search.RuleTask;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sequence rules of a what-if plan, with the units that they are tried on. The limits are lower than a line's. */
record WhatIfRules(List<Rule> rules, List<Unit> units) {
    private static final int MOST_CHARACTERS = 16_000;
    private static final int MOST_RULES = 20;
    private static final int MOST_UNITS = 10_000;

    /** They take about a second. */
    private static final double MOST_MOVES = 15_000_000;

    /** {@code json} is the list as an order has it. */
    static List<Rule> read(String json) {
        if (json.length() > MOST_CHARACTERS) {
            throw Limits.passed(
                    "sequenceRules has %,d characters; the planner's limit is %,d", json.length(), MOST_CHARACTERS);
        }
        List<Rule> rules = RulesMessage.read(JsonText.parse(json));
        if (rules.size() > MOST_RULES) {
            throw Limits.passed(
                    "there are %d sequence rules; the planner's limit is %d, and evenfeed plan takes more",
                    rules.size(), MOST_RULES);
        }
        return rules;
    }

    static WhatIfRules of(List<Rule> rules, Counts counts) {
        if (counts.total() > MOST_UNITS) {
            throw Limits.passed(
                    "there are %,d units; the planner's limit under sequence rules is %,d, and evenfeed plan takes more",
                    counts.total(), MOST_UNITS);
        }

        return new WhatIfRules(PeriodRules.spelled(rules, KnownProducts.in(counts)), Unit.allOf(counts));
    }

    /** The share of the dispatcher's work that takes about a second. */
    double effort() {
        return Math.min(1, MOST_MOVES / RuleTask.movesFor(units.size()));
    }

    /** The effort is an estimate, so a search that passes the timeout is refused. It never returns half a result. */
    RuledPlan plan(Duration timeout) {
        long start = System.nanoTime();
        return RuleSequencer.plan(units, rules, effort(), done -> {
            if (System.nanoTime() - start >= timeout.toNanos()) {
                throw Limits.passed(
                        "the search has passed the planner's limit of %d s; give fewer rules or units, or use evenfeed plan",
                        timeout.toSeconds());
            }
        });
    }

    /** The counts are those of the whole plan, and the marks those of its first {@code unitsShown} units. */
    void write(JsonObject json, Violations violations, int unitsShown) {
        Map<String, Long> byRule = new LinkedHashMap<>();
        violations.byRule().forEach((rule, count) -> byRule.put(rule, (long) count));
        List<RuleFigures.Mark> marks = new ArrayList<>();
        violations
                .rulesByPosition()
                .headMap(unitsShown)
                .forEach((position, names) -> marks.add(new RuleFigures.Mark(position + 1L, names)));
        RuleFields.write(json.number("violations", violations.total()), new RuleFigures(byRule, marks));
        WarningMessage.write(
                json,
                RuleWarning.of(rules, units).stream()
                        .map(warning ->
                                new WarningMessage(RuleWarnings.codeOf(warning).text(), warning.message()))
                        .toList());
    }
}
