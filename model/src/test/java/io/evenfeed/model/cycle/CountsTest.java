package io.evenfeed.model.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CountsTest {
    @Test
    void productsSortByCodePointAndNotByUtf16() {
        assertThat(Counts.of(Map.of("😀", 1, "Ａ", 1, "a", 1, "B", 1, "Ba", 1)).products())
                .containsExactly("B", "Ba", "a", "Ａ", "😀");
    }

    @Test
    void countsCombineOverTheProductsOfBoth() {
        Counts ordered = Counts.of(Map.of("A", 5, "B", 2));
        Counts released = Counts.of(Map.of("B", 3, "C", 1));
        assertThat(ordered.plus(released).asMap()).isEqualTo(Map.of("A", 5, "B", 5, "C", 1));
        assertThat(ordered.beyond(released).asMap()).isEqualTo(Map.of("A", 5, "B", 0, "C", 0));
        assertThat(ordered.plus(Counts.NONE)).isEqualTo(ordered);
    }

    @Test
    void aNegativeCountOrAnOverflowingTotalIsRefused() {
        assertThatThrownBy(() -> Counts.of(Map.of("A", -1))).hasMessage("count of A is -1; counts cannot be negative");
        assertThatThrownBy(() -> Counts.of(Map.of("A", Integer.MAX_VALUE, "B", 1)))
                .hasMessageContaining("2,147,483,648 units");
    }

    @Test
    void aProductWithNoUnitsDoesNotLowerTheLimit() {
        assertThatNoException().isThrownBy(() -> Limits.check(Counts.of(Map.of("A", 9_999_999, "B", 1, "C", 0))));
        assertThatThrownBy(() -> Limits.check(Counts.of(Map.of("A", 99_999, "B", 1, "C", 1))))
                .hasMessage("the period has 100,001 units; the limit is 100,000 for more than two products");
    }

    @Test
    void aNameIsStrippedAndMeasuredInCharacters() {
        assertThat(Names.of("product", "\u00a0 left door\t")).isEqualTo("left door");
        assertThat(Names.of("product", "😀".repeat(200))).hasSize(400);
        assertThatThrownBy(() -> Names.of("product", "x".repeat(201))).hasMessageEndingWith("the limit is 200");
        assertThatThrownBy(() -> Names.of("product", " ")).hasMessage("product is empty; give it a name");
    }
}
