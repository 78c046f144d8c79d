package io.evenfeed.dispatcher.topology;

import static io.evenfeed.dispatcher.topology.Rig.TOPICS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.evenfeed.client.input.RulesMessage;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the published schemas to what the topology writes: every record is valid, and they name the same fields. */
class SchemasTest {

    /** Only a name, against which one schema refers to another. */
    private static final String FOLDER = "memory://api/";

    /** Four units of A and one of B cannot keep the first rule, and the last selects none of them. */
    private static final String RULES = "[{'name':'gap','products':['A'],'atMost':1,'in':2},"
            + "{'name':'lot','products':['B'],'minRun':2,'priority':2},"
            + "{'name':'paint','where':{'colour':'red'},'neverAfter':['B']}]";

    private static final String RULED_ORDER =
            "{'line':'r','period':'p','counts':{'A':4,'B':1},'wipLimit':1,'sequenceRules':" + RULES + "}";

    @Test
    void theSchemasDescribeRealMessagesFieldForField(@TempDir Path state) throws IOException {
        List<String> orders = List.of(
                "{'line':'l','period':'p','counts':{'A':4,'B':2},'revision':1,'wipLimit':3,'end':'2026-03-02T06:01','zone':'Europe/Rome'}",
                "{'line':'m','period':'p','counts':{'A':9,'B':5,'C':3},'start':'2026-03-02T06:00:00Z','taktSeconds':0.5,"
                        + "'breaks':[{'start':'2026-03-02T07:00:00Z','end':'2026-03-02T08:00:00Z'}]}",
                "{'line':'m','period':'p','merge':true,'wipLimit':2}",
                "{'line':'w','period':'p','taktSeconds':1,'workOrders':[{'id':'1','product':'A','serials':['S1','S2'],'priority':1,"
                        + "'dueAt':'2026-03-02T05:00:00Z','attributes':{'colour':'red'}},{'id':'2','product':'B','quantity':2}]}",
                RULED_ORDER,
                "{'line':'n','date':'2026-03-02','shift':'early','counts':{'A':4}}");
        List<String> events = List.of(
                "{'line':'l','type':'arrived','seq':1,'period':'p','product':'A'}",
                "{'line':'l','type':'scrapped','seq':1,'period':'p','product':'A'}",
                "{'line':'l','type':'hold','product':'B'}",
                "{'line':'l','type':'hold','product':'b','eventId':'e1'}",
                "{'line':'w','type':'configure','settings':{'frozenUnits':3}}",
                "{'line':'w','type':'arrived','seq':1}",
                "{'line':'w','type':'scrapped','serial':'S1'}",
                "{'line':'w','type':'hold','workOrder':'2'}",
                "{'line':'w','type':'thaw'}",
                "{'line':'w','type':'expedite','workOrder':'2'}",
                "{'line':'w','type':'schedule','fromSeq':2,'units':9}",
                "{'line':'w','type':'find','workOrder':'2'}",
                "{'line':'l','type':'cleared','seq':99}");
        String settings =
                "{'taktSeconds':60,'minTaktSeconds':50,'wipLimit':9,'atEnd':'close','continuous':true,'frozenUnits':2,'calendar':{'zone':'UTC','closed':['2027-01-01'],"
                        + "'shifts':[{'name':'early','days':['MON'],'start':'05:00','end':'05:01','breaks':[{'start':'05:00:10','end':'05:00:20'}]}],"
                        + "'extra':[{'name':'more','date':'2027-01-02','start':'06:00','end':'10:00'}]},"
                        + "'sequenceRules':[{'name':'lot','products':['A'],'minRun':1}]}";
        String configure = "{'line':'n','type':'configure','merge':true,'revision':1,'settings':" + settings + "}";
        try (Rig rig = new Rig(state)) {
            rig.event(configure);
            orders.forEach(order -> rig.send(TOPICS.orders(), asked(order)));
            events.forEach(event -> rig.send(TOPICS.lineEvents(), asked(event)));
            rig.send(TOPICS.orders(), new TestRecord<>(null, new byte[] {-1}));
            rig.pass(Duration.ofSeconds(1));
            rig.pass(Duration.ofSeconds(1));
            rig.pass(Duration.ofMinutes(2));

            assertDescribed("feed", rig.read(TOPICS.feed()));
            assertDescribed("schedule", rig.read(TOPICS.schedule()));
            assertDescribed("monitor", rig.read(TOPICS.monitor()));
            assertDescribed("line", rig.read(TOPICS.lines()));
            assertDescribed("rejected", rig.read(TOPICS.rejected()));
            assertDescribed("receipt", rig.read(TOPICS.receipts()));
        }
        assertDescribed("order", orders.stream().map(Rig::bytes).map(Rig::parse).toList());
        assertDescribed(
                "line-event",
                Stream.concat(events.stream(), Stream.of(configure))
                        .map(Rig::bytes)
                        .map(Rig::parse)
                        .toList());
        assertDescribed("settings", List.of(Rig.parse(Rig.bytes(settings))));
        assertDescribed("rule", Rig.parse(Rig.bytes(RULES)).valueStream().toList());
    }

