package io.evenfeed.model.rules.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.Naive;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.rules.NaiveRules;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.SampleRules;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.sequencing.Listed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The score that a move gets from the few places that it touches equals a count of the whole order. */
class MovesTest {
    private final Random random = new Random(4);

    @Test
    void everyKindOfRuleFollowsEveryKindOfMove() {
        for (int trial = 0; trial < 600; trial++) {
            Rule rule = SampleRules.randomRules(9, random).get(0);
            List<Unit> before = SampleRules.randomUnits(random.nextInt(10), random);
            List<Unit> units = new ArrayList<>(SampleRules.randomUnits(2 + random.nextInt(30), random));
            RuleScorer scorer = RuleScorer.of(rule, before, units);
            for (int step = 0; step < 40; step++) {
                scorer.apply(moveOf(units));

                assertThat(scorer.violations)
                        .as("%s %s", rule, units)
                        .isEqualTo(NaiveRules.violations(rule, before, units));
            }
        }
    }

    @Test
    void theSquaredGapsFollowEveryKindOfMoveBehindReleasedUnits() {
        for (int trial = 0; trial < 600; trial++) {
            List<String> released = products(SampleRules.randomUnits(random.nextInt(4), random));
            List<Unit> units = new ArrayList<>(SampleRules.randomUnits(2 + random.nextInt(14), random));
            GapScorer scorer =
                    new GapScorer(units, GapFrame.behind(Listed.of(released).trace(), units.size()));
            long ofReleasedAlone = squaredGaps(released, units) - scorer.squares;
            for (int step = 0; step < 40; step++) {
                scorer.apply(moveOf(units));

                assertThat(scorer.squares + ofReleasedAlone).isEqualTo(squaredGaps(released, units));
                assertThat(scorer.squares).isGreaterThanOrEqualTo(scorer.leastSquares());
            }
        }
    }

    @Test
    void movesAloneReachTheLeastViolationsOfBruteForce() {
        int optimal = 0;
        for (int trial = 0; trial < 100; trial++) {
            List<Rule> rules = SampleRules.randomRules(4, random);
            List<Unit> before = SampleRules.randomUnits(random.nextInt(4), random);
            List<Unit> units = SampleRules.randomUnits(8, random);
            RuleTask task = new RuleTask(rules, before, units, GapFrame.behind(Trace.EMPTY, units.size()), 0.1);

            List<Integer> order = RuleSearch.run(task, 0, done -> {}).order();

            long[] score = NaiveRules.score(
                    rules, before, order.stream().map(units::get).toList());
            long[] best = NaiveRules.bestScore(rules, before, units);
            assertThat(score).as("%s %s %s", rules, before, units).startsWith(best[0], best[1]);
            optimal += score[2] == best[2] ? 1 : 0;
        }
        assertThat(optimal).as("cases with the least squared gaps too").isGreaterThanOrEqualTo(95);
    }

    /** Draws a move, and makes it on the list by the JDK's own methods. */
    private Move moveOf(List<Unit> units) {
        int first = random.nextInt(units.size() - 1);
        int last = first + 1 + random.nextInt(units.size() - 1 - first);
        int middle = first + 1 + random.nextInt(last - first);
        switch (random.nextInt(3)) {
            case 0 -> {
                Collections.swap(units, first, last);
                return new Move().swap(first, last);
            }
            case 1 -> {
                Collections.reverse(units.subList(first, last + 1));
                return new Move().reverse(first, last + 1);
            }
            default -> {
                Collections.rotate(units.subList(first, last + 1), first - middle);
                return new Move().shift(first, middle, last + 1);
            }
        }
    }

    private static long squaredGaps(List<String> released, List<Unit> units) {
        return Naive.squaredGaps(
                Stream.concat(released.stream(), products(units).stream()).toList());
    }

    private static List<String> products(List<Unit> units) {
        return units.stream().map(Unit::product).toList();
    }
}
