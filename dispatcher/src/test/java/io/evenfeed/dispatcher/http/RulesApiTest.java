package io.evenfeed.dispatcher.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the pages' data and the metrics say of a line's sequence rules. */
class RulesApiTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final String SETTINGS =
            "{'frozenUnits':1,'sequenceRules':[{'name':'gap','products':['A'],'atMost':1,'in':2}]}";

    /** The second and the third unit each follow an A. */
    private static final String THREE_IN_A_ROW = """
            {'line':'l','period':'early','wipLimit':%d,'workOrders':[{'id':'1','product':'A','serials':['S1','S2','S3']}],
             'sequenceRules':[{'name':'7','products':['A'],'minRun':2}]}""";

    private final Plant plant = new Plant();
    private final HttpEndpoints server = new HttpEndpoints("127.0.0.1", 0, plant.board, plant::ask);

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aLineTellsItsRulesItsViolationsAndTheUnitsThatBreakThem() throws Exception {
        plant.configure("l", SETTINGS);
        plant.order(THREE_IN_A_ROW.formatted(1));

        JsonNode line = get("api/line?name=l");
        assertThat(json(line.at("/settings/sequenceRules")))
                .isEqualTo("[{'name':'gap','products':['A'],'atMost':1,'in':2}]");
        assertThat(json(line.get("rules"))).isEqualTo("[{'name':'gap','violations':2},{'name':'7','violations':0}]");
        assertThat(json(line.get("marks")))
                .isEqualTo("[{'position':2,'violates':['gap']},{'position':3,'violates':['gap']}]");
        assertThat(json(line.at("/coming/0/violates"))).isEqualTo("['gap']");
        assertThat(json(get("api/find?line=l&text=S3").at("/serial/units/0/violates")))
                .isEqualTo("['gap']");
    }

    @Test
    void onlyALineWithRulesHasTheirSeriesAndNoLabelNamesARule() throws Exception {
        plant.configure("l", SETTINGS);
        plant.order(THREE_IN_A_ROW.formatted(1));
        plant.order("plain", "early", Map.of("A", 3), 1);

        JsonNode overview = get("api/lines?alert=rules");
        assertThat(overview.get("lines").findValuesAsText("line")).containsExactly("l");
        assertThat(overview.at("/lines/0/violations").asInt()).isEqualTo(2);
        assertThat(get("api/line?name=plain").toString()).doesNotContain("violations", "rules", "marks");
        assertThat(send("metrics"))
                .contains(
                        "evenfeed_line_period_violations{line=\"l\"} 2.0",
                        "evenfeed_line_alert{alert=\"rules\",line=\"l\"} 1.0",
                        "evenfeed_rejections_total{reason=\"invalid-rule\"} 0.0",
                        "evenfeed_warnings_total{code=\"rule-cannot-be-kept\"} 1.0")
                .doesNotContain("violations{line=\"plain\"}", "\"rules\",line=\"plain\"", "\"gap\"");
    }

    @Test
    void theAlertOfAFinishedPeriodEndsWhenItsUnitsHaveLeftTheLine() throws Exception {
        plant.configure("l", SETTINGS);
        plant.order(THREE_IN_A_ROW.formatted(3));
        assertThat(get("api/line?name=l").get("status").asText()).isEqualTo("complete");
        assertThat(json(get("api/line?name=l").get("alerts"))).isEqualTo("['rules']");

        plant.clear("l", 3);

        assertThat(get("api/line?name=l").get("alerts")).isEmpty();
        assertThat(send("metrics"))
                .contains(
                        "evenfeed_line_alert{alert=\"rules\",line=\"l\"} 0.0",
                        "evenfeed_line_period_violations{line=\"l\"} 2.0");
    }

    @Test
    void theAlertOfAFinishedPeriodEndsWhenTheNextBegins() throws Exception {
        plant.configure("l", SETTINGS);
        plant.order(THREE_IN_A_ROW.formatted(3));

        plant.order("l", "late", Map.of("A", 1, "B", 2), 5);

        assertThat(get("api/line?name=l").get("alerts")).isEmpty();
        assertThat(send("metrics")).contains("evenfeed_line_period_violations{line=\"l\"} 0.0");
    }

    private static String json(JsonNode node) {
        return node.toString().replace('"', '\'');
    }

    private JsonNode get(String path) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(send(path));
    }

    private String send(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(server.url() + path))
                .header("Evenfeed-Page", "test")
                .build();
        HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }
}
