package io.evenfeed.dispatcher.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.client.input.Received;
import io.evenfeed.dispatcher.store.format2.LineFormat;
import io.evenfeed.dispatcher.store.format2.PeriodFormat;
import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.Period;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.internals.InMemoryKeyValueStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private static final Bytes LINE_ROW = Bytes.wrap("L\0\1l".getBytes(UTF_8));

    private final KeyValueStore<Bytes, byte[]> rows = new InMemoryKeyValueStore("lines");

    @Test
    void aLineThatNeedsALaterLevelIsNeverRun() {
        rows.put(
                LINE_ROW,
                StoredValues.write(
                        Stored.Line.newBuilder().setLine("l").setLevel(5).build()));

        assertThatThrownBy(() -> new LineStore(rows).state("l"))
                .hasMessageStartingWith("the stored state of line l needs features of level 5");
    }

    @Test
    void aFieldOfALaterReleaseAtTheSameLevelIsIgnored() {
        byte[] known = StoredValues.write(LineFormat.write(LineState.of("l")));
        // Field 1000, a number, with the value 7.
        rows.put(
                LINE_ROW,
                ByteBuffer.allocate(known.length + 3)
                        .put(known)
                        .put(new byte[] {(byte) 0xC0, 0x3E, 7})
                        .array());

        assertThat(new LineStore(rows).state("l")).isEqualTo(LineState.of("l"));
    }

    @Test
    void rulesAndAPlansRulingAreStoredWhole() {
        Order order = (Order) received("{'line':'l','period':'p','counts':{'A':5,'B':1},'sequenceRules':["
                        + "{'name':'r','products':['A'],'atMost':1,'in':2,'priority':3},{'name':'w','where':{'Tür':'rot'},'minRun':2},"
                        + "{'name':'n','products':['A'],'neverAfter':['A','B']}]}")
                .read()
                .request()
                .orElseThrow()
                .input();
        LineStore store = new LineStore(rows);
        Step step =
                Line.apply(LineState.of("l"), store.line(LineState.of("l")), order, Instant.EPOCH.plusSeconds(3600));
        store.save(step.changes());
        Period period = step.changes().periods().get(0).after();

        Period read = new LineStore(rows).line(step.state()).period("p");
        assertThat(read.order()).isEqualTo(order);
        assertThat(read.plan().ruling()).isEqualTo(period.plan().ruling());
        assertThat(read.plan().ruling().search()).isNotNull();
        assertThat(read.plan().ruling().marks()).isNotEmpty();
        assertThat(LineFormat.write(step.state()).getLevel()).isEqualTo(4);
    }

    @Test
    void anOrderThatNoInputCouldGiveTodayStillOpens() {
        Pace both = new Pace(null, Duration.ofSeconds(1), Instant.EPOCH, List.of());
        Order order = new Order("l", "p", Counts.of(Map.of("A", 20_000_000)), null, both, 0);
        assertThatThrownBy(order::validated).isInstanceOf(Refusal.class);

        assertThat(PeriodFormat.read(PeriodFormat.write(order))).isEqualTo(order);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'line':'l','period':'p','counts':{'A':2,'B':0},'revision':0,'wipLimit':3,'start':'2026-03-02T05:00Z','taktSeconds':0.25,'breaks':[{'start':'2026-03-02T06:00Z','end':'2026-03-02T07:00Z'}]}",
                "{'line':'l','period':'p','merge':true,'end':'2026-03-02T05:00Z','breaks':[]}",
                "{'line':'l','period':'p','__deleted':true}",
                "{'schema':{'fields':[{'field':'period','name':'io.debezium.time.Date'}]},'payload':{'line':'l','period':20514,'counts':{'A':1},'__op':'r'}}",
                "{'line':'l','type':'arrived','seq':7,'period':'p','product':'A','eventId':'e'}",
                "{'line':'l','type':'completed','seq':7,'period':'p','product':'A'}",
                "{'line':'l','type':'scrapped','seq':7,'period':'p','product':'A'}",
                "{'line':'l','type':'cleared','seq':7}",
                "{'line':'l','type':'hold'}",
                "{'line':'l','type':'resume','product':'A'}"
            })
    void whatTheIntakeHasReadComesOutOfTheInboxUnchanged(String message) {
        Received input = received(message);
        Request request = input.read().request().orElseThrow();

        assertThat(InboxRecord.read(new InboxRecord(Instant.EPOCH, input, request, "id", false).write())
                        .request())
                .isEqualTo(request);
    }

    @Test
    void aRequestThatWouldOverfillItsRecordTravelsAsBytesOnly() {
        String days = IntStream.range(10_000, 50_000).mapToObj(String::valueOf).collect(Collectors.joining(","));
        Received input = received("{'schema':{'fields':[{'field':'days','items':{'name':'io.debezium.time.Date'}}]},"
                + "'payload':{'line':'l','period':'p','counts':{'A':1},'days':[" + days + "]}}");

        byte[] record =
                new InboxRecord(Instant.EPOCH, input, input.read().request().orElseThrow(), "id", false).write();

        assertThat(record).hasSizeLessThan(600 * 1024);
        assertThat(InboxRecord.read(record).input().value()).isEqualTo(input.value());
    }

    private static Received received(String message) {
        Received.Kind kind = message.contains("'type'") ? Received.Kind.LINE_EVENT : Received.Kind.ORDER;
        return new Received(
                kind, "topic", 0, 0, null, message.replace('\'', '"').getBytes(UTF_8));
    }
}
