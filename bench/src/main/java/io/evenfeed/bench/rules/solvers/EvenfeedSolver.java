package io.evenfeed.bench.rules.solvers;

import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.Ratio;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Selection;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.plan.RuleSequencer;
import io.evenfeed.model.rules.plan.RuledPlan;
import io.evenfeed.model.sequencing.Sequencer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times whole calls of {@link RuleSequencer#plan}. */
public final class EvenfeedSolver {
    /** Half a second is first tried at half the default effort, which is too much for a day that uses all its moves. */
    private static final double FIRST_EFFORT_A_SECOND = 1;

    private static final int TRIES = 8;

    private EvenfeedSolver() {}

    /** The order from which Evenfeed's search starts at the default effort. */
    public static List<String> evenOrder(Day day) {
        List<String> order = new ArrayList<>();
        Sequencer.plan(day.counts(), Sequencer.Goal.WITHIN_ONE_UNIT, 1, done -> {})
                .sequence()
                .forEach(order::add);
        return order;
    }

    public static Solution atEffort(Day day, double effort) {
        List<Unit> units = new ArrayList<>();
        day.counts().asMap().forEach((product, count) -> units.addAll(Collections.nCopies(count, Unit.of(product))));
        List<Rule> rules = new ArrayList<>();
        for (Ratio ratio : day.ratios()) {
            rules.add(new Rule(
                    "rule-" + rules.size(),
                    new Selection.Products(ratio.products()),
                    new Requirement.AtMost(ratio.atMost(), ratio.in()),
                    ratio.priority()));
        }
        long began = System.nanoTime();
        RuledPlan plan = RuleSequencer.plan(units, rules, effort, done -> {});
        double seconds = Solution.secondsSince(began);
        List<String> order = new ArrayList<>();
        plan.sequence().forEach(order::add);
        return new Solution(order, seconds);
    }

    /**
     * Evenfeed counts moves and not time, so this lowers the effort until a call fits. Only the time decides which call
     * counts, and never its result. If no call fits, the last one is returned with the time that it took.
     */
    public static Solution within(Day day, double seconds) {
        double effort = FIRST_EFFORT_A_SECOND * seconds;
        Solution solution = atEffort(day, effort);
        for (int tries = 1; tries < TRIES && solution.seconds() > seconds; tries++) {
            effort *= 0.9 * seconds / solution.seconds();
            solution = atEffort(day, effort);
        }
        return solution;
    }
}
