package io.evenfeed.dispatcher.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.rules.plan.RuleSequencer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WhatIfRulesTest {
    private static final String GAP = "[{\"name\":\"gap\",\"products\":[\"A\"],\"atMost\":1,\"in\":2}]";
    private static final String LOTS = "[{\"name\":\"lots\",\"products\":[\"B\"],\"minRun\":3}]";

    private final Semaphore searches = new Semaphore(1);
    private final WhatIf whatIf = new WhatIf(searches, Duration.ofHours(1));

    @Test
    void aSmallPlanIsTheDispatchersAndHasNoStepsOfEsa() throws IOException {
        JsonNode plan = plan(8, 6, LOTS);

        assertThat(plan.get("effort").asDouble()).isEqualTo(1);
        assertThat(sequence(plan))
                .containsPattern("^A*BBBA+BBBA*$")
                .isEqualTo(String.join(
                        "",
                        RuleSequencer.plan(Counts.of(Map.of("A", 8, "B", 6)), WhatIfRules.read(LOTS))
                                .sequence()));
        assertThat(plan.get("rules")).hasToString("[{\"name\":\"lots\",\"violations\":0}]");
        assertThat(plan.get("steps")).isEmpty();
    }

    @Test
    void aRuleThatCannotBeKeptIsCountedMarkedAndExplained() throws IOException {
        JsonNode plan = plan(5, 2, GAP);

        String sequence = sequence(plan);
        List<String> secondOfAPair = IntStream.rangeClosed(2, 7)
                .filter(position -> sequence.startsWith("AA", position - 2))
                .mapToObj(String::valueOf)
                .toList();
        assertThat(plan.get("marks").findValuesAsText("position")).hasSize(2).isEqualTo(secondOfAPair);
        assertThat(plan.get("violations").asInt()).isEqualTo(2);
        assertThat(plan.at("/warnings/0/code").asText()).isEqualTo("rule-cannot-be-kept");
        assertThat(plan.at("/warnings/0/message").asText()).contains("at least 2 violations");
    }

    @Test
    void aLargePlanSaysThatItWorkedLessUnlessEsaKeepsTheRules() throws IOException {
        JsonNode esa = plan(400, 600, GAP);
        assertThat(esa.get("effort").asDouble()).isEqualTo(1);
        assertThat(esa.get("steps")).isNotEmpty();

        JsonNode searched = plan(600, 400, GAP);
        assertThat(searched.get("effort").asDouble()).isLessThan(1);
        assertThat(searched.get("violations").asInt()).isEqualTo(199);
        assertThat(searched.get("marks").findValues("position")).isNotEmpty().allMatch(at -> at.asInt() <= 360);
    }

    @Test
    void aProductMayHaveTheNameOfTheParameter() throws IOException {
        assertThat(sequence(plan(0, 0, "2"))).isEqualTo("sequenceRules".repeat(2));
        assertThat(plan(2, 1, "[]").has("rules")).isFalse();
    }

    @Test
    void whatIsWrongOrTooLargeIsRefusedWithItsCause() {
        String tooMany = IntStream.range(0, 21)
                .mapToObj(i -> "{\"name\":\"r" + i + "\",\"products\":[\"A\"],\"minRun\":2}")
                .collect(Collectors.joining(",", "[", "]"));

        assertRefused(1, "[{", "not valid JSON");
        assertRefused(1, "{}", "it is a list");
        assertRefused(1, GAP.replace("1", "3"), "in the rule gap, atMost is 3");
        assertRefused(1, tooMany, "limit is 20");
        assertRefused(1, "[" + " ".repeat(16_000) + "]", "limit is 16,000");
        assertRefused(10_000, GAP, "is 10,000");
    }

    @Test
    void twoProductsNeedAPermitTooAndASearchThatTakesTooLongGivesItBack() {
        Map<String, String> query = Map.of("A", "60", "B", "40", "sequenceRules", LOTS);

        assertThat(new WhatIf(new Semaphore(0), Duration.ZERO).answer(query).status())
                .isEqualTo(429);
        assertThatThrownBy(() -> new WhatIf(searches, Duration.ZERO).answer(query))
                .hasMessageContaining("limit of 0 s");
        assertThat(searches.availablePermits()).isEqualTo(1);
    }

    private void assertRefused(int unitsOfA, String rules, String cause) {
        assertThatThrownBy(() -> plan(unitsOfA, 1, rules))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    private JsonNode plan(int unitsOfA, int unitsOfB, String rules) throws IOException {
        Map<String, String> query =
                Map.of("A", String.valueOf(unitsOfA), "B", String.valueOf(unitsOfB), "sequenceRules", rules);
        return new ObjectMapper().readTree(whatIf.answer(query).body());
    }

    private static String sequence(JsonNode plan) {
        return plan.get("sequence").valueStream().map(JsonNode::asText).collect(Collectors.joining());
    }
}
