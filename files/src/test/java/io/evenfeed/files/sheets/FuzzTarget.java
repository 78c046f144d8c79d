package io.evenfeed.files.sheets;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.input.InputMessage;
import io.evenfeed.client.input.Received;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.orders.OrderFile;
import io.evenfeed.files.reading.BadFile;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.sequences.SequenceFile;
import io.evenfeed.files.settings.SettingsFile;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Request;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The readers as Jazzer calls them. Each may refuse its input; anything else that it throws is a finding. */
public enum FuzzTarget {
    /** Text of any kind, through encodings and separators to orders, settings and sequences. */
    TEXT {
        @Override
        void read(byte[] input) {
            readFile(input);
        }

        @Override
        Stream<byte[]> seeds() {
            String table =
                    "sep=;\nPlan\nline;period;SKU;qty;takt;start\nL1;04.03.2026;\"Tür\";1.200;1,5;2026-03-04 06:00\nTotal;;;1.200";
            return Stream.concat(
                    Stream.of(UTF_8, UTF_16, Charset.forName("windows-1252")).map(table::getBytes),
                    Stream.of(
                                    "line,date,A,=\"007\",total\nL1,13/04/2026,3,\"1,000\",1003\n",
                                    "line\tperiod\tproduct\tquantity\tstart\tend\tzone\twip limit\n1\tp\tA\t2\t6:00\t2 PM\tUTC\t3",
                                    "position,product,ordinal\n1,A,1\n2,B,1",
                                    "A B B A",
                                    "product\tnote\tqty\nA\t\"x\" y\t1\nB\t\"z\t2",
                                    MarkupTest.HTML,
                                    MarkupTest.SPREADSHEET_ML,
                                    "{\"sequence\":[\"A\",\"B\"]}",
                                    "[{\"line\":\"L\",\"period\":1,\"product\":\"A\",\"qty\":2}]",
                                    "date;shift;A\n4.3.2026;early;3\n;late;2",
                                    "{\"defaults\":" + SETTINGS
                                            + ",\"lines\":{\"a\":{},\"b\":{\"calendar\":{\"closed\":[]}}}}",
                                    ORDER + "\n" + ORDER)
                            .map(text -> text.getBytes(UTF_8)));
        }
    },

    /** The first byte chooses the part that the rest replaces, since no mutation of the zip would pass its checksum. */
    WORKBOOK {
        @Override
        void read(byte[] input) {
            int part = input.length == 0 ? PARTS.size() : input[0] & 0xFF;
            readFile(
                    part < PARTS.size()
                            ? workbook()
                                    .with(PARTS.get(part), Arrays.copyOfRange(input, 1, input.length))
                                    .bytes()
                            : input);
        }

        @Override
        Stream<byte[]> seeds() {
            return Stream.concat(
                    Stream.of(workbook().bytes()),
                    IntStream.range(0, PARTS.size())
                            .mapToObj(part -> ((char) part
                                            + new String(workbook().part(PARTS.get(part)), UTF_8))
                                    .getBytes(UTF_8)));
        }
    },

    /** The content of an OpenDocument spreadsheet. */
    ODS {
        @Override
        void read(byte[] input) {
            readFile(OdsTest.packed(input));
        }

        @Override
        Stream<byte[]> seeds() {
            return Stream.of(OdsTest.CONTENT.getBytes(UTF_8));
        }
    },

    /** An .xls file has no checksum, so it is mutated whole. */
    XLS {
        @Override
        void read(byte[] input) {
            readFile(input);
        }

        @Override
        Stream<byte[]> seeds() {
            return Stream.of(Read.sample("libreoffice.xls"), Read.sample("xlwt.xls"));
        }
    },

