package io.evenfeed.dispatcher.topology;

import static io.evenfeed.dispatcher.topology.Rig.TOPICS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.streams.test.TestRecord;

/**
 * Writes a fixture for {@link StoredStateIT} in today's format, to the new file that the argument names. It has every
 * kind of row, inbox records that have yet to be read, and the units that must follow from them.
 */
public final class StoredState {
    private static final HexFormat HEX = HexFormat.of();
    private static final String MANY =
            "{'line':'many','period':'p','revision':%d,'counts':{'A':%d,'B':13,'C':8,'Tür':5}%s}";

    private static final String LOT =
            "{'line':'waiting','period':'%s','counts':{'A':2,'B':2},'sequenceRules':[{'name':'r','products':['%s'],'minRun':%d}]}";

    private StoredState() {}

    public static void main(String[] args) throws IOException {
        List<String> fixture = new ArrayList<>();
        try (Rig rig = new Rig(Files.createTempDirectory("evenfeed-fixture"))) {
            halfWay(rig);
            Map<String, byte[]> rows = new TreeMap<>();
            rig.records("evenfeed-lines-changelog").forEach(row -> rows.put(HEX.formatHex(row.key()), row.value()));
            rows.values().removeIf(value -> value == null);
            rows.forEach((key, value) -> fixture.add("changelog " + key + " " + HEX.formatHex(value)));
            rig.records(TOPICS.inbox());
            rig.records(TOPICS.feed());

            toTheEnd(rig);
            for (TestRecord<byte[], byte[]> record : inputsIn(rig.records(TOPICS.inbox()))) {
                fixture.add("inbox " + HEX.formatHex(record.key()) + " " + HEX.formatHex(record.value()));
            }
            for (JsonNode unit : rig.read(TOPICS.feed())) {
                fixture.add("feed " + StoredStateIT.described(unit));
            }
        }
        Files.write(Path.of(args[0]), fixture, StandardOpenOption.CREATE_NEW);
    }

    private static void halfWay(Rig rig) {
        rig.order("{'line':'paced','period':'done','counts':{'A':1,'B':1}}");
        rig.order(
                "{'line':'paced','period':'p','counts':{'A':18,'B':14},'start':'2026-03-02T05:00:00Z','taktSeconds':0.05,"
                        + "'breaks':[{'start':'2026-03-02T06:00:00Z','end':'2026-03-02T06:30:00Z'}]}");
        rig.order(
                "{'line':'paced','period':'next','counts':{'A':2,'B':1},'start':'2026-03-02T05:00:01Z','end':'2026-03-02T05:00:02Z'}");
        rig.event("{'line':'held','type':'hold','product':'B'}");
        rig.order("{'line':'held','period':'p','counts':{'A':3,'B':2}}");
        rig.event("{'line':'ids','type':'resume','eventId':'e1'}");
        rig.event("{'line':'ids','type':'hold','product':'B'}");
        rig.event("{'line':'ids','type':'hold','product':'b'}");
        rig.order("{'line':'ids','period':'passed-over','counts':{'B':1}}");
        rig.order(
                "{'line':'fitted','period':'p','counts':{'A':3,'B':2},'wipLimit':1,'end':'2026-03-02T05:00:00.500Z'}");
        rig.order(MANY.formatted(1, 21, ",'wipLimit':20"));
        rig.searches.forEach(Runnable::run);
        withSettings(rig);
        withWorkOrders(rig);
        withRules(rig);
        for (int unit = 1; unit < 15; unit++) {
            rig.pass(Duration.ofMillis(50));
        }
        List<JsonNode> many = rig.read(TOPICS.feed()).stream()
                .filter(unit -> unit.get("line").asText().equals("many"))
                .toList();
        rig.event(many.get(0).toString().replace("{", "{'type':'arrived',"));
        rig.event(many.get(2).toString().replace("{", "{'type':'scrapped',"));
        rig.order("{'line':'fitted','period':'p','merge':true,'end':'2026-03-02T05:00:01.300Z'}");
        rig.order(MANY.formatted(2, 24, ",'wipLimit':20"));
    }

    /** The calendar has no gap, so the units that follow do not depend on when the fixture is loaded. */
    private static void withSettings(Rig rig) {
        rig.event(
                "{'line':'shifts','type':'configure','revision':4,'settings':{'taktSeconds':0.05,'minTaktSeconds':0.04,'wipLimit':5,"
                        + "'continuous':true,'calendar':{'zone':'Europe/Berlin','closed':['2026-02-01'],"
                        + "'shifts':[{'name':'day','days':['MON-SUN'],'start':'06:00','end':'06:00'}],"
                        + "'extra':[{'name':'once','date':'2026-02-01','start':'08:00','end':'12:00','breaks':[{'start':'09:00','end':'09:15'}]}]}}}");
        rig.order("{'line':'shifts','period':'first','counts':{'A':2,'B':1}}");
        rig.order("{'line':'shifts','date':'2026-03-02','shift':'day','counts':{'A':3,'B':4}}");
        rig.event("{'line':'carry','type':'configure','settings':{'atEnd':'carry'}}");
        rig.event("{'line':'carry','type':'hold'}");
        rig.order("{'line':'carry','period':'p','counts':{'A':5},'end':'2026-03-02T05:00:00.300Z'}");
        rig.order("{'line':'carry','period':'next','counts':{'A':1}}");
        rig.event("{'line':'close','type':'configure','settings':{'atEnd':'close','wipLimit':1}}");
        rig.order("{'line':'close','period':'p','counts':{'A':5},'end':'2026-03-02T05:00:00.300Z'}");
    }

