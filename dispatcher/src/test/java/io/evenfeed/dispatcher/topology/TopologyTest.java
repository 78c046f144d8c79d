package io.evenfeed.dispatcher.topology;

import static io.evenfeed.dispatcher.topology.Rig.START;
import static io.evenfeed.dispatcher.topology.Rig.TOPICS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.sequencing.Sequencer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopologyTest {
    private static final String PAPER = "{'line':'line-1','period':'early','counts':{'A':18,'B':14}}";

    private Rig rig;

    @BeforeEach
    void start(@TempDir Path stateDir) {
        rig = new Rig(stateDir);
    }

    @AfterEach
    void stop() {
        rig.close();
    }

    @Test
    void anOrderComesOutAsThePapersCycleWithItsVariance() {
        rig.order(PAPER);

        assertThat(rig.products()).isEqualTo("ABABABAABABABAAB".repeat(2));
        assertThat(rig.read(TOPICS.monitor())).containsExactly(Rig.parse(Rig.bytes("""
                {'line':'line-1','period':'early','status':'complete','counts':{'A':18,'B':14},
                 'released':{'A':18,'B':14},'variance':0.25,'lowerBound':0.25,'optimal':true,'maxDeviation':0.5625,
                 'batchVariance':15.25,'observed':{'units':0,'variance':0,'lowerBound':0},'alerts':[],
                 'start':'2026-03-02T05:00:00.000Z','inFlight':32,'lastSeq':32,'lineHeld':false,
                 'at':'2026-03-02T05:00:00.000Z','heldBranches':[],'confirmed':{},'scrapped':{},'next':[],'left':{},
                 'latest':['B','A','B','A','B','A','A','B','A','B','A','B','A','B','A','A','B','A','B','A','B','A','A','B']}
                """)));
    }

    @Test
    void seqRunsOnOverPeriodsWhilePositionAndOrdinalStartAgain() {
        rig.order(PAPER);
        rig.order(PAPER.replace("early", "late"));

        List<TestRecord<byte[], byte[]>> feed = rig.records(TOPICS.feed());
        assertThat(feed)
                .hasSize(64)
                .allSatisfy(unit -> assertThat(unit.key()).asString(UTF_8).isEqualTo("line-1"));
        assertThat(feed.get(34).value())
                .isEqualTo(Rig.bytes("{'line':'line-1','seq':35,'period':'late','position':3,'product':'A',"
                        + "'ordinal':2,'releasedAt':'2026-03-02T05:00:00.000Z'}"));
    }

    @Test
    void aRepeatedOrderChangesNothing() {
        rig.order(PAPER);
        rig.records(TOPICS.feed());
        rig.records(TOPICS.monitor());

        rig.order("{'counts':{'B':14,'A':18.0},'period':'early','line':' line-1'}");

        assertThat(List.of(TOPICS.feed(), TOPICS.monitor(), TOPICS.rejected()))
                .allSatisfy(topic -> assertThat(rig.records(topic)).isEmpty());
    }

    @Test
    void aLargePeriodGoesOutInSlicesThatTicksContinue() {
        rig.order("{'line':'big','period':'p','counts':{'A':30001,'B':20000}}");

        assertThat(rig.read(TOPICS.feed()).stream()
                        .map(unit -> unit.get("seq").asLong())
                        .toList())
                .isEqualTo(LongStream.rangeClosed(1, 50_001).boxed().toList());
        assertThat(rig.records(TOPICS.inbox())).as("the order and its ticks").hasSizeBetween(3, 60);
        assertThat(rig.read(TOPICS.monitor()))
                .extracting(record -> record.get("status").asText())
                .containsExactly("releasing", "complete");
    }

    @Test
    void aLineThatWaitsWritesNothingUntilItsUnitIsDue() {
        rig.order("{'line':'l','period':'p','counts':{'A':2,'B':1},'taktSeconds':60}");
        assertThat(rig.products()).isEqualTo("A");
        rig.records(TOPICS.inbox());

        rig.pass(Duration.ofMillis(59_999));
        assertThat(rig.records(TOPICS.inbox())).isEmpty();

        rig.pass(Duration.ofMillis(1));
        assertThat(rig.read(TOPICS.feed()))
                .extracting(unit -> unit.get("dueAt").asText())
                .containsExactly("2026-03-02T05:01:00.000Z");
    }

    @Test
    void whileOneLineIsPlannedAnotherKeepsItsPaceAndThenThePlanIsThatOfTheSequencer() {
        rig.order("{'line':'paced','period':'p','counts':{'X':9},'taktSeconds':1}");
        rig.order("{'line':'many','period':'p','counts':{'A':21,'B':13,'C':8,'D':5}}");
        rig.pass(Duration.ofSeconds(1));
        assertThat(rig.products()).isEqualTo("XX");
        assertThat(rig.read(TOPICS.monitor()).get(1).get("provisional").asBoolean())
                .isTrue();

        assertThat(rig.searches).singleElement().satisfies(Runnable::run);
        rig.pass(Duration.ofMillis(20));

        Counts counts = Counts.of(Map.of("A", 21, "B", 13, "C", 8, "D", 5));
        assertThat(rig.products())
                .isEqualTo(String.join("", Sequencer.plan(counts).sequence()));
        assertThat(rig.read(TOPICS.monitor())).singleElement().matches(record -> !record.has("provisional"));
    }

    @Test
    void amendmentsBeforeTheStartShareOneSearchAndThoseAfterItNeedNone() {
        String order =
                "{'line':'l','period':'p','counts':{'A':%d,'B':13,'C':8,'D':5},'start':'2026-03-02T06:00:00Z','taktSeconds':1}";
        for (int a = 20; a < 30; a++) {
            rig.order(order.formatted(a));
            rig.pass(Duration.ofSeconds(1));
        }
        rig.pass(Duration.ofSeconds(10));
        assertThat(rig.searches).as("for the first order and the last").hasSize(2);
        rig.searches.forEach(Runnable::run);
        rig.pass(Duration.ofSeconds(1));
        rig.pass(Duration.ofSeconds(3600 - 21));
        assertThat(rig.products()).hasSize(1);

        for (int a = 30; a < 40; a++) {
            rig.order(order.formatted(a));
            rig.pass(Duration.ofSeconds(1));
        }
        assertThat(rig.products()).hasSize(10);
        assertThat(rig.searches).hasSize(2);
    }

    @Test
    void amendmentsFasterThanAnySearchDoNotStopTheLine() {
        for (int a = 20; a < 32; a++) {
            rig.order("{'line':'l','period':'p','counts':{'A':%d,'B':13,'C':8,'D':5}}".formatted(a));
            rig.pass(Duration.ofSeconds(1));
        }

        assertThat(rig.products()).hasSize(31 + 26);
    }

    @Test
    void noRecordOfTheLargestPeriodNearsKafkasLimit() {
        String counts = IntStream.range(0, 1000)
                .mapToObj(k -> "'%s%04d':100".formatted("é".repeat(120), k))
                .collect(Collectors.joining(","));
        rig.order("{'line':'l','period':'p','wipLimit':50000,'counts':{" + counts + "}}");
        List<JsonNode> feed = rig.read(TOPICS.feed());
        assertThat(feed).hasSize(50_000);
        rig.event(feed.get(7).toString().replace("{", "{'type':'scrapped',"));

        assertThat(rig.records(TOPICS.rejected())).isEmpty();
        assertThat(List.of(TOPICS.monitor(), "evenfeed-lines-changelog"))
                .allSatisfy(topic -> assertThat(rig.records(topic))
                        .filteredOn(record -> record.value() != null)
                        .isNotEmpty()
                        .allMatch(record -> record.value().length < 600 * 1024));
    }

    @Test
    void noRecordOfTheMostCarriedUnitsNearsKafkasLimit() {
        String counts = IntStream.range(0, 1000)
                .mapToObj(k -> "'%s%04d':1".formatted("é".repeat(120), k))
                .collect(Collectors.joining(","));
        rig.event("{'line':'l','type':'configure','settings':{'atEnd':'carry'}}");
        rig.event("{'line':'l','type':'hold'}");
        for (int period = 0; period < 7; period++) {
            rig.order(
                    "{'line':'l','period':'p%d','end':'2026-03-02T05:01:00Z','counts':{%s}}".formatted(period, counts));
        }
        rig.pass(Duration.ofMinutes(1));

        assertThat(rig.records(TOPICS.rejected())).isEmpty();
        assertThat(rig.records("evenfeed-lines-changelog"))
                .filteredOn(row -> row.value() != null)
                .allMatch(row -> row.value().length < 600 * 1024)
                .anyMatch(row -> row.key()[0] == 'K' && row.value().length > 240 * 1024);
        assertThat(rig.records(TOPICS.monitor())).allMatch(record -> record.value().length < 600 * 1024);
    }

    @Test
    void aConfirmationLetsTheNextUnitOfAPulledLineGo() {
        rig.order("{'line':'l','period':'p','counts':{'A':2,'B':2},'wipLimit':1}");
        String unit = rig.read(TOPICS.feed()).get(0).toString();

        rig.event(unit.replace("{", "{'type':'completed',"));
        rig.event(unit.replace("{", "{'type':'completed',"));

        assertThat(rig.products()).isEqualTo("B");
    }

    @Test
    void aHoldOfALineThatHasFinishedEverythingShowsOnItsLastPeriod() {
        rig.order("{'line':'L','period':'first','counts':{'A':1}}");
        rig.order("{'line':'L','period':'last','counts':{'A':1}}");
        rig.order("{'line':'M','period':'other','counts':{'A':1}}");
        rig.read(Rig.TOPICS.monitor());
        rig.event("{'line':'L','type':'hold'}");
        assertThat(rig.read(Rig.TOPICS.monitor())).singleElement().satisfies(record -> {
            assertThat(record.get("period").asText()).isEqualTo("last");
            assertThat(record.get("lineHeld").asBoolean()).isTrue();
        });
    }

    @Test
    void badInputIsRejectedWithItsCauseAndTheNextOrderIsTaken() {
        rig.order("{'line':'l','period':'p','counts':{'A':2.5}}");
        rig.order("");
        rig.order("{'line':'l','period':'p','counts':{'A':1},'note':'" + "é".repeat(600_000) + "'}");
        rig.event("{'line':'l','type':'completed','seq':1,'period':'p','product':'A'}");
        rig.order("{'line':'l','period':'p','counts':{'A':2}}");

        List<TestRecord<byte[], byte[]>> records = rig.records(TOPICS.rejected());
        List<JsonNode> rejected =
                records.stream().map(record -> Rig.parse(record.value())).toList();
        assertThat(rejected)
                .extracting(record -> record.get("reason").asText())
                .containsExactly("invalid-count", "invalid-json", "over-limit", "unknown-unit");
        assertThat(records.get(0).key()).asString(UTF_8).isEqualTo("l");
        assertThat(rejected.get(0).get("message").asText()).isEqualTo("count of A is 2.5; counts are whole numbers");
        assertThat(rejected.get(0).get("topic").asText()).isEqualTo("evenfeed.orders");
        assertThat(rejected.get(2).get("offset").asLong()).isEqualTo(2);
        assertThat(rejected.get(2).get("value").asText().getBytes(UTF_8)).hasSizeBetween(8190, 8192);
        assertThat(rig.products()).isEqualTo("AA");
    }

    @Test
    void outputHasTheWallClocksTimestampWhateverTheInputHad() {
        rig.send(TOPICS.orders(), new TestRecord<>(null, Rig.bytes(PAPER), Instant.parse("2100-01-01T00:00:00Z")));
        rig.send(TOPICS.orders(), new TestRecord<>(null, Rig.bytes("?"), Instant.EPOCH));

        assertThat(List.of(TOPICS.feed(), TOPICS.monitor(), TOPICS.rejected(), TOPICS.inbox()))
                .allSatisfy(topic -> assertThat(rig.records(topic))
                        .extracting(TestRecord::getRecordTime)
                        .containsOnly(START));
        assertThat(rig.records("evenfeed-lines-changelog"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.getRecordTime()).isBefore(Instant.parse("2100-01-01T00:00:00Z")));
    }

    @Test
    void namesThatLookLikeSyntaxStayNames() {
        rig.order("{'line':'a/b%','period':'c/\\'d','counts':{'\\n😀\\\\':1}}");

        assertThat(rig.records(TOPICS.monitor()).get(0).key()).asString(UTF_8).isEqualTo("a%2Fb%25/c%2F\"d");
        assertThat(rig.products()).isEqualTo("😀\\");
    }

    @Test
    void aSenderThatAsksGetsAReceiptEvenForADuplicate() {
        for (String order : List.of(PAPER, PAPER, PAPER.replace("18", "19"), PAPER.replace("18", "-1"))) {
            RecordHeaders headers = new RecordHeaders();
            headers.add("evenfeed-request", Rig.bytes("r"));
            rig.send(TOPICS.orders(), new TestRecord<>(null, Rig.bytes(order), headers));
        }

        assertThat(rig.read(TOPICS.receipts()))
                .extracting(receipt -> receipt.get("outcome").asText())
                .containsExactly("accepted", "duplicate", "amended", "rejected");
    }

    @Test
    void aPeriodIsRememberedForNinetyDaysAndThenLeavesTheMonitor() {
        rig.order(PAPER);
        rig.pass(Duration.ofDays(90));
        rig.order(PAPER.replace("early", "second"));
        rig.order(PAPER);
        assertThat(rig.records(TOPICS.feed())).hasSize(64);

        rig.pass(Duration.ofDays(1));
        rig.order(PAPER.replace("early", "third"));

        assertThat(rig.records(TOPICS.monitor()))
                .filteredOn(record -> record.value() == null)
                .extracting(record -> new String(record.key(), UTF_8))
                .containsExactly("line-1/early");
    }

    @Test
    void stateOfALaterFormatStopsTheDispatcherInsteadOfBeingMisread() {
        rig.order(PAPER);
        assertThat(rig.records("evenfeed-lines-changelog"))
                .filteredOn(row -> row.value() != null)
                .isNotEmpty()
                .allSatisfy(row -> {
                    assertThat(row.value()).startsWith(2);
                    row.value()[0] = 3;
                    KeyValueStore<Bytes, byte[]> store = rig.driver.getKeyValueStore(DispatchTopology.STORE);
                    store.put(Bytes.wrap(row.key()), row.value());
                });

        assertThatThrownBy(() -> rig.order(PAPER)).hasStackTraceContaining("stored state has format 3");
    }
}
