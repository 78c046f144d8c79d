package io.evenfeed.model.rules.plan;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.search.GapFrame;
import io.evenfeed.model.rules.search.RuleSearch;
import io.evenfeed.model.rules.search.RuleTask;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.DoubleConsumer;

/**
 * Puts units in order under sequence rules: the fewest violations found, priority by priority, and then the least
 * variance. If the sequence that {@link Sequencer} gives keeps every rule, it is the result. The work is counted in moves,
 * so the same arguments give the same sequence on every machine.
 */
public final class RuleSequencer {
    /** The share of the progress that the search without rules is given. */
    private static final double EVEN_SHARE = 0.1;

    private RuleSequencer() {}

    /** For units without attributes. */
    public static RuledPlan plan(Counts counts, List<Rule> rules) {
        RuleLimits.check(rules, counts.total());
        return plan(Unit.allOf(counts), rules, 1, done -> {});
    }

    /**
     * The sequence of an undisturbed period, as a line that has released nothing releases it.
     *
     * @param units in any order of products. Units that are alike to every rule keep their order.
     * @param effort the work to spend, as a multiple of the default
     * @param progress is told the fraction done every few milliseconds, and may throw to end the search
     */
    public static RuledPlan plan(List<Unit> units, List<Rule> rules, double effort, DoubleConsumer progress) {
        RuleLimits.check(rules, units.size());
        Map<String, Queue<Integer>> byProduct = new HashMap<>();
        for (int unit = 0; unit < units.size(); unit++) {
            byProduct
                    .computeIfAbsent(units.get(unit).product(), product -> new ArrayDeque<>())
                    .add(unit);
        }
        Map<String, Integer> counts = new HashMap<>();
        byProduct.forEach((product, own) -> counts.put(product, own.size()));
        Planned even = Sequencer.plan(
                Counts.of(counts), Sequencer.Goal.WITHIN_ONE_UNIT, effort, done -> progress.accept(EVEN_SHARE * done));
        List<Integer> evenOrder = new ArrayList<>();
        even.sequence()
                .forEach(product -> evenOrder.add(
                        Objects.requireNonNull(byProduct.get(product)).remove()));

        List<Unit> evenUnits = evenOrder.stream().map(units::get).toList();
        Violations violations = Violations.of(rules, evenUnits);
        if (violations.total() == 0) {
            return new RuledPlan(
                    even.sequence(),
                    evenOrder,
                    violations,
                    even.sequence().trace().figures(false).optimal());
        }
        RuleSearch.Result found = RuleSearch.run(
                new RuleTask(rules, List.of(), evenUnits, GapFrame.behind(Trace.EMPTY, units.size()), effort),
                done -> progress.accept(EVEN_SHARE + (1 - EVEN_SHARE) * done));
        List<Integer> order = found.order().stream().map(evenOrder::get).toList();
        List<Unit> planned = order.stream().map(units::get).toList();
        return new RuledPlan(
                Listed.of(planned.stream().map(Unit::product).toList()),
                order,
                Violations.of(rules, planned),
                found.proven());
    }
}
