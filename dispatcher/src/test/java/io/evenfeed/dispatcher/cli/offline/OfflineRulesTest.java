package io.evenfeed.dispatcher.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.dispatcher.cli.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code plan} and {@code score} under sequence rules. Each case is small enough to check by counting. */
class OfflineRulesTest {
    private static final String APART = "[{'name': 'apart', 'products': ['A'], 'atMost': 1, 'in': 2}]";
    private static final String LOTS = "[{'name': 'lots', 'products': ['A'], 'minRun': 2}]";

    /** Only red, plain, red keeps the rule. */
    private static final String WORK_ORDERS = """
            {'sequenceRules': [{'name': 'red', 'where': {'colour': 'red'}, 'atMost': 1, 'in': 2}], 'workOrders': [
              {'id': 'last', 'product': 'A', 'serials': ['S-1'], 'attributes': {'colour': 'red'}},
              {'id': '=plain', 'product': 'A'},
              {'id': 'first', 'product': 'A', 'quantity': 1, 'serials': ['S-2', 'spare'], 'priority': 1,
               'attributes': {'colour': 'red'}}]}""";

    @TempDir
    private Path folder;

    @Test
    void aRuleThatCannotBeKeptIsReportedWithItsBound() throws IOException {
        Printed printed = Printed.by("plan", "A=3", "B=1", "--json", "--rules", file(APART));
        JsonNode plan = printed.json();

        assertThat(plan.get("violations")).hasToString("{\"apart\":1}");
        assertThat(plan.at("/marks/0/violates")).hasToString("[\"apart\"]");
        assertThat(plan.get("optimal").asBoolean()).isTrue();
        assertThat(plan.at("/warnings/0/code").asText()).isEqualTo("rule-cannot-be-kept");
        assertThat(plan.at("/warnings/0/rule").asText()).isEqualTo("apart");
        assertThat(plan.at("/warnings/0/mostThatFit").asInt()).isEqualTo(2);
        assertThat(plan.at("/warnings/0/leastViolations").asInt()).isEqualTo(1);
        assertThat(printed.err()).isEmpty();
        assertThat(Printed.by("plan", "A=3", "B=1", "--rules", file(APART)).err())
                .startsWith("warning: the rule apart cannot be kept");
    }

    @Test
    void anOrdersRuleTakesThePlaceOfTheFlagsRuleOfThatName() throws IOException {
        String order = file("{'counts': {'A': 2, 'B': 2}, 'sequenceRules': " + LOTS + "}");
        String flag = file("""
                [{'name': 'lots', 'products': ['A'], 'minRun': 3}, {'name': 'after', 'products': ['B'], 'neverAfter': ['A']}]""");

        JsonNode plan = Printed.by("plan", order, "--json", "--rules", flag).json();

        assertThat(plan.get("sequence")).hasToString("[\"B\",\"B\",\"A\",\"A\"]");
        assertThat(plan.get("violations")).hasToString("{\"lots\":0,\"after\":0}");
    }

    @Test
    void workOrdersTakeTheirPlacesByAttributeAndThenByUrgency() throws IOException {
        String order = file(WORK_ORDERS);

        assertThat(Printed.by("plan", order, "--json").json().get("units").findValuesAsText("workOrder"))
                .containsExactly("first", "=plain", "last");
        assertThat(Printed.by("plan", order).out().lines()).contains("       3   A         last         S-1");
        Printed list = Printed.by("plan", order, "--format=csv");
        assertThat(list.out().lines())
                .containsExactly(
                        "\uFEFFposition,product,ordinal,workOrder,serial,violates",
                        "1,A,1,first,S-2,",
                        "2,A,2,'=plain,,",
                        "3,A,3,last,S-1,");
        assertThat(list.err()).isEmpty();
    }

