package io.evenfeed.bench.rules.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.cycle.Counts;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NaiveCounterTest {
    @Test
    void countsEachUnitOverTheLimitInEachFullWindow() {
        // AAA has two too many, AAB one and ABB none. A has the gaps 1, 1 and 3, and B has 1 and 4.
        assertThat(score("AAABB", new Ratio(Set.of("A"), 1, 3, 1))).isEqualTo(new Score(3, 0, 28));
    }

    @Test
    void windowsDoNotGoRoundTheCycleButGapsDo() {
        assertThat(score("ABABA", new Ratio(Set.of("A"), 1, 2, 1))).isEqualTo(new Score(0, 0, 4 + 4 + 1 + 4 + 9));
    }

    @Test
    void aWindowLongerThanTheDayHasNoViolation() {
        assertThat(score("AAABB", new Ratio(Set.of("A"), 1, 6, 1)).violations()).isZero();
    }

    @Test
    void keepsThePrioritiesApart() {
        assertThat(score("AAABB", new Ratio(Set.of("B"), 1, 2, 1), new Ratio(Set.of("A", "B"), 2, 4, 2)))
                .isEqualTo(new Score(1, 4, 28));
    }

    @Test
    void refusesAnOrderWithOtherCounts() {
        assertThatThrownBy(() -> score("AABBB")).hasMessageContaining("has {A=2, B=3}, not {A=3, B=2}");
    }

    private static Score score(String order, Ratio... ratios) {
        return NaiveCounter.score(
                Day.of("five", Counts.of(Map.of("A", 3, "B", 2)), List.of(ratios)),
                order.chars().mapToObj(Character::toString).toList());
    }
}
