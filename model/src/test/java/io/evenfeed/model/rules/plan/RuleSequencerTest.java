package io.evenfeed.model.rules.plan;

import static io.evenfeed.model.rules.SampleRules.atMost;
import static io.evenfeed.model.rules.SampleRules.lesser;
import static io.evenfeed.model.rules.SampleRules.minRun;
import static io.evenfeed.model.rules.SampleRules.neverAfter;
import static io.evenfeed.model.rules.SampleRules.units;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.Naive;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.rules.NaiveRules;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.SampleRules;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.sequencing.Sequencer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuleSequencerTest {
    @Test
    void twoProductsWhoseCycleKeepsTheRulesGetThatCycle() {
        Counts counts = Counts.of(Map.of("A", 180, "B", 140));

        for (List<Rule> rules : List.of(List.<Rule>of(), List.of(atMost("A", 2, 3), neverAfter("B", "B")))) {
            RuledPlan plan = RuleSequencer.plan(counts, rules);

            assertThat(plan.sequence())
                    .containsExactlyElementsOf(Sequencer.plan(counts).sequence());
            assertThat(plan.figures().optimal()).isTrue();
        }
    }

    @Test
    void aSmallPeriodGetsTheOptimumOfBruteForce() {
        Random random = new Random(3);
        int proofs = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<Rule> rules = SampleRules.randomRules(4, random);
            List<Unit> units = SampleRules.randomUnits(random.nextInt(8), random);

            RuledPlan plan = RuleSequencer.plan(units, rules, 1, done -> {});

            long[] score = NaiveRules.score(rules, List.of(), planned(plan, units));
            long[] best = NaiveRules.bestScore(rules, List.of(), units);
            assertThat(score).as("%s %s", rules, units).startsWith(best[0], best[1]);
            assertThat(plan.violations().total()).isEqualTo(best[0] + best[1]);
            if (plan.proven()) {
                assertThat(score).isEqualTo(best);
                proofs++;
            }
        }
        assertThat(proofs).isGreaterThan(180);
    }

    @Test
    void lotsAreNoLongerThanNeededAndEvenlySpread() {
        assertThat(word(plan("A".repeat(40) + "B".repeat(60), minRun("A", 4)))).matches("B*(AAAAB{6}){9}AAAAB*");
        assertThat(word(plan("A".repeat(42) + "B".repeat(60), minRun("A", 4)))).matches("B*(A{4,6}B+){9}A{4,6}B*");
        assertThat(word(plan("ABC".repeat(30), minRun("A", 5), minRun("B", 5), minRun("C", 5))))
                .matches("((.)\\2{4}(?!\\2))+");
    }

    @Test
    void aLesserRuleGivesWay() {
        RuledPlan plan = plan("A".repeat(20) + "B".repeat(20), lesser(atMost("A", 1, 2)), minRun("A", 4));

        assertThat(plan.violations().byPriority()).isEqualTo(Map.of(1, 0L, 2, 15L));
        assertThat(plan.figures().optimal()).isFalse();
    }

    @Test
    void theLeastVarianceIsNotCalledOptimalWhileFewerViolationsAreNotRuledOut() {
        RuledPlan plan = plan("AB".repeat(20), atMost("A", 1, 2), lesser(minRun("B", 2)));

        assertThat(plan.violations().total()).isPositive();
        assertThat(plan.figures().optimal()).isFalse();
    }

    @Test
    void withWhereTheSearchChoosesTheUnitsAndKeepsTheOrderOfLikeOnes() {
        List<Unit> units = new ArrayList<>(Collections.nCopies(20, new Unit("A", SampleRules.RED)));
        units.addAll(units("A".repeat(10) + "B".repeat(30)));

        RuledPlan plan = RuleSequencer.plan(units, List.of(SampleRules.redAtMost(1, 3)), 0.05, done -> {});

        assertThat(NaiveRules.violations(SampleRules.redAtMost(1, 3), List.of(), planned(plan, units)))
                .isZero();
        assertThat(plan.order().stream().filter(unit -> unit < 20)).isSorted();
        assertThat(plan.order().stream().filter(unit -> unit >= 30)).isSorted();
    }

    /** Instance 4/72 of CSPLib's problem 001, proposed by Barbara Smith (CC BY 4.0). It is hard, and can be satisfied. */
    @Test
    void aPublishedInstanceIsSolvedInTheSameWayOnEveryMachine() {
        int[] counts = {6, 10, 2, 2, 8, 15, 1, 5, 2, 3, 2, 1, 8, 3, 10, 4, 4, 2, 4, 6, 1, 1};
        List<Unit> units = IntStream.range(0, counts.length)
                .mapToObj(product -> units(("" + (char) ('a' + product)).repeat(counts[product])))
                .flatMap(List::stream)
                .toList();
        List<Rule> rules = List.of(
                atMost("abciklnorstuv", 1, 2),
                atMost("bcdfglmpstv", 2, 3),
                atMost("bdghijkluv", 1, 3),
                atMost("aeghimntv", 2, 5),
                atMost("clnpqruv", 1, 5));

        RuledPlan plan = RuleSequencer.plan(units, rules, 1, done -> {});

        assertThat(NaiveRules.score(rules, List.of(), planned(plan, units))).startsWith(0, 0);
        assertThat(word(plan))
                .isEqualTo(
                        "vmofshtqbfaebpomkmrfbetjspahofleombqshafcjtebpomifodnebfohnfkfamrfbetqbfagopbetjqshomufafifcebmofndt");
    }

    @Test
    void progressCanEndTheSearch() {
        assertThatThrownBy(() -> RuleSequencer.plan(units("AB".repeat(50)), List.of(minRun("A", 3)), 1, done -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void tooManyUnitsAreRefused() {
        assertThatThrownBy(() -> RuleSequencer.plan(Counts.of(Map.of("A", 100_000, "B", 1)), List.of(minRun("A", 3))))
                .hasMessage("there are 100,001 units; the limit under sequence rules is 100,000");
    }

    private static RuledPlan plan(String word, Rule... rules) {
        return RuleSequencer.plan(units(word), List.of(rules), 0.1, done -> {});
    }

    private static String word(RuledPlan plan) {
        return String.join("", plan.sequence());
    }

    private static List<Unit> planned(RuledPlan plan, List<Unit> units) {
        assertThat(plan.order()).doesNotHaveDuplicates().hasSameSizeAs(units);
        List<Unit> planned = plan.order().stream().map(units::get).toList();
        assertThat(planned.stream().map(Unit::product)).isEqualTo(Naive.list(plan.sequence()));
        return planned;
    }
}
