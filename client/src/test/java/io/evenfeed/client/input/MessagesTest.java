package io.evenfeed.client.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Messages as plant systems send them. Single quotes stand for double ones. */
class MessagesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String PLAIN = "{'line':'7','period':'p','counts':{'A':3,'Tür':20}}";
    private static final Order ORDER = Order.of("7", "p", Counts.of(Map.of("A", 3, "Tür", 20)));

    static List<JsonNode> samples() throws IOException {
        return JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(MessagesTest.class.getResourceAsStream("/orders.jsonl"))
                .readAll();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void eachSampleHasItsOutcome(JsonNode sample) {
        byte[] value = sample.has("value")
                ? sample.get("value").asText().getBytes(UTF_8)
                : Base64.getDecoder().decode(sample.get("valueBase64").asText());
        if (sample.has("releases")) {
            assertThat(order(value).line()).isEqualTo(sample.get("case").asText());
            assertThat(JSON.<JsonNode>valueToTree(
                            order(value).counts().withoutZeros().asMap()))
                    .isEqualTo(sample.get("releases"));
        } else {
            assertRefused(value, sample.get("rejectedNaming").asText());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'LINE':7,'Period':' p\\t','counts':{' A\\u00a0':'+3','Tür':2e1}}",
                "{'line':7.0,'period':'p','counts':{'A':'3.00','Tür':'020'}}\r\n",
                "{'line':'7','Line':'7','period':'p','counts':[['A',3],['Tür',20]]}",
                "{'line':'7','period':'p','counts':[{'SKU':'A','Qty':3,'name':'Axle'},{'Product':'Tür','count':'20'}]}",
                "{'line':'7','period':'p','counts':{'A':3,'Tür':20},'takt_seconds':null,'takt':null,'breaks':[]}",
                "{'line':'7','period':'p','counts':{'A':3,'Tür':20},'env':1,'done':2,'state':3,'version':4,'division':5}",
                "{'schema':null,'payload':" + PLAIN + "}",
                "{'schema':{'type':'string'},'payload':'{\\'line\\':7,\\'period\\':\\'p\\',\\'counts\\':{\\'A\\':3,\\'Tür\\':20}}'}",
                "{'line':'7','period':'p','counts':{'A':3,'Tür':20},'schema':'v2','payload':{'line':'other'}}"
            })
    void ordinaryFormsGiveTheSameOrder(String message) {
        assertThat(order(bytes(message))).isEqualTo(ORDER);
    }

    @Test
    void wrappingsCombine() {
        String enveloped = ("{'schema':{},'payload':" + PLAIN + "}").replace('\'', '"');

        assertThat(order(enveloped.getBytes(UTF_16))).isEqualTo(ORDER);
        assertThat(order(("\uFEFF" + enveloped).getBytes(UTF_16LE))).isEqualTo(ORDER);
        assertThat(order(("\0\0\0\1{\uFEFF" + enveloped).getBytes(UTF_8))).isEqualTo(ORDER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'start':'2026-03-02T05:00:00Z','taktSeconds':1.5,'wipLimit':4",
                "'START':'2026-03-02 06:00+0100','takt_seconds':'1.5','WIP_LIMIT':'4.0'",
                "'start':'2026-03-02T06:00:00,000','zone':' Europe/Rome','Takt-Seconds':15e-1,'wip limit':4",
                "'start':'2026-03-02T06:00+01:00[Europe/Rome]','taktSeconds':1.5,'wipLimit':4,'startDate':'Monday'",
                "'start':1772427600000,'taktSeconds':1.5,'wipLimit':4"
            })
    void ordinaryFormsGiveTheSamePace(String fields) {
        Order order = order(with(fields));

        assertThat(order.pace())
                .isEqualTo(new Pace(Instant.parse("2026-03-02T05:00:00Z"), Duration.ofMillis(1500), null, List.of()));
        assertThat(order.wipLimit()).isEqualTo(4);
        assertThat(order(OrderMessage.write(order))).isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'A':'1.000'}                | count of A is 1.000, which can mean 1 or 1000
            {'A':'1,000'}                | count of A is 1,000
            {'A':'3 pcs'}                | count of A is 3 pcs
            {'A':''}                     | count of A is empty
            {'A':null}                   | count of A is null
            {'A':true}                   | count of A is true
            {'A':3.0000000000000000001}  | counts are whole numbers
            {'A':4294967299}             | count of A is 4294967299; the limit is 10,000,000
            {'A':1e999999999}            | count of A is 1e999999999; the limit
            {'A':'1e-99999999999999'}    | count of A is 1e-99999999999999; the limit
            {'A':9e6,'B':9e6}            | 18,000,000 units; the limit is 10,000,000
            {'A':1e5,'B':1,'C':1}        | 100,002 units; the limit is 100,000
            {'A':1,'A ':1}               | product A is given twice
            [['A',1],{'sku':'A','qty':2}] | product A is given twice, with 1 and 2
            [{'product':'A'}]            | quantity is missing
            {' ':1}                      | a product is empty
            {'\\\\ud800':1}              | surrogate pair
            {}                           | counts names no product
            'A=3'                        | counts is A=3
            """)
    void countsThatCannotBeAreRejectedWithFieldAndValue(String counts, String cause) {
        assertRefused(bytes("{'line':'l','period':'p','counts':" + counts.replace("\\\\", "\\") + "}"), cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'LINE':'other'                      | line is given twice
            'taktSeconds':0                     | taktSeconds is 0
            'taktSeconds':-0.5                  | taktSeconds is -0.5
            'taktSeconds':'1,5'                 | taktSeconds is 1,5
            'taktSeconds':''                    | taktSeconds is empty
            'taktSeconds':1e12                  | taktSeconds is 1e12
            'taktSeconds':1,'end':'2036-01-01T00:00Z' | taktSeconds and end
            'wipLimit':0                        | wipLimit is 0
            'wipLimit':2.5                      | wipLimit is 2.5
            'wipLimit':1e10                     | wipLimit is 1E+10
            'revision':-1                       | revision is -1
            'start':'2026-02-30T06:00Z'         | start is 2026-02-30T06:00Z, and there is no such date
            'start':'2026-03-02T06:00+25:00'    | there is no such date or time
            'start':'03/04/2026 06:00'          | start is 03/04/2026 06:00
            'start':1772427600                  | start is 1772427600
            'start':'0001-01-01T00:00Z'         | times lie in the years
            'start':'2026-03-29T02:30','zone':'Europe/Rome' | skip
            'end':'2026-10-25T02:30','zone':'Europe/Rome'   | pass twice
            'zone':'Mars/Olympus'               | zone is Mars/Olympus
            'breaks':'lunch'                    | breaks is lunch
            'breaks':[{'start':'2026-03-02T06:00Z'}] | end is missing from an item of breaks
            'breaks':[{'start':'2026-03-02T07:00Z','end':'2026-03-02T06:00Z'}] | is not after its start
            'taktSecond':60                     | taktSecond is 60, but the field is called taktSeconds
            'tactSeconds':60                    | called taktSeconds
            'takt':60                           | called taktSeconds
            'takt_minutes':1                    | called taktSeconds
            'pace':{'taktSeconds':60}           | called taktSeconds
            'wipLimt':3                         | called wipLimit
            'maxWip':3                          | called wipLimit
            'strat':'2036-01-01T00:00Z'         | called start
            'start_time':'2036-01-01T00:00Z'    | called start
            'edn':'2036-01-01T00:00Z'           | called end
            'break':[]                          | called breaks
            'timeZone':'UTC'                    | called zone
            'revison':2                         | called revision
            """)
    void fieldsThatControlReleaseAreNeverGuessedAt(String fields, String cause) {
        assertRefused(with(fields), cause);
    }

    @Test
    void whatIsNotOneJsonObjectInValidTextIsRejected() {
        assertRefused(PLAIN.replace('\'', '"').getBytes(ISO_8859_1), "byte 44 of the message is 0xFC");
        assertRefused(bytes(PLAIN + " x"), "followed by x");
        assertRefused(bytes(PLAIN.substring(0, 20)), "not valid JSON");
        assertRefused(bytes("[" + PLAIN + "]"), "the message is a list");
        assertRefused(bytes(" "), "the message is empty");
    }

    @Test
    void eachLimitIsExactAndNamed() {
        assertThat(order(with("'x':" + "[".repeat(31) + "]".repeat(31)))).isEqualTo(ORDER);
        assertRefused(with("'x':" + "[".repeat(32) + "]".repeat(32)), "limit of 32");
        assertRefused(bytes("[".repeat(200_000)), "limit of 32");

        int room = 1_040_000 - with("'x':''").length;
        assertThat(order(with("'x':'" + "y".repeat(room) + "'"))).isEqualTo(ORDER);
        assertRefused(with("'x':'" + "y".repeat(room + 1) + "'"), "the limit is 1,040,000 bytes");
        assertRefused(with("'revision':" + "9".repeat(200_000)), "the limit for a number");

        assertThat(order(bytes(PLAIN.replace("'p'", "'" + "😀".repeat(200) + "'")))
                        .period())
                .hasSize(400);
        assertRefused(bytes(PLAIN.replace("'p'", "'" + "p".repeat(201) + "'")), "the limit is 200");

        String products =
                IntStream.range(0, 998).mapToObj(k -> "'P" + k + "':1,").collect(Collectors.joining());
        assertThat(order(bytes(PLAIN.replace("{'A'", "{" + products + "'A'")))
                        .counts()
                        .variety())
                .isEqualTo(1000);
        assertRefused(bytes(PLAIN.replace("{'A'", "{" + products + "'B':1,'A'")), "the limit is 1,000");
    }

    @Test
    void lineEventsAreReadAsLenientlyAndAsStrictly() {
        assertThat(event("{'Line':7,'TYPE':' Completed','Seq':'35.0','period':20260302,'product':'A ','ordinal':2}"))
                .isEqualTo(new LineEvent.OfUnit("7", LineEvent.Fate.COMPLETED, 35, "20260302", "A"));
        assertThat(event("{'line':'l','type':'hold','product':null}")).isEqualTo(new LineEvent.Hold("l", null));
        assertThatThrownBy(() -> event("{'line':'l','type':'hold','prodcut':'A'}"))
                .hasMessageContaining("called product");
        assertThatThrownBy(() -> event("{'line':'l','type':'complete'}")).hasMessageContaining("type is complete;");
        assertThatThrownBy(() -> event("{'line':'l','type':'arrived','seq':1.5}"))
                .hasMessageContaining("seq is 1.5");
        assertThatThrownBy(() -> event("{'line':'l','type':'scrapped','period':'p','product':'A'}"))
                .hasMessageContaining("seq is missing");
    }

    @Test
    void aRejectionKeepsBytesThatAreNotText() throws IOException {
        byte[] value = {'{', (byte) 0xFC, 0};
        Received received = new Received(Received.Kind.ORDER, "orders", 0, 0, null, value);

        JsonNode record = JSON.readTree(received.rejected(new Refusal("invalid-text", "\ud800"), null, Instant.EPOCH));

        assertThat(record.get("valueBase64").binaryValue()).isEqualTo(value);
        assertThat(record.get("message").asText()).isEqualTo("?");
    }

    private static void assertRefused(byte[] message, String cause) {
        assertThatThrownBy(() -> order(message)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    private static Order order(byte[] message) {
        return OrderMessage.read(Message.read(message));
    }

    private static LineEvent event(String message) {
        return EventMessage.read(Message.read(bytes(message)));
    }

    private static byte[] with(String fields) {
        return bytes(PLAIN.replace("}}", "}," + fields + "}"));
    }

    private static byte[] bytes(String message) {
        return message.replace('\'', '"').getBytes(UTF_8);
    }
}