    @Test
    void aReleaseListNamesItsViolationsAndIsReadBack() throws IOException {
        String list = Printed.by("plan", "A=2", "--format=csv", "--rules", file(APART))
                .out();

        assertThat(list).endsWith("1,A,1,\r\n2,A,2,apart\r\n");
        assertThat(Printed.by("score", "--json", "--file", file(list), "--rules", file(APART))
                        .json()
                        .get("marks"))
                .hasToString("[{\"position\":2,\"violates\":[\"apart\"]}]");
    }

    @Test
    void aRuleFindsItsProductInAnotherUnicodeSpelling() throws IOException {
        String rules = file(APART.replace("'A'", "'T\u00FCr'"));

        assertThat(Printed.by("plan", "Tu\u0308r=2", "--json", "--rules", rules)
                        .json()
                        .get("violations"))
                .hasToString("{\"apart\":1}");
    }

    @Test
    void theStepTableIsShownOnlyForEsasCycle() throws IOException {
        assertThat(Printed.by("plan", "A=2", "B=2", "--explain", "--rules", file(APART))
                        .out())
                .contains("The cycle is C = A1^2:");
        assertThat(Printed.by("plan", "A=2", "B=2", "--explain", "--rules", file(LOTS))
                        .out())
                .contains("There is no step table");
        assertThat(Printed.by("plan", "A=2", "B=2", "--explain", "--json", "--rules", file(LOTS))
                        .json()
                        .get("steps"))
                .isEmpty();
    }

    @Test
    void whatCannotBePlannedUnderRulesIsRefusedBeforeAnyOutput() throws IOException {
        String orders = file("[{'period': 'p', 'counts': {'A': 1}}, {'period': 'q', 'counts': {'A': 100001}}]");

        Printed.by("plan", orders, "--rules", file(LOTS)).assertRefused("period q has 100,001 units");
        Printed.by("score", "AB", "--rules", "absent.json").assertRefused("absent.json does not exist");
        Printed.by("score", "--file", file("AB".repeat(50_001)), "--rules", file(LOTS))
                .assertRefused("the limit under sequence rules is 100,000");
        Printed.by("plan", "A=2", "--variance-only", "--rules", file(LOTS))
                .assertRefused("--variance-only does not go");
        Printed.by("plan", "--file=-", "--rules=-").assertRefused("standard input can be read only once");
    }

    @Test
    void scoreMarksEachViolationAndKeepsARulesNameAsText() throws IOException {
        Printed printed = Printed.by("score", "AAABAA", "--rules", file(APART.replace("apart", "a\\u202eb")));

        assertThat(printed.status()).isZero();
        assertThat(printed.out()).contains("""
                A A* A* B A A*
                A star marks a unit that violates a rule.

                Rule       Asks for           Priority   Violations   At positions
                a\\u202eb   A at most 1 in 2          1            3   2, 3, 6
                """);
        assertThat(printed.err()).contains("the rule a\\u202eb cannot be kept");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # No violation, at the lower bound, and too long for a search.
            AAB,    20, true
            # The least variance, but a violation that could be avoided.
            ABAB,    1, false
            # Above the lower bound, and no order that keeps the rule is more even.
            BAAB,    1, true
            AAAABB,  1, false
            # A violation that every order has.
            ABB,     1, true
            # It may be the best, but nothing proves it.
            AABB,   11, false
            """)
    void aScoreIsOptimalOnlyWithAProof(String word, int times, boolean optimal) throws IOException {
        assertThat(Printed.by("score", word.repeat(times), "--json", "--rules", file(LOTS))
                        .json()
                        .get("optimal")
                        .asBoolean())
                .isEqualTo(optimal);
    }

    @Test
    void scoreSeesNoAttributesAndSoProvesNothingUnderARuleWithWhere() throws IOException {
        Printed printed = Printed.by("score", "AB", "--json", "--rules", file(WORK_ORDERS));

        assertThat(printed.json().at("/warnings/0/code").asText()).isEqualTo("rule-selects-nothing");
        assertThat(printed.json().get("optimal").asBoolean()).isFalse();
        assertThat(printed.err()).contains("score reads only products");
    }

    private String file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", ""), text.replace('\'', '"'))
                .toString();
    }
}
