package io.evenfeed.model.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UglinessTest {
    @Test
    void tellsApartThePapersTwoCyclesOfEqualBjorklundVariance() {
        assertThat(Ugliness.of(units("01110101"), "1")).isEqualTo(Fraction.of(160, 100));
        assertThat(Ugliness.of(units("01101101"), "1")).isEqualTo(Fraction.of(80, 100));
    }

    @Test
    void equalsItsDefinitionOnEveryCycleOfUpToTwelveUnits() {
        for (int word = 1; word < 1 << 13; word++) {
            List<String> units = units(Integer.toBinaryString(word).substring(1));
            assertThat(Ugliness.of(units, "1")).as("%s", units).isEqualTo(byDefinition(units));
        }
    }

    /** In a batch of m pulses in 2m slots, j of the distances are j + m and the others are j. That gives 2 Σ j(m − j). */
    @Test
    void isExactAtTheLimitAndRefusedBeyondIt() {
        int pulses = 500_000;
        List<String> batches = new ArrayList<>(Collections.nCopies(pulses, "1"));
        batches.addAll(Collections.nCopies(pulses, "0"));
        long expected = IntStream.rangeClosed(1, pulses / 2)
                .mapToLong(j -> 2L * j * (pulses - j))
                .sum();

        assertThat(Ugliness.of(batches, "1")).isEqualTo(Fraction.of(expected, 1));
        batches.add("0");
        assertThatThrownBy(() -> Ugliness.of(batches, "1")).hasMessageContaining("the limit for ugliness is 1,000,000");
    }

    /** Walks round the cycle from each pulse. */
    private static Fraction byDefinition(List<String> units) {
        int slots = units.size();
        int pulses = Collections.frequency(units, "1");
        Fraction sum = Fraction.ZERO;
        for (int start = 0; start < slots; start++) {
            int passed = 0;
            for (int distance = 1; units.get(start).equals("1") && passed < pulses / 2; distance++) {
                if (units.get((start + distance) % slots).equals("1")) {
                    passed++;
                    Fraction off = Fraction.of(distance, 1).minus(Fraction.of((long) passed * slots, pulses));
                    sum = sum.plus(off.times(off).times(Fraction.of(2, pulses)));
                }
            }
        }
        return sum;
    }

    private static List<String> units(String word) {
        return word.chars().mapToObj(Character::toString).toList();
    }
}
