package io.evenfeed.dispatcher.cli.ask;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.cli.Printed;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.topics.TopicSetup;
import io.evenfeed.dispatcher.topology.Dispatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests share a dispatcher, and each has a line of its own. At a takt of an hour only the first unit is released. */
class WorkOrderCommandsIT {
    private static final List<Throwable> DEATHS = new CopyOnWriteArrayList<>();
    private static final Cluster CLUSTER = Kafka.clusterWithTopics();
    private static final String ORDER = """
            "taktSeconds": 3600, "workOrders": [
              {"id": "1", "product": "A", "serials": ["S-1", "S-2", "S-3"]},
              {"id": "2", "product": "A", "serials": ["S-4"], "attributes": {"colour": "red"}}]""";

    @TempDir
    private static Path folder;

    private static Dispatcher dispatcher;

    @BeforeAll
    static void start() {
        dispatcher = Dispatcher.start(
                CLUSTER,
                TopicSetup.createMissing(CLUSTER, TopicSetup.DEFAULT_PARTITIONS),
                folder.resolve("data"),
                InstantSource.system(),
                new Board(),
                DEATHS::add);
        assertThat(dispatcher.running()).succeedsWithin(Jar.TEST_TIMEOUT);
    }

    @AfterAll
    static void stop() {
        dispatcher.close();
        assertThat(DEATHS).isEmpty();
    }

    @Test
    void anOperatorExpeditesThawsScrapsAndFindsAUnit() throws IOException {
        run("configure --line rush --frozen-units 1");
        assertThat(send("submit", "rush", ORDER).out()).startsWith("accepted: rush, period p, 4 units, 2 work orders");

        assertThat(run("expedite --line rush --work-order 2").out()).startsWith("accepted");
        assertThat(run("schedule --line rush --format csv").out().lines().skip(1))
                .map(row -> row.replaceFirst("[^,]*Z,", ""))
                .containsExactly(
                        "rush,2,p,2,A,true,false,1,S-2,,",
                        "rush,3,p,3,A,false,false,2,S-4,,red",
                        "rush,4,p,4,A,false,false,1,S-3,,");
        assertThat(run("thaw --line rush").out()).startsWith("accepted");
        JsonNode next = run("schedule --line rush --units 1 --json").json();
        assertThat(next.path("serial").asText()).isEqualTo("S-4");
        assertThat(next.path("frozen").asBoolean()).isTrue();
        assertThat(run("tail schedule --line rush --no-follow").out()).containsPattern("withdrawn .* serial S-2");

        assertThat(run("confirm --line rush --serial S-1 --as scrapped").out().strip())
                .isEqualTo("accepted: rush, serial S-1 scrapped");
        assertThat(run("find --line rush --serial S-1").out()).containsPattern("1 +scrapped +p +A +1 +S-1");
        JsonNode found = run("find --line rush --work-order 1 --json").json();
        assertThat(found.at("/workOrders/0/scrapped").asInt()).isOne();
        assertThat(found.at("/units/3/replaces").asInt()).isOne();
        run("find --line rush --serial S-9").assertRefused("no unit with serial S-9");
    }

    @Test
    void aWorkOrderIsResumedEvenAfterItWasCancelled() throws IOException {
        send("submit", "held", ORDER);
        assertThat(run("hold --line held --work-order 2").out().strip()).isEqualTo("accepted: hold held, work order 2");
        assertThat(run("lines --line held").out()).containsPattern("held +work order 2");
        Printed schedule = run("schedule --line held");
        assertThat(schedule.out()).contains("S-3").doesNotContain("S-4");
        assertThat(schedule.err()).contains("held units are left out");

        send("submit", "held", ORDER.replace("\"id\": \"2\"", "\"id\": \"3\""));
        run("find --line held --work-order 2").assertRefused("no work order 2");
        assertThat(run("resume --line held --work-order 2").out()).startsWith("accepted");
    }

    @Test
    void aWorkOrderNeverHoldsOrResumesALineOfCounts() throws IOException {
        Printed order = send("submit --json", "plain", "\"counts\": {\"A\": 3}, " + ORDER);
        assertThat(order.json().at("/warnings/0/code").asText()).isEqualTo("field-ignored");

        run("hold --line plain --work-order 1").assertRefused("so the hold was not sent");
        assertThat(run("hold --line plain").out()).as("it was not held").startsWith("accepted");
        run("resume --line plain --work-order 1").assertRefused("so the resume was not sent");
        assertThat(run("resume --line plain").out()).as("it was still held").startsWith("accepted");
    }

    @Test
    void aLongListComesFromSeveralAnswers() {
        run("submit --line long --period p --takt 3600 A=1500 B=1000");

        Printed printed = run("schedule --line long --units 2100 --format csv");

        assertThat(printed.out().lines().skip(1).map(row -> Long.valueOf(row.split(",", -1)[1])))
                .isEqualTo(LongStream.rangeClosed(2, 2101).boxed().toList());
        assertThat(printed.err()).contains("more units follow");
    }

    @Test
    void aNewLineUnderRulesReleasesWhatPlanPrints() throws IOException {
        String order = "../examples/sunroofs.json";
        String rules = "--rules=../examples/rules.json";
        List<String> planned = Printed.by("plan", order, rules, "--json")
                .json()
                .get("units")
                .valueStream()
                .map(WorkOrderCommandsIT::identity)
                .toList();

        run("configure --line line-6", rules);
        assertThat(run("submit", order).err()).contains("the rule sunroof cannot be kept");
        JsonNode first = run("tail feed --line line-6 --max 1 --json").json();
        List<JsonNode> coming = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run("schedule --line line-6 --json").out())
                .readAll();

        assertThat(identity(first)).isEqualTo(planned.get(0));
        assertThat(coming)
                .map(WorkOrderCommandsIT::identity)
                .isNotEmpty()
                .isEqualTo(planned.subList(planned.size() - coming.size(), planned.size()));
        assertThat(coming).anyMatch(unit -> unit.has("violates"));
        assertThat(run("lines").out()).containsPattern("line-6 +oven, lots, paint");
        assertThat(run("configure --line line-6 --merge --rules none").err())
                .contains("removed from line-6: rule oven, rule lots, rule paint");
    }

    @Test
    void badUsageIsRefused() {
        run("schedule --line none").assertRefused("neither an order nor settings");
        run("schedule --line l --units 10001").assertRefused("from 1 to 10000");
        run("schedule --line l --json --format csv").assertRefused("does not go with --json");
        run("find --line l").assertRefused("either --serial or --work-order");
        run("hold --line l --product A --work-order 1").assertRefused("either --product or --work-order");
        run("confirm --line l --seq 1 --serial S").assertRefused("either --seq or --serial");
        run("confirm --line l --serial S --period p").assertRefused("leave out --period");
    }

    private static String identity(JsonNode unit) {
        return unit.path("position") + " " + unit.path("workOrder") + " " + unit.path("serial");
    }

    private static Printed send(String command, String line, String fields) throws IOException {
        Path file = Files.writeString(folder.resolve(line + ".json"), "{" + fields + "}");
        return run(command + " --period p --line " + line, file.toString());
    }

    private static Printed run(String command, String... more) {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.addAll(List.of(more));
        words.add("--bootstrap-servers=" + CLUSTER.bootstrapServers());
        words.add("--prefix=" + CLUSTER.topics().prefix());
        return Printed.by(words.toArray(String[]::new));
    }
}
