package io.evenfeed.bench.rules.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.cycle.Counts;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayReaderTest {
    private static final String DAY = """
            {"set": "mine", "name": "monday", "counts": {"A": 3, "B": 2, "C": 0}, \
            "sequenceRules": [{"name": "roof", "products": ["A"], "atMost": 1, "in": 3, "priority": 2}], \
            "reference": {"violations": [0, 2], "squaredGaps": 22}, "publishedBest": 1}
            """;

    @Test
    void readsEveryField() {
        assertThat(DayReader.read(DAY))
                .containsExactly(new Day(
                        "mine",
                        "monday",
                        Counts.of(Map.of("A", 3, "B", 2)),
                        List.of(new Ratio(Set.of("A"), 1, 3, 2)),
                        new Score(0, 2, 22),
                        1L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "atMost": 1, "in": 3 | "minRun": 2   | cannot be compared
            "priority": 2        | "priority": 3 | at priority 1 or 2
            "B": 2               | "B": -2       | the count of B
            "B": 2               | "B": 0        | at least two products
            [0, 2]               | [0]           | a list of two numbers
            """)
    void namesTheLineAndTheFault(String good, String bad, String fault) {
        assertThatThrownBy(() -> DayReader.read(DAY + "\n" + DAY.replace(good, bad)))
                .hasMessageStartingWith("line 3: ")
                .hasMessageContaining(fault);
    }

    @Test
    void onlyTheSetsOfCsplibAreBuiltIn() {
        assertThat(DayReader.csplib().stream().collect(Collectors.groupingBy(Day::set, Collectors.counting())))
                .isEqualTo(Map.of("classic", 9L, "gagne", 15L, "satisfiable", 35L));
    }
}
