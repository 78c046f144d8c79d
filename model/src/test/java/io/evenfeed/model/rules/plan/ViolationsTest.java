package io.evenfeed.model.rules.plan;

import static io.evenfeed.model.rules.SampleRules.atMost;
import static io.evenfeed.model.rules.SampleRules.minRun;
import static io.evenfeed.model.rules.SampleRules.neverAfter;
import static io.evenfeed.model.rules.SampleRules.units;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.rules.NaiveRules;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.SampleRules;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.plan.Violations.Mark;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ViolationsTest {
    @Test
    void eachUnitOverTheLimitCountsInEachFullWindow() {
        Violations violations = Violations.of(List.of(atMost("A", 1, 3)), units("AAABBA"));

        assertThat(violations.marks()).containsExactly(new Mark(2, "A 1/3", 3));
        assertThat(Violations.of(List.of(atMost("A", 1, 3)), units("AA")).total())
                .isZero();
    }

    @Test
    void eachUnitThatARunLacksCountsAlsoAtTheEnds() {
        assertThat(Violations.of(List.of(minRun("AB", 3)), units("ACABACBB")).marks())
                .containsExactly(new Mark(0, "AB lots", 2), new Mark(7, "AB lots", 1));
    }

    @Test
    void aPairHasADirectionAndDoesNotGoRoundTheCycle() {
        assertThat(Violations.of(List.of(neverAfter("A", "C")), units("ACBCAC")).marks())
                .containsExactly(new Mark(4, "A after C", 1));
    }

    @Test
    void rulesReachBackOverEarlierUnits() {
        List<Rule> rules = List.of(atMost("A", 1, 2), minRun("A", 4), SampleRules.lesser(neverAfter("B", "A")));

        assertThat(Violations.of(rules, units("AAA"), units("AC")).byRule())
                .isEqualTo(Map.of("A 1/2", 1, "A lots", 0, "B after A", 0));
        assertThat(Violations.of(rules, units("AAA"), units("BC")).byPriority()).isEqualTo(Map.of(1, 1L, 2, 1L));
    }

    @Test
    void theCountEqualsTheNaiveOne() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            List<Rule> rules = SampleRules.randomRules(8, random);
            List<Unit> before = SampleRules.randomUnits(random.nextInt(12), random);
            List<Unit> units = SampleRules.randomUnits(random.nextInt(30), random);

            Map<String, Integer> byRule = Violations.of(rules, before, units).byRule();

            for (Rule rule : rules) {
                assertThat(byRule).containsEntry(rule.name(), NaiveRules.violations(rule, before, units));
            }
        }
    }
}
