package io.evenfeed.files.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Selection;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files, {@code @} stands for a rule. */
class RulesFileTest {
    private static final Rule LOTS = new Rule("lots", new Selection.Products(Set.of("Tür")), new Requirement.MinRun(2));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[@]",
                "@",
                "{'sequenceRules': [@]}",
                "{'line': 'l', 'counts': {'A': 1}, 'sequence_rules': [@]}",
                "{'line': 'l', 'settings': {'taktSeconds': 9, 'sequenceRules': [@]}}"
            })
    void everyShapeGivesTheRules(String text) {
        assertThat(read(text, UTF_8)).containsExactly(LOTS);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void theEncodingIsDetected(String encoding, boolean withMark) {
        assertThat(read((withMark ? "\uFEFF" : "") + "[\r\n@\r\n]\r\n", Charset.forName(encoding)))
                .containsExactly(LOTS);
    }

    @Test
    void aListHasUpToFiftyRules() {
        assertThat(read("[]", UTF_8)).isEmpty();
        assertThat(read(rules(50), UTF_8)).hasSize(50);
        assertThatThrownBy(() -> read(rules(51), UTF_8)).hasMessageContaining("the limit is 50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,products                                     | is not JSON
            [@                                                | ends before its array is closed
            [{'name' 1}]                                      | not valid JSON at line 1
            [@, @]                                            | two sequence rules are named lots
            [@, 7]                                            | item 2 of sequenceRules is 7
            [{'products': ['A'], 'minRun': 2}]                | name is missing
            [{'name': 'x', 'products': ['A'], 'atMost': 1}]   | in the rule x, atMost and in go together
            {'rules': [@]}                                    | the field is called sequenceRules
            {'settings': {'taktSeconds': 9}}                  | no rules are found
            [{'sequenceRules': [@]}, {'sequenceRules': []}]   | give the rules of one line or one order
            """)
    void anErrorNamesTheFileAndTheCause(String text, String cause) {
        assertThatThrownBy(() -> read(text, UTF_8))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("r.json")
                .hasMessageContaining(cause);
    }

    @Test
    void aLineOfAPlantTakesTheSharedRulesUnlessItHasItsOwnList() {
        SettingsFile plant = SettingsFile.read(
                source("{'sequenceRules': [@], 'lines': {'a': {}, 'b': {'sequenceRules': []}}}", UTF_8),
                ReadOptions.NONE,
                List.of());

        assertThat(plant.events().get(0).settings().sequenceRules()).containsExactly(LOTS);
        assertThat(plant.events().get(1).settings().sequenceRules()).isEmpty();
        assertThat(plant.notes()).isEmpty();
    }

    private static String rules(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{'name': 'r" + i + "', 'products': ['A'], 'minRun': 2}")
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static List<Rule> read(String text, Charset encoding) {
        return RulesFile.read(source(text, encoding), ReadOptions.NONE).rules();
    }

    private static Source source(String text, Charset encoding) {
        return Source.of(
                "r.json",
                text.replace("@", "{'name': 'lots', 'products': ['Tür'], 'minRun': 2}")
                        .replace('\'', '"')
                        .getBytes(encoding));
    }
}
