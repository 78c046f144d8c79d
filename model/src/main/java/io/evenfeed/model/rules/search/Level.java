package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The rules of one priority. */
final class Level {
    private static final Comparator<RuleScorer> BROKEN_FIRST = Comparator.comparing(scorer -> scorer.violations == 0);

    /** A rule that is kept can only get worse. So with the broken ones first, most moves are refused after a few rules. */
    private final RuleScorer[] scorers;

    private final RuleScorer[] shortestFirst;
    private long violations;
    private long weightScored;

    Level(List<Rule> rules, List<Unit> before, List<Unit> units) {
        shortestFirst = rules.stream()
                .sorted(Comparator.comparingInt(rule -> rule.requirement().reach()))
                .map(rule -> RuleScorer.of(rule, before, units))
                .toArray(RuleScorer[]::new);
        scorers = shortestFirst.clone();
        violations =
                Arrays.stream(scorers).mapToLong(scorer -> scorer.violations).sum();
        Arrays.sort(scorers, BROKEN_FIRST);
    }

    /** No order has fewer violations. Units before can only add to them, except that they can make up a short lot. */
    static long leastViolations(List<Rule> rules, List<Unit> before, List<Unit> units) {
        return rules.stream()
                .filter(rule -> !(rule.requirement() instanceof Requirement.MinRun)
                        || before.isEmpty()
                        || !rule.selects(before.get(before.size() - 1)))
                .mapToLong(rule -> CountingBound.of(rule, units).leastViolations())
                .sum();
    }

    long violations() {
        return violations;
    }

    /** The weight of the rules that were scored since the last call. */
    long takeWeightScored() {
        long weight = weightScored;
        weightScored = 0;
        return weight;
    }

    /** How many more violations there would be after the move. Above {@code tolerated}, only that much is certain. */
    int change(Move move, int tolerated) {
        int change = 0;
        long curable = violations;
        for (RuleScorer scorer : scorers) {
            change += scorer.change(move);
            weightScored += scorer.weight(move);
            curable -= scorer.violations;
            if (change - curable > tolerated) {
                break;
            }
        }
        return change;
    }

    void apply(Move move) {
        boolean reorder = false;
        violations = 0;
        for (RuleScorer scorer : scorers) {
            boolean wasKept = scorer.violations == 0;
            scorer.apply(move);
            weightScored += scorer.weight(move);
            reorder |= wasKept != (scorer.violations == 0);
            violations += scorer.violations;
        }
        if (reorder) {
            System.arraycopy(shortestFirst, 0, scorers, 0, scorers.length);
            Arrays.sort(scorers, BROKEN_FIRST);
        }
    }

    void forEachViolation(RuleScorer.Sink sink) {
        for (RuleScorer scorer : scorers) {
            if (scorer.violations > 0) {
                scorer.forEachViolation(sink);
            }
        }
    }
}