    /** Orders and line events. What is refused must make a rejected record that another parser reads. */
    MESSAGES {
        @Override
        void read(byte[] input) throws IOException {
            for (Received.Kind kind : Received.Kind.values()) {
                Received received = new Received(kind, "topic", 0, 0, null, input);
                try {
                    InputMessage message = received.read();
                    message.formerRow();
                    message.line();
                    if (message.request().map(Request::input).orElse(null) instanceof LineEvent.Configure event) {
                        event.settings().appliedTo(LineSettings.NONE);
                    }
                } catch (Refusal refusal) {
                    JSON.readTree(received.rejected(refusal, null, Instant.EPOCH));
                }
            }
        }

        @Override
        Stream<byte[]> seeds() {
            return Stream.of(
                            ORDER,
                            "\0\0\0\0\1" + ORDER,
                            "{\"op\":\"u\",\"before\":{\"line\":\"K\",\"period\":1},\"after\":" + ORDER + "}",
                            "{\"schema\":{\"fields\":[{\"field\":\"period\",\"name\":\"io.debezium.time.Date\"},{\"field\":\"line\",\"name\":\"org.apache.kafka.connect.data.Decimal\",\"parameters\":{\"scale\":\"0\"}},{\"field\":\"end\",\"name\":\"io.debezium.time.MicroTimestamp\"}]},\"payload\":{\"line\":\"MDk=\",\"period\":20514,\"end\":1772600400000000,\"merge\":true,\"__op\":\"r\"}}",
                            "{\"schema\":{},\"payload\":" + ORDER + "}",
                            "{\"Line\":1,\"period\":2e3,\"counts\":[{\"sku\":\"A\",\"qty\":\"3.0\"},[\"B\",2]],\"start\":1772600400000,\"end\":\"2026-03-04T14:00Z\"}",
                            "{\"line\":\"L\",\"type\":\"scrapped\",\"seq\":4,\"period\":\"p\",\"product\":\"A\"}",
                            "{\"line\":\"L\",\"type\":\"configure\",\"revision\":1,\"settings\":" + SETTINGS + "}",
                            "{\"line\":\"L\",\"date\":20514,\"shift\":\"early\",\"counts\":{\"A\":1}}",
                            "{\"line\":\"L\",\"type\":\"hold\",\"product\":null}")
                    .map(text -> text.getBytes(UTF_8));
        }
    };

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> PARTS = List.of(Xlsx.SHEET, Xlsx.STRINGS, Xlsx.STYLES, Xlsx.BOOK, Xlsx.LINKS);
    private static final String ORDER = """
            {"line":"L","period":"p","counts":{"A":3,"B":2},"revision":1,"wipLimit":4,"taktSeconds":1.5,\
            "zone":"Europe/Berlin","start":"2026-03-04 06:00",\
            "breaks":[{"start":"2026-03-04T09:00+01:00","end":"2026-03-04T09:15"}]}""";

    private static final String SETTINGS = """
            {"taktSeconds":90,"minTaktSeconds":60,"wipLimit":4,"atEnd":"carry","continuous":true,\
            "calendar":{"zone":"Europe/Berlin","shifts":[{"name":"night","days":["SUN-THU"],"start":"22:00","end":"06:00",\
            "breaks":[{"start":"02:00","end":"02:30:15"}]}],"closed":["2027-01-01"],\
            "extra":[{"name":"x","date":"2027-01-02","start":"06:00","end":"24:00"}]}}""";

    abstract void read(byte[] input) throws IOException;

    abstract Stream<byte[]> seeds();

    /** The first byte chooses the target, so that one run of Jazzer, which is slow to start, serves all. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length > 0) {
            values()[Math.floorMod(input[0], values().length)].read(Arrays.copyOfRange(input, 1, input.length));
        }
    }

    static List<byte[]> corpus() {
        return IntStream.range(0, values().length)
                .boxed()
                .flatMap(target -> values()[target]
                        .seeds()
                        .map(seed -> ByteBuffer.allocate(1 + seed.length)
                                .put(target.byteValue())
                                .put(seed)
                                .array()))
                .toList();
    }

    private static void readFile(byte[] bytes) {
        mayRefuse(() -> OrderFile.toSend(Source.of("plan", bytes), TableOptions.DEFAULT, List.of()));
        mayRefuse(() -> OrderFile.toPlan(Source.of("plan", bytes), TableOptions.DEFAULT, List.of()));
        mayRefuse(() -> SettingsFile.read(Source.of("plan", bytes), ReadOptions.NONE, List.of()));
        mayRefuse(() -> SequenceFile.read(Source.of("plan", bytes), TableOptions.DEFAULT));
    }

    private static void mayRefuse(Runnable reading) {
        try {
            reading.run();
        } catch (Refusal | BadFile refused) {
            if (refused.getMessage().isBlank()) {
                throw new AssertionError("refused without a reason", refused);
            }
        }
    }

    private static Xlsx workbook() {
        return new Xlsx("")
                .with(Xlsx.SHEET, """
                        <w><row r='1'><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='str'><v>product</v></c>\
                        <c t='inlineStr'><is><t>qty</t></is></c><c r='F1' t='str'><v>start</v></c></row>\
                        <row><c><v>1</v></c><c s='0'><v>46085</v></c><c s='1'><v>7</v></c><c><f t='shared' si='0'>SUM(D1:$D2)</f><v>1.2E1</v></c>\
                        <c t='e'><v>#N/A</v></c><c s='2'><v>0.25</v></c></row>\
                        <row><c r='B3' t='d'><v>2026-03-05T06:00</v></c><c t='b'><v>1</v></c><c><v>2</v></c></row>\
                        <mergeCell ref='A2:A3'/></w>""")
                .with(Xlsx.STRINGS, "<s><si><t>line</t></si><si><r><t>per_x0069_od</t></r><rPh/></si></s>")
                .with(Xlsx.STYLES, """
                        <s><numFmts><numFmt numFmtId='164' formatCode='[Red]"P"0\\-00;0'/>\
                        <numFmt numFmtId='165' formatCode='[h]:mm'/></numFmts>\
                        <cellXfs><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></s>""");
    }
}
