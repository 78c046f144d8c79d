package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import java.util.List;
import java.util.function.Predicate;

/** Follows one rule through the moves of a search. Position 0 is the first unit that may move. */
public abstract sealed class RuleScorer permits WindowScorer, RunScorer, PairScorer {
    /** Takes the violations that are shown at a position. */
    public interface Sink {
        void accept(int position, int violations);
    }

    /** How many of the units before position 0 the arrays begin with. */
    final int offset;

    private int reach;

    /** The violations of the present order. */
    int violations;

    RuleScorer(int offset) {
        this.offset = offset;
    }

    public static RuleScorer of(Rule rule, List<Unit> before, List<Unit> units) {
        Requirement requirement = rule.requirement();
        List<Unit> reached = before.subList(Math.max(0, before.size() - requirement.reach()), before.size());
        int[] selected = flags(reached, units, rule::selects);
        RuleScorer scorer;
        if (requirement instanceof Requirement.AtMost limit) {
            scorer = new WindowScorer(reached.size(), selected, limit);
        } else if (requirement instanceof Requirement.MinRun run) {
            scorer = new RunScorer(reached.size(), selected, run.units());
        } else {
            Requirement.NeverAfter pair = (Requirement.NeverAfter) requirement;
            int[] forbidding = flags(reached, units, unit -> pair.products().contains(unit.product()));
            scorer = new PairScorer(reached.size(), selected, forbidding);
        }
        scorer.reach = requirement.reach();
        scorer.forEachViolation((position, violations) -> scorer.violations += violations);
        return scorer;
    }

    /** In the order of the positions. A position may come more than once. */
    public abstract void forEachViolation(Sink sink);

    /** How many more violations there would be after the move. */
    abstract int change(Move move);

    /** About how long {@link #change} takes, in the time of one window. */
    final int weight(Move move) {
        return 12 + reach * (move.kind == Move.Kind.SHIFT ? 10 : move.kind == Move.Kind.REVERSAL ? 4 : 1);
    }

    /** Brings the arrays in line with the move. */
    abstract void reorder(Move move);

    final void apply(Move move) {
        violations += change(move);
        reorder(move);
    }

    private static int[] flags(List<Unit> before, List<Unit> units, Predicate<Unit> test) {
        int[] flags = new int[before.size() + units.size()];
        int index = 0;
        for (List<Unit> part : List.of(before, units)) {
            for (Unit unit : part) {
                flags[index++] = test.test(unit) ? 1 : 0;
            }
        }
        return flags;
    }
}
