package io.evenfeed.dispatcher.topology;

import static io.evenfeed.dispatcher.topology.Rig.TOPICS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.evenfeed.dispatcher.board.Board;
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

/** Holds the published schemas to what the topology writes: every record is valid, and they name the same fields. */
class SchemasTest {

    /** Only a name, against which one schema refers to another. */
    private static final String FOLDER = "memory://api/";

    @Test
    void theSchemasDescribeRealMessagesFieldForField(@TempDir Path state) throws IOException {
        List<String> orders = List.of(
                "{'line':'l','period':'p','counts':{'A':4,'B':2},'revision':1,'wipLimit':3,'end':'2026-03-02T06:01','zone':'Europe/Rome'}",
                "{'line':'m','period':'p','counts':{'A':9,'B':5,'C':3},'start':'2026-03-02T06:00:00Z','taktSeconds':0.5,"
                        + "'breaks':[{'start':'2026-03-02T07:00:00Z','end':'2026-03-02T08:00:00Z'}]}",
                "{'line':'m','period':'p','merge':true,'wipLimit':2}",
                "{'line':'w','period':'p','taktSeconds':1,'workOrders':[{'id':'1','product':'A','serials':['S1','S2'],'priority':1,"
                        + "'dueAt':'2026-03-02T05:00:00Z','attributes':{'colour':'red'}},{'id':'2','product':'B','quantity':2}]}",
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
                        + "'extra':[{'name':'more','date':'2027-01-02','start':'06:00','end':'10:00'}]}}";
        String configure = "{'line':'n','type':'configure','merge':true,'revision':1,'settings':" + settings + "}";
        RecordHeaders asked = new RecordHeaders();
        asked.add("evenfeed-request", Rig.bytes("r"));
        try (Rig rig = new Rig(state)) {
            rig.event(configure);
            orders.forEach(order -> rig.send(TOPICS.orders(), new TestRecord<>(null, Rig.bytes(order), asked)));
            events.forEach(event -> rig.send(TOPICS.lineEvents(), new TestRecord<>(null, Rig.bytes(event), asked)));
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

    private static void assertDescribed(String name, List<JsonNode> records) throws IOException {
        Map<String, String> referenced = new HashMap<>();
        for (String part : List.of("settings", "unit", "work-order")) {
            referenced.put(FOLDER + part + ".schema.json", schema(part).toString());
        }
        Schema schema = SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_7, registry -> registry.schemas(referenced))
                .getSchema(SchemaLocation.of(FOLDER + name + ".schema.json"), schema(name));
        Set<String> seen = new HashSet<>();
        for (JsonNode record : records) {
            assertThat(schema.validate(record)).as("%s", record).isEmpty();
            record.fieldNames().forEachRemaining(seen::add);
        }
        List<String> declared = new ArrayList<>();
        schema(name).get("properties").fieldNames().forEachRemaining(declared::add);
        assertThat(seen).as(name).containsExactlyInAnyOrderElementsOf(declared);
    }

    private static JsonNode schema(String name) throws IOException {
        return Rig.parse(Files.readAllBytes(Path.of("../docs/api", name + ".schema.json")));
    }
}
