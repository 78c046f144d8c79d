package io.evenfeed.dispatcher.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.model.line.input.Query;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UnitSearchTest {
    private static final Instant START = Instant.parse("2026-03-02T05:00:00Z");
    private static final Map<String, String> FIRST_SERIAL = Map.of("line", "l", "text", "S-1");

    private final Plant plant = new Plant(START);
    private final List<Query> asked = new CopyOnWriteArrayList<>();
    private final UnitSearch search = new UnitSearch(plant.board, this::ask, UnitSearch.ANSWER_TIMEOUT);

    @BeforeEach
    void releaseThreeUnits() {
        plant.configure("l", "{'frozenUnits':2}");
        plant.order(WorkOrdersApiTest.ORDER);
        plant.runUntil(START.plusSeconds(190));
    }

    @Test
    void oneTextFindsASerialOrAWorkOrderInEveryState() throws Exception {
        plant.event("{'line':'l','type':'completed','serial':'S-1'}");
        plant.event("{'line':'l','type':'scrapped','serial':'T-1'}");

        assertThat(find("WO-red").at("/workOrder/units").findValuesAsText("state"))
                .containsExactly("completed", "released", "announced");
        assertThat(find(" T-1 ").at("/serial/units/0/state").asText()).isEqualTo("scrapped");
        assertThat(find("T-3").at("/serial/units/0/state").asText()).isEqualTo("planned");
        assertThat(find("nothing").findValues("units")).hasSize(2).allMatch(JsonNode::isEmpty);
    }

    @Test
    void aBadSearchIsRefusedBeforeAnythingIsSent() {
        plant.order("plain", "early", Map.of("A", 2), 1);

        Map.of(
                        Map.of("line", "l"), "text is missing",
                        Map.of("line", "l", "text", " "), "text is empty",
                        Map.of("line", "l", "text", "x".repeat(201)), "the limit is 200",
                        Map.of("line", "plain", "text", "S-1"), "no work orders of line plain",
                        Map.of("line", "unknown", "text", "S-1"), "no work orders of line unknown")
                .forEach((query, cause) ->
                        assertThatThrownBy(() -> search.answer(query)).hasMessageContaining(cause));
        assertThat(asked).isEmpty();
    }

    @Test
    void aRequestThatAnotherWebsiteCouldCauseSendsNothing() throws Exception {
        HttpClient client = HttpClient.newHttpClient();
        try (HttpEndpoints server = new HttpEndpoints("127.0.0.1", 0, plant.board, this::ask)) {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url() + "api/find?line=l&text=S-1"));
            HttpResponse<String> plain = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            HttpResponse<String> preflight = client.send(
                    request.copy()
                            .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                            .header("Access-Control-Request-Headers", "evenfeed-page")
                            .build(),
                    HttpResponse.BodyHandlers.ofString());

            assertThat(plain.statusCode()).isEqualTo(403);
            assertThat(plain.body()).contains("Evenfeed-Page is missing");
            assertThat(preflight.statusCode()).isEqualTo(405);
            assertThat(preflight.headers().firstValue("Access-Control-Allow-Origin"))
                    .isEmpty();
            assertThat(asked).isEmpty();
        }
    }

    @Test
    void aMinuteHasOnlySoManySearches() {
        for (int i = 0; i < UnitSearch.MOST_A_MINUTE; i++) {
            assertThat(search.answer(FIRST_SERIAL).status()).isEqualTo(200);
        }
        for (int i = 0; i <= UnitSearch.MOST_AT_ONCE; i++) {
            assertThat(new String(search.answer(FIRST_SERIAL).body(), UTF_8)).contains("60 searches a minute");
        }
        assertThat(asked).hasSize(2 * UnitSearch.MOST_A_MINUTE);

        plant.runUntil(START.plusSeconds(250));
        assertThat(search.answer(FIRST_SERIAL).status()).isEqualTo(200);
    }

    @Test
    void searchesWithoutAnAnswerAreInterruptedAndKeepOthersOutUntilTheyEnd() {
        Semaphore mayEnd = new Semaphore(0);
        AtomicInteger interrupted = new AtomicInteger();
        UnitSearch slow = new UnitSearch(
                plant.board,
                questions -> {
                    mayEnd.acquireUninterruptibly();
                    interrupted.addAndGet(Thread.interrupted() ? 1 : 0);
                    return plant.ask(questions);
                },
                Duration.ofMillis(50));

        for (int i = 0; i < UnitSearch.MOST_AT_ONCE; i++) {
            assertThat(slow.answer(FIRST_SERIAL).status()).isEqualTo(504);
        }
        assertThat(slow.answer(FIRST_SERIAL).status()).isEqualTo(429);

        mayEnd.release(1_000);
        await().until(() -> interrupted.get() == UnitSearch.MOST_AT_ONCE);
        await().until(() -> slow.answer(FIRST_SERIAL).status() == 200);
    }

    private List<Receipt> ask(List<Query> questions) {
        asked.addAll(questions);
        return plant.ask(questions);
    }

    private JsonNode find(String text) throws IOException {
        Response response = search.answer(Map.of("line", "l", "text", text));
        assertThat(response.status()).isEqualTo(200);
        return new ObjectMapper().readTree(response.body());
    }
}