    /** One line has a frozen zone and a parked unit, one has carried a work order, and one has a replanned plain unit. */
    private static void withWorkOrders(Rig rig) {
        rig.event("{'line':'zone','type':'configure','settings':{'frozenUnits':2,'wipLimit':2}}");
        rig.order("{'line':'zone','period':'p','workOrders':[{'id':'1','product':'A','quantity':5,'priority':1,"
                + "'serials':['S1','S2','S3','S4','S5','spare'],'dueAt':'2026-03-03T00:00:00Z','attributes':{'Tür':'rot'}},"
                + "{'id':'2','product':'A'},{'id':'3','product':'A'},{'id':'4','product':'A'}]}");
        rig.event("{'line':'zone','type':'arrived','seq':2}");
        rig.event("{'line':'zone','type':'hold','workOrder':'2'}");
        rig.event("{'line':'zone','type':'expedite','workOrder':'4'}");
        rig.event("{'line':'zone','type':'scrapped','serial':'S1'}");
        rig.event("{'line':'moved','type':'configure','settings':{'atEnd':'carry','wipLimit':1}}");
        rig.order("{'line':'moved','period':'p','end':'2026-03-02T05:00:00.300Z',"
                + "'workOrders':[{'id':'1','product':'A','serials':['M1','M2','M3']}]}");
        rig.order("{'line':'moved','period':'next','counts':{'A':1}}");
        rig.order("{'line':'runs','period':'p','counts':{'A':1,'B':1}}");
        rig.order("{'line':'runs','period':'p','counts':{'A':2,'B':1}}");
        rig.order("{'line':'runs','period':'q','counts':{'C':1}}");
    }

    /** One line has a searched plan under its settings' rules. The other waits for a search that has only one best result. */
    private static void withRules(Rig rig) {
        rig.event("{'line':'ruled','type':'configure','settings':{'wipLimit':2,'sequenceRules':["
                + "{'name':'lots','products':['B'],'minRun':2},{'name':'red','where':{'Tür':'rot'},'atMost':1,'in':3},"
                + "{'name':'paint','products':['A'],'neverAfter':['B'],'priority':2}]}}");
        rig.order(
                "{'line':'ruled','period':'p','workOrders':[{'id':'1','product':'A','quantity':3,'attributes':{'Tür':'rot'}},"
                        + "{'id':'2','product':'A','quantity':2},{'id':'3','product':'B','quantity':4}]}");
        runSearches(rig);
        rig.order("{'line':'waiting','period':'p','counts':{'A':1}}");
        rig.order(LOT.formatted("q", "A", 3));
    }

    private static void runSearches(Rig rig) {
        rig.searches.forEach(Runnable::run);
        rig.searches.clear();
        rig.pass(Duration.ofMillis(50));
    }

    /** A tick is keyed by the number of its partition. */
    private static List<TestRecord<byte[], byte[]>> inputsIn(List<TestRecord<byte[], byte[]>> inbox) {
        return inbox.stream()
                .filter(record -> !Arrays.equals(record.key(), Rig.bytes("0")))
                .toList();
    }

    /** None of this may plan anew what has a choice of order, because a later release may choose otherwise. */
    private static void toTheEnd(Rig rig) {
        rig.order("{'line':'paced','period':'done','counts':{'A':1,'B':1}}");
        rig.order(MANY.formatted(1, 21, ""));
        rig.order(MANY.formatted(3, 24, ""));
        rig.event("{'line':'held','type':'resume','product':'B'}");
        rig.event("{'line':'ids','type':'resume','product':'B','eventId':'e1'}");
        rig.order("{'line':'fitted','period':'p','merge':true,'wipLimit':5}");
        rig.event("{'line':'shifts','type':'configure','merge':true,'settings':{'wipLimit':20}}");
        rig.order("{'line':'shifts','date':'2026-03-02','shift':'day','counts':{'A':3,'B':4}}");
        rig.order("{'line':'carry','period':'p','merge':true,'counts':{'A':3}}");
        rig.event("{'line':'carry','type':'resume'}");
        rig.event("{'line':'close','type':'configure','settings':{}}");
        rig.order("{'line':'close','period':'p','merge':true,'counts':{'A':6}}");
        rig.event("{'line':'zone','type':'scrapped','seq':2}");
        rig.event("{'line':'zone','type':'resume','workOrder':'2'}");
        rig.event("{'line':'zone','type':'configure','settings':{'frozenUnits':2}}");

        rig.order(
                "{'line':'moved','period':'p','merge':true,'workOrders':[{'id':'1','quantity':2,'serials':['M1','M3']}]}");
        rig.event("{'line':'moved','type':'configure','settings':{}}");
        rig.event("{'line':'runs','type':'scrapped','seq':2}");
        rig.event("{'line':'ruled','type':'configure','merge':true,'settings':{'wipLimit':20}}");
        rig.order(LOT.formatted("r", "B", 4));
        for (int step = 0; step < 100; step++) {
            runSearches(rig);
        }
    }
}
