package io.evenfeed.dispatcher.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.dispatcher.cli.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that a dry run would send. In these files, {@code @} stands for the list {@link #RULES}. */
class SentRulesTest {
    private static final String RULES = "[{\"name\":\"lots\",\"products\":[\"A\"],\"minRun\":2,\"priority\":2}]";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            submit | {'counts': {'A': 2}, 'sequenceRules': @}
            amend  | {'counts': {'A': 2}, 'sequenceRules': @}
            submit | {'sequenceRules': @, 'orders': [{'counts': {'A': 2}}]}
            submit | {'counts': {'A': 2}, 'sequenceRules': @} {'merge': true, 'counts': {'B': 1}}
            submit | {'counts': {'A': 2}} {'merge': true, 'sequenceRules': @}
            submit | {'workOrders': [{'id': 1, 'product': 'A'}], 'sequenceRules': @} {'merge': true, 'workOrders': [{'id': 1, 'quantity': 2}]}
            amend  | {'workOrders': [{'id': 1, 'quantity': 2}], 'sequenceRules': @} {'workOrders': [{'id': 2, 'quantity': 2}]}
            """)
    void anOrderFileKeepsItsRules(String command, String orders) throws IOException {
        assertThat(sentRules(command, file(orders), "--takt=9")).isEqualTo(RULES);
    }

    @Test
    void theFlagSuppliesRulesAndOverrulesNone() throws IOException {
        String flag = "--rules=" + file("@");

        assertThat(sentRules("submit", "A=2", flag)).isEqualTo(RULES);
        assertThat(sentRules("submit", file("product,quantity\nA,2\n"), flag)).isEqualTo(RULES);
        assertThat(sentRules("submit", file("{'counts': {'A': 2}, 'sequenceRules': @}"), flag))
                .isEqualTo(RULES);
        assertThat(sentRules("amend", flag)).isEqualTo(RULES);
        dryRun("submit", file("{'counts': {'A': 2}, 'sequenceRules': []}"), flag)
                .assertRefused("sequenceRules has other items in the file than by its flag");
    }

    @Test
    void anAmendmentRemovesRulesOnlyWhenAsked() throws IOException {
        assertThat(sentRules("amend", "--rules=none")).isEqualTo("[]");
        assertThat(dryRun("amend", "--json", "A=2").json().has("sequenceRules")).isFalse();
    }

    @Test
    void aDryRunSaysEachRuleInWords() {
        String flag = "--rules=../examples/rules.json";

        assertThat(dryRun("submit", "A=2", flag).out().lines())
                .contains("  rule oven: A at most 2 in 5", "  rule paint: B never after C, priority 2");
        assertThat(Printed.by("configure", "--dry-run", "--line=l", flag).out().lines())
                .contains("  rules       oven: A at most 2 in 5", "              lots: B in runs of at least 2");
    }

    private String sentRules(String command, String... more) throws IOException {
        String[] arguments = Stream.concat(Stream.of("--json"), Stream.of(more)).toArray(String[]::new);
        return dryRun(command, arguments).json().path("sequenceRules").toString();
    }

    private static Printed dryRun(String command, String... more) {
        List<String> common = List.of("--dry-run", "--line=l", "--period=p");
        return Printed.by(
                command, Stream.concat(common.stream(), Stream.of(more)).toList());
    }

    private String file(String text) throws IOException {
        return Files.writeString(
                        Files.createTempFile(folder, "", ""),
                        text.replace('\'', '"').replace("@", RULES))
                .toString();
    }
}
