package io.evenfeed.dispatcher.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.sequencing.Sequencer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
    private static final Map<String, Integer> PAPER = Map.of("A", 18, "B", 14);
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private final Plant plant = new Plant();
    private final HttpEndpoints server = new HttpEndpoints("127.0.0.1", 0, plant.board, plant::ask);

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void ofTenThousandLinesTheGravestComeFirstAndTheAnswerStaysSmall() throws Exception {
        plant.orderOnMany("Line-", 10_000, PAPER);
        plant.order("Line-700", "early", PAPER, 3);
        plant.order("Line-9000", "early", PAPER, 3);
        plant.hold("Line-700", null);
        plant.fallSilent("Line-9000");

        JsonNode all = get("api/lines");
        assertThat(all.get("lines").findValuesAsText("line"))
                .hasSize(60)
                .startsWith("Line-9000", "Line-700", "Line-1", "Line-2", "Line-3");
        assertThat(all.get("total").asInt()).isEqualTo(10_000);
        assertThat(all.get("troubled").asInt()).isEqualTo(2);
        assertThat(all.get("alerts"))
                .hasToString(
                        "{\"fault\":0,\"no-working-time\":0,\"stalled\":1,\"held\":1,\"late\":0,\"excess\":0,\"rules\":0,\"uneven\":0}");
        assertThat(get("api/lines?alert=held").findValuesAsText("line")).containsExactly("Line-700");
        JsonNode found = get("api/lines?q=lINE-700&limit=2");
        assertThat(found.findValuesAsText("line")).containsExactly("Line-700", "Line-7000");
        assertThat(found.get("matching").asInt()).isEqualTo(11);
    }

    @Test
    void aLineTellsEachProductsUnitsInFlightAndDistanceFromItsShare() throws Exception {
        plant.order("a/b%", "early", PAPER, 2);
        plant.order("a/b%", "late", PAPER, 2);
        plant.report("a/b%", "completed", 1, "early", "A");
        plant.hold("a/b%", "B");

        JsonNode line = get("api/line?name=a%2Fb%25");
        assertThat(texts(line.get("latest"))).containsExactly("A", "B", "A");
        JsonNode products = line.get("products");
        assertThat(products.findValuesAsText("inFlight")).containsExactly("1", "1");
        assertThat(products.findValuesAsText("held")).containsExactly("false", "true");
        assertThat(products.at("/0/deviation").asDouble()).isEqualTo(2 - 3 * 18 / 32.0);
        assertThat(products.at("/1/deviation").asDouble()).isEqualTo(1 - 3 * 14 / 32.0);
        assertThat(line.get("queued").findValuesAsText("period")).containsExactly("late");
        assertThat(line.at("/history/0/batch").asDouble()).isEqualTo(15.25);
    }

    @Test
    void aLineSaysWhyItWaitsAndHasNothingInFlightOnceItIsCleared() throws Exception {
        plant.order("l", "early", PAPER, 2);
        assertThat(get("api/line?name=l").at("/waiting/reason").asText()).isEqualTo("limit");
        assertThat(send("metrics").body()).contains("evenfeed_line_waiting{line=\"l\",reason=\"limit\"} 1.0");

        plant.order("l", "early", PAPER, 32);
        plant.clear("l", 32);

        JsonNode line = get("api/line?name=l");
        assertThat(line.findValuesAsText("inFlight")).containsExactly("0", "0", "0");
        assertThat(line.has("waiting")).isFalse();
    }

    @Test
    void aRejectionIsOnItsLinesPageOrElseOnTheOverview() throws Exception {
        plant.order("known", "early", PAPER, 3);
        plant.orderHalfAUnit("known", "A");
        plant.orderHalfAUnit("new", "B");
        plant.orderHalfAUnit(null, "C");

        assertThat(get("api/line?name=known").findValuesAsText("message"))
                .singleElement()
                .asString()
                .contains("count of A");
        assertThat(get("api/lines").get("rejections").findValuesAsText("reason"))
                .containsExactlyInAnyOrder("missing-field", "invalid-count");
        assertThat(get("api/line?name=new").get("known").asBoolean()).isFalse();
    }

    @Test
    void warningsOfAnyPeriodAndOfAnUnknownLineAreOnThePagesAndInTheMetrics() throws Exception {
        plant.order("calm", "early", PAPER, 3);
        plant.order("l", "early", PAPER, 3);
        plant.order("l", "late", PAPER, 3);
        plant.order("l", "late", PAPER, null);
        plant.hold("l", "b");
        plant.hold("unknown", null);

        assertThat(get("api/line?name=l").get("warnings").findValuesAsText("code"))
                .containsExactly("unknown-product", "setting-dropped");
        JsonNode overview = get("api/lines?alert=warning");
        assertThat(overview.get("lines").findValuesAsText("line")).containsExactly("l", "unknown");
        assertThat(overview.get("unknownLineWarnings").findValuesAsText("line")).containsExactly("unknown");
        assertThat(send("metrics").body())
                .contains(
                        "evenfeed_line_warnings{line=\"l\"} 2.0",
                        "evenfeed_warnings_total{code=\"unknown-line\"} 1.0",
                        "evenfeed_line_alert{alert=\"fault\",line=\"l\"} 0.0");
    }

    @Test
    void dataComesWithHowFarItCanBeTrusted() throws Exception {
        assertThat(get("api/status").get("notReady").asText()).isEqualTo("starting");
        server.readyWhile(() -> true);
        assertThat(get("api/lines").has("notReady")).isFalse();
        server.catchingUpWhile(() -> true);
        assertThat(get("api/status").get("notReady").asText()).startsWith("catching up");
        assertThat(send("health/ready").statusCode()).isEqualTo(503);
        plant.board.setFreshness(Board.Freshness.CUT_OFF);
        assertThat(get("api/line?name=l").get("freshness").asText()).isEqualTo("cut_off");
    }

    @Test
    void thePlannerGivesThePapersCycleAndSteps() throws Exception {
        JsonNode plan = get("api/plan?A=18&B=14");

        assertThat(String.join("", texts(plan.get("sequence")))).isEqualTo("ABABABAABABABAAB".repeat(2));
        assertThat(plan.findValuesAsText("q")).containsExactly("1", "3", "2");
        assertThat(plan.get("variance").asDouble()).isEqualTo(0.25);
        assertThat(plan.at("/batch/variance").asDouble()).isEqualTo(15.25);
        assertThat(get("api/plan?A=6180339&B=3819661").get("sequence")).hasSize(360);
    }

    @Test
    void thePlannerMatchesTheDispatcherOrSaysThatItWorkedLess() throws Exception {
        JsonNode small = get("api/plan?A=27&B=17&C=9");
        assertThat(small.get("effort").asDouble()).isEqualTo(1);
        assertThat(texts(small.get("sequence")))
                .containsExactlyElementsOf(Sequencer.plan(Counts.of(Map.of("A", 27, "B", 17, "C", 9)))
                        .sequence());

        assertThat(get("api/plan?A=4001&B=2999&C=1000").get("effort").asDouble())
                .isEqualTo(0.5);
    }

    @Test
    void aSearchNeedsAFreePermitAndGivesItBack() {
        Semaphore searches = new Semaphore(0);
        WhatIf whatIf = new WhatIf(searches, WhatIf.RULE_SEARCH_TIMEOUT);
        Map<String, String> three = Map.of("A", "3", "B", "2", "C", "1");

        assertThat(whatIf.answer(three).status()).isEqualTo(429);
        assertThat(whatIf.answer(Map.of("A", "3", "B", "2")).status()).isEqualTo(200);
        searches.release();
        assertThat(whatIf.answer(three).status()).isEqualTo(200);
        assertThat(searches.availablePermits()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            api/plan?                    | no units to plan
            api/plan?A=2.5               | count of A is 2.5
            api/plan?A=1&A=2             | given twice
            api/plan?A=10000001          | 10,000,000
            api/plan?A=100000&B=1&C=1    | 100,000
            api/lines?limit=601          | up to 600
            api/lines?alert=tired        | give any, warning, fault, no-working-time, stalled
            api/line                     | name is missing
            """)
    void aBadRequestIsRefusedWithItsCause(String path, String cause) throws Exception {
        HttpResponse<String> response = send(path);

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains(cause);
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private JsonNode get(String path) throws IOException, InterruptedException {
        HttpResponse<String> response = send(path);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return new ObjectMapper().readTree(response.body());
    }

    private HttpResponse<String> send(String path) throws IOException, InterruptedException {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(server.url() + path)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