    @Test
    void theSchemasDescribeWhatALineSaysOfItsRules(@TempDir Path state) throws IOException {
        try (Rig rig = new Rig(state)) {
            rig.event("{'line':'r','type':'configure','settings':{'frozenUnits':1}}");
            rig.send(TOPICS.orders(), asked(RULED_ORDER));
            rig.searches.forEach(Runnable::run);
            rig.pass(Duration.ofSeconds(2));
            rig.send(TOPICS.lineEvents(), asked("{'line':'r','type':'schedule'}"));
            rig.send(TOPICS.orders(), asked(RULED_ORDER.replace(",'in':2", "")));

            List<JsonNode> monitor = rig.read(TOPICS.monitor());
            assertValid("monitor", monitor);
            JsonNode last = monitor.get(monitor.size() - 1);
            assertThat(last.get("alerts")).hasToString("[\"rules\"]");
            assertThat(last.get("violations")).hasToString("{\"gap\":2,\"lot\":1,\"paint\":0}");
            assertThat(last.get("marks")).hasSize(3);
            assertThat(last.get("coming").findValues("violates")).hasSize(3);

            List<JsonNode> receipts = rig.read(TOPICS.receipts());
            assertValid("receipt", receipts);
            assertThat(receipts.get(0).findValues("code"))
                    .hasSize(3)
                    .isSubsetOf(schema("receipt").at("/properties/warnings/items/properties/code/examples"));
            assertThat(receipts.get(1).findValues("violates")).hasSize(3);
            assertThat(receipts.get(2).get("reason").asText()).isEqualTo("invalid-rule");
            assertValid("line", rig.read(TOPICS.lines()));
            assertValid("rejected", rig.read(TOPICS.rejected()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'products':['A'],'minRun':2}",
                "{'name':'r','minRun':2}",
                "{'name':'r','products':['A']}",
                "{'name':'r','products':[],'minRun':2}",
                "{'name':'r','products':['A'],'where':{'a':'b'},'minRun':2}",
                "{'name':'r','products':['A'],'atMost':1}",
                "{'name':'r','products':['A'],'minRun':2,'in':3}",
                "{'name':'r','products':['A'],'minRun':2,'neverAfter':['B']}",
                "{'name':'r','products':['A'],'minRun':501}",
                "{'name':'r','products':['A'],'minRun':2,'priority':0}"
            })
    void theSchemaAndTheReaderRefuseTheSameRules(String rule) throws IOException {
        assertThat(validator("rule").validate(Rig.parse(Rig.bytes(rule)))).isNotEmpty();
        assertThatThrownBy(() -> RulesMessage.read(JsonText.parse("[" + rule.replace('\'', '"') + "]")))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void theMetricsCountEveryPublishedReason() throws IOException {
        assertThat(schema("rejected")
                        .at("/properties/reason/enum")
                        .valueStream()
                        .map(JsonNode::asText))
                .containsExactlyInAnyOrderElementsOf(
                        new Board().rejectionCounts().keySet());
    }

    private static TestRecord<byte[], byte[]> asked(String json) {
        return new TestRecord<>(null, Rig.bytes(json), new RecordHeaders().add("evenfeed-request", Rig.bytes("r")));
    }

    private static Schema validator(String name) throws IOException {
        Map<String, String> referenced = new HashMap<>();
        for (String part : List.of("rule", "settings", "unit", "work-order")) {
            referenced.put(FOLDER + part + ".schema.json", schema(part).toString());
        }
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7, registry -> registry.schemas(referenced))
                .getSchema(SchemaLocation.of(FOLDER + name + ".schema.json"), schema(name));
    }

    private static void assertValid(String name, List<JsonNode> records) throws IOException {
        Schema schema = validator(name);
        assertThat(records).isNotEmpty();
        records.forEach(
                record -> assertThat(schema.validate(record)).as("%s", record).isEmpty());
    }

    private static void assertDescribed(String name, List<JsonNode> records) throws IOException {
        assertValid(name, records);
        Set<String> seen = new HashSet<>();
        records.forEach(record -> record.fieldNames().forEachRemaining(seen::add));
        List<String> declared = new ArrayList<>();
        schema(name).get("properties").fieldNames().forEachRemaining(declared::add);
        assertThat(seen).as(name).containsExactlyInAnyOrderElementsOf(declared);
    }

    private static JsonNode schema(String name) throws IOException {
        return Rig.parse(Files.readAllBytes(Path.of("../docs/api", name + ".schema.json")));
    }
}
