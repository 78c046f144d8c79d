package io.evenfeed.dispatcher.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Follower;
import io.evenfeed.dispatcher.cli.Printed;
import io.evenfeed.dispatcher.simulated.SampleLine;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatedPlantIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path data;

    @Test
    void aPulledOrderCompletesThoughTheLineIsKilledDuringABreakdown() {
        Cluster cluster = Kafka.clusterWithTopics();
        String order = "{\"line\":\"L\",\"period\":\"P\",\"counts\":{\"A\":18,\"B\":14},\"wipLimit\":4}";
        Kafka.send(cluster, cluster.topics().orders(), "L", order);
        try (Jar dispatcher = start(cluster, "run")) {
            dispatcher.awaitReady();
            try (Jar line = start(cluster, "line --speed 1000 --scrap 0.2 --breakdown-every 12 --repair 1000000")) {
                line.awaitLine("L: hold");
                awaitMonitor(cluster, report -> !report.path("heldBranches").isEmpty());
                line.kill();
            }
            try (Jar line = start(cluster, "line --speed 1000 --scrap 0.2")) {
                JsonNode end = awaitMonitor(
                        cluster,
                        report -> isOver(report) && report.path("heldBranches").isEmpty());
                assertThat(line.stop()).isZero();
                assertThat(end.path("scrapped")).isNotEmpty();
                assertThat(end.at("/released/A").asInt())
                        .isEqualTo(18 + end.at("/scrapped/A").asInt());
                assertThat(end.at("/released/B").asInt())
                        .isEqualTo(14 + end.at("/scrapped/B").asInt());
                assertThat(line.out()).isNotEmpty().noneMatch(event -> event.contains("#1 "));
            }
            assertThat(Kafka.read(cluster, cluster.topics().rejected(), 0)).isEmpty();
        }
    }

    @Test
    void theDemoMovesEveryLineShowsARejectionAndFindsAWorkOrder() throws Exception {
        Cluster cluster = Kafka.cluster();
        try (Jar demo = start(cluster, "demo")) {
            demo.awaitReady();
            for (SampleLine line : SampleLine.PLANT) {
                awaitMonitor(
                        cluster,
                        report -> report.path("line").asText().equals(line.name())
                                && !report.path("confirmed").isEmpty());
            }
            await().atMost(Jar.TEST_TIMEOUT)
                    .untilAsserted(() -> assertThat(demo.err())
                            .anyMatch(line -> line.matches("doors +shift-1 +\\d+/\\d+ .*"))
                            .anyMatch(line -> line.startsWith("* rejected: count of leather is 2.5")));
            String dashboard = demo.awaitLine("ready").replaceAll(".* at ", "");
            HttpRequest find = HttpRequest.newBuilder(URI.create(dashboard + "api/find?line=scooters&text=WO-101"))
                    .header("Evenfeed-Page", "test")
                    .build();
            String found = HttpClient.newHttpClient()
                    .send(find, HttpResponse.BodyHandlers.ofString())
                    .body();
            assertThat(JSON.readTree(found).at("/workOrder/units").findValuesAsText("serial"))
                    .as(found)
                    .containsExactly("S-1001", "S-1002", "S-1003", "S-1004");
            assertThat(demo.stop()).isZero();
        }
    }

    @Test
    void theDemoKeepsOffAClustersDefaultTopics() {
        Printed.by("demo", "--bootstrap-servers", Kafka.bootstrapServers()).assertRefused("--prefix demo");
    }

    private static boolean isOver(JsonNode report) {
        return report.path("status").asText().equals("complete")
                && report.path("inFlight").asInt() == 0;
    }

    private Jar start(Cluster cluster, String command) {
        return Jar.start(
                Map.of(
                        "EVENFEED_BOOTSTRAP_SERVERS", cluster.bootstrapServers(),
                        "EVENFEED_PREFIX", cluster.topics().prefix(),
                        "EVENFEED_HTTP_PORT", String.valueOf(Jar.freePort()),
                        "EVENFEED_DATA_DIR", data.toString()),
                command.split(" ", -1));
    }

    private static JsonNode awaitMonitor(Cluster cluster, Predicate<JsonNode> wanted) {
        List<JsonNode> reports = new ArrayList<>();
        try (Follower monitor = Follower.fromStart(cluster, cluster.topics().monitor())) {
            await().atMost(Jar.TEST_TIMEOUT).pollInSameThread().until(() -> {
                for (ConsumerRecord<byte[], byte[]> record : monitor.poll(Duration.ofMillis(100))) {
                    reports.add(JSON.readTree(record.value()));
                }
                return reports.stream().anyMatch(wanted);
            });
        }
        return reports.stream().filter(wanted).findFirst().orElseThrow();
    }
}
