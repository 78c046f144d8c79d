package io.evenfeed.model.rules.plan;

import static io.evenfeed.model.rules.SampleRules.atMost;
import static io.evenfeed.model.rules.SampleRules.units;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.rules.NaiveRules;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.SampleRules;
import io.evenfeed.model.rules.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RuleWarningTest {
    @Test
    void tooManyUnitsForARatioAreExplained() {
        assertThat(RuleWarning.of(List.of(atMost("A", 1, 3)), units("A".repeat(40) + "B".repeat(60))))
                .containsExactly(new RuleWarning.CannotBeKept(
                        "A 1/3",
                        40,
                        34,
                        16,
                        "the rule A 1/3 cannot be kept: it selects 40 of 100 units, and at 1 in 3 the most that fit is 34."
                                + " Every order has at least 16 violations"));
    }

    @Test
    void aRuleThatSelectsNothingIsNamed() {
        assertThat(RuleWarning.of(
                        List.of(atMost("A", 1, 2), atMost("Z", 1, 2), SampleRules.redAtMost(1, 2)), units("AB")))
                .extracting(RuleWarning::message)
                .containsExactly(
                        "the rule Z 1/2 selects no unit: none of its products is among the units",
                        "the rule red selects no unit: no work order has the attributes in its where");
    }

    @Test
    void theLeastViolationsOfAnyRuleAreThoseOfBruteForce() {
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            List<Rule> rule = SampleRules.randomRules(5, random).subList(0, 1);
            List<Unit> units = SampleRules.randomUnits(1 + random.nextInt(7), random);
            long[] best = NaiveRules.bestScore(rule, List.of(), units);

            assertThat(leastViolations(rule.get(0), units))
                    .as("%s %s", rule, units)
                    .isEqualTo(best[0] + best[1]);
        }
    }

    @Test
    void theLeastViolationsOfARatioAreExactForLongSequences() {
        for (int in = 2; in <= 8; in++) {
            for (int atMost = 1; atMost < in; atMost++) {
                for (int size = 1; size <= 6 * in; size++) {
                    int[] least = leastBySelected(atMost, in, size);
                    for (int selected = 0; selected <= size; selected++) {
                        List<Unit> units = units("A".repeat(selected) + "B".repeat(size - selected));
                        assertThat(leastViolations(atMost("A", atMost, in), units))
                                .as("%d of %d at %d in %d", selected, size, atMost, in)
                                .isEqualTo(least[selected]);
                    }
                }
            }
        }
    }

    private static int leastViolations(Rule rule, List<Unit> units) {
        return RuleWarning.of(List.of(rule), units).stream()
                .mapToInt(warning -> warning instanceof RuleWarning.CannotBeKept why ? why.leastViolations() : 0)
                .sum();
    }

    /** By dynamic programming over the last window's bits. */
    private static int[] leastBySelected(int atMost, int in, int size) {
        int never = 1_000_000;
        int[][] least = table(size, in, never);
        least[0][0] = 0;
        for (int placed = 1; placed <= size; placed++) {
            int[][] next = table(size, in, never);
            for (int selected = 0; selected < placed; selected++) {
                for (int bits = 0; bits < 2 << in; bits++) {
                    int window = bits % (1 << in);
                    int excess = placed < in ? 0 : Math.max(0, Integer.bitCount(window) - atMost);
                    int[] row = next[selected + (bits & 1)];
                    row[window] = Math.min(row[window], least[selected][bits >> 1] + excess);
                }
            }
            least = next;
        }
        return Arrays.stream(least)
                .mapToInt(row -> Arrays.stream(row).min().orElseThrow())
                .toArray();
    }

    private static int[][] table(int size, int in, int value) {
        int[][] table = new int[size + 1][1 << in];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, value));
        return table;
    }
}
