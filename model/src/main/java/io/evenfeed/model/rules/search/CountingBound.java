package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import java.util.List;

/**
 * The fewest violations that any order of some units has of one rule, with no units before them. It is exact.
 *
 * @param selected how many units are in question
 * @param mostThatFit how many of them could keep the rule
 */
public record CountingBound(int selected, int mostThatFit, int leastViolations) {
    public static CountingBound of(Rule rule, List<Unit> units) {
        int selected = (int) units.stream().filter(rule::selects).count();
        if (rule.requirement() instanceof Requirement.AtMost limit) {
            return new CountingBound(
                    selected,
                    WindowBound.mostThatFit(limit, units.size()),
                    WindowBound.leastViolations(limit, units.size(), selected));
        }
        if (rule.requirement() instanceof Requirement.MinRun run) {
            boolean tooFew = selected > 0 && selected < run.units();
            return new CountingBound(selected, tooFew ? 0 : selected, tooFew ? run.units() - selected : 0);
        }
        return ofPairs(rule, (Requirement.NeverAfter) rule.requirement(), units);
    }

    /**
     * Only units that are both selected and not to be followed are a problem. One of them can go first, and one more can
     * follow each unit that the rule has nothing to do with.
     */
    private static CountingBound ofPairs(Rule rule, Requirement.NeverAfter pair, List<Unit> units) {
        int both = 0;
        int neither = 0;
        for (Unit unit : units) {
            boolean forbids = pair.products().contains(unit.product());
            both += forbids && rule.selects(unit) ? 1 : 0;
            neither += !forbids && !rule.selects(unit) ? 1 : 0;
        }
        return new CountingBound(both, neither + 1, Math.max(0, both - neither - 1));
    }
}
