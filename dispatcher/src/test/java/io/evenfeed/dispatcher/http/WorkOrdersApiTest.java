package io.evenfeed.dispatcher.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.dispatcher.board.LineView;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkOrdersApiTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final Instant START = Instant.parse("2026-03-02T05:00:00Z");

    /** The products alternate, so the units are S-1, T-1, S-2, T-2, S-3 and T-3, one a minute. */
    static final String ORDER = """
            {'line':'l','period':'early','start':'2026-03-02T05:01:00Z','taktSeconds':60,'workOrders':[
              {'id':'WO-red','product':'A','serials':['S-1','S-2','S-3'],'attributes':{'colour':'red','coming':'x'}},
              {'id':'WO-due','product':'B','serials':['T-1','T-2','T-3'],'dueAt':'2026-03-02T05:05:00Z'}]}""";

    private final Plant plant = new Plant(START);
    private final HttpEndpoints server = new HttpEndpoints("127.0.0.1", 0, plant.board, plant::ask);

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aLineTellsItsComingUnitsItsWorkOrdersAndHowItsArrivalsKeptTheOrder() throws Exception {
        releaseTwoUnitsThatArriveSwapped();

        JsonNode line = get("api/line?name=l");
        JsonNode coming = line.get("coming");
        assertThat(coming.findValuesAsText("serial")).containsExactly("S-2", "T-2", "S-3", "T-3");
        assertThat(coming.findValuesAsText("state")).containsExactly("announced", "announced", "planned", "planned");
        assertThat(coming.at("/0/expectedAt").asText()).startsWith("2026-03-02T05:03:00");
        assertThat(coming.at("/0/attributes")).hasToString("{\"colour\":\"red\",\"coming\":\"x\"}");
        assertThat(line.get("frozen").asInt()).isEqualTo(2);
        assertThat(line.get("workOrders").findValuesAsText("left")).containsExactly("2", "2");
        assertThat(line.get("workOrderTotals")).hasToString("{\"total\":2,\"finished\":0}");
        assertThat(line.get("adherence")).hasToString("{\"arrived\":2,\"outOfOrder\":1,\"furthestBehind\":1}");
        assertThat(line.get("warnings").findValuesAsText("code")).containsExactly("misses-due");
    }

    @Test
    void theComingUnitsAreThoseOfTheNextPeriodWhileAFinishedOneIsShown() throws Exception {
        plant.order("{'line':'l','period':'night','workOrders':[{'id':'done','product':'A'}]}");
        plant.order(ORDER);
        plant.runUntil(START.plusSeconds(30));

        JsonNode line = get("api/line?name=l");
        assertThat(line.get("workOrders").findValuesAsText("id")).containsExactly("done");
        assertThat(line.get("coming").findValuesAsText("period")).hasSize(6).containsOnly("early");

        plant.runUntil(START.plusSeconds(600));
        assertThat(get("api/line?name=l").has("coming")).isFalse();
    }

    @Test
    void onlyALineThatUsesThemHasTheirFieldsAndGaugesAndNoIdIsALabel() throws Exception {
        releaseTwoUnitsThatArriveSwapped();
        plant.holdWorkOrder("l", "WO-red");
        plant.order("plain", "early", Map.of("A", 2, "B", 2), 1);

        String metrics = send("metrics");
        assertThat(metrics.lines().filter(row -> row.matches("evenfeed_line_\\w*(frozen|order)\\w*\\{.*")))
                .containsExactlyInAnyOrder(
                        "evenfeed_line_frozen_units{line=\"l\"} 2.0",
                        "evenfeed_line_period_out_of_order_units{line=\"l\"} 1.0",
                        "evenfeed_line_period_unfinished_work_orders{line=\"l\"} 2.0",
                        "evenfeed_line_held_work_orders{line=\"l\"} 1.0");
        assertThat(metrics).doesNotContain("WO-", "S-2", "colour");
        assertThat(get("api/line?name=l").get("heldWorkOrders")).hasToString("[\"WO-red\"]");
        assertThat(get("api/line?name=l").at("/timeline/holds").findValuesAsText("wholeLine"))
                .containsExactly("false");
        assertThat(get("api/line?name=plain").fieldNames())
                .toIterable()
                .noneMatch(field -> field.matches("coming|frozen|adherence|holds|.*[wW]orkOrder.*"));
    }

    @Test
    void aWarningForTheSenderAloneIsCountedAndDoesNotStayOnTheLine() throws Exception {
        plant.order("{'line':'l','period':'night','workOrders':[{'id':'done','product':'A'}]}");
        plant.event("{'line':'l','type':'expedite','workOrder':'done'}");

        assertThat(plant.board.warningCounts()).containsEntry("too-late", 1L).containsEntry("misses-due", 0L);
        assertThat(get("api/lines").get("warned").asInt()).isZero();
        assertThat(plant.board.warningsOfUnknownLines()).isEmpty();
    }

    @Test
    void theTextThatTheBoardKeepsOfARecordLacksItsLists() {
        plant.order(ORDER);

        List<LineView> lines = plant.board.lines();
        assertThat(Objects.requireNonNull(lines.get(0).periods()).current().json())
                .contains("workOrderTotals")
                .doesNotContain("WO-red", "S-1");
    }

    private void releaseTwoUnitsThatArriveSwapped() {
        plant.configure("l", "{'frozenUnits':2}");
        plant.order(ORDER);
        plant.runUntil(START.plusSeconds(130));
        plant.event("{'line':'l','type':'arrived','seq':2}");
        plant.event("{'line':'l','type':'arrived','serial':'S-1'}");
        plant.runUntil(START.plusSeconds(140));
    }

    private JsonNode get(String path) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(send(path));
    }

    private String send(String path) throws IOException, InterruptedException {
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(URI.create(server.url() + path)).build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }
}
