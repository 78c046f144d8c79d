package io.evenfeed.files.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.client.input.EventMessage;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.reading.BadFile;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineEvent;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An apostrophe stands for a double quote, and {@code ¶} ends a line of the file. */
class SettingsFileTest {
    private static final String A = "{'line':'a','type':'configure','settings':{'taktSeconds':90,'wipLimit':4}}";
    private static final String B = "{'line':'b','type':'configure','settings':{'taktSeconds':60,'wipLimit':4}}";
    private static final String EARLY = "{'name':'early','days':['MON'],'start':'06:00','end':'14:00'}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                A + "¶" + B + "¶",
                "[" + A + ",¶" + B + "]",
                "{'lines':[" + A + "," + B + "]}",
                "{'line':'a','settings':{'taktSeconds':90,'wipLimit':4}}{'Line':'b','takt_seconds':60,'wipLimit':4}",
                "{'defaults':{'taktSeconds':90,'wipLimit':4},'lines':{'a':{},'b':{'takt_seconds':60}}}",
                "{'settings':{'taktSeconds':90,'wipLimit':4},'lines':['a',{'line':'b','settings':{'taktSeconds':60}}]}",
                "{'comment':'Hall 2','wipLimit':4,'lines':{'a':{'taktSeconds':90},'b':{'settings':{'taktSeconds':60}}}}",
                "[{'taktSeconds':90,'wipLimit':4,'lines':['a']},{'taktSeconds':60,'wipLimit':4,'lines':['b']}]"
            })
    void everyFormGivesTheSameEvents(String text) {
        assertThat(events(read(text))).containsExactly(A, B);
        assertThat(read(text).notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-32LE-BOM", "windows-1252"})
    void theEncodingIsDetected(String encoding) {
        byte[] bytes = "{\"line\": \"Türen für Köln\", \"wipLimit\": 4}\r\n".getBytes(Charset.forName(encoding));

        assertThat(SettingsFile.read(Source.of("plant", bytes), ReadOptions.NONE, List.of())
                        .events())
                .extracting(LineEvent.Configure::line)
                .containsExactly("Türen für Köln");
    }

    @Test
    void aLineChangesPartOfASharedCalendarOrDropsItWithNull() {
        String calendar = "'calendar':{'zone':'UTC','shifts':[" + EARLY + "],'closed':";

        assertThat(events(read("{'revision':7,'defaults':{" + calendar + "['2027-01-01']}},'lines':{"
                        + "'a':{'calendar':{'closed':['2027-05-01']}},'b':{'calendar':null,'revision':9}}}")))
                .containsExactly(
                        "{'line':'a','type':'configure','revision':7,'settings':{" + calendar + "['2027-05-01']}}}",
                        "{'line':'b','type':'configure','revision':9,'settings':{}}");
    }

    @Test
    void recordsOfTheLinesTopicAreReadBack() {
        String state = "'period':'p','waiting':{'reason':'limit'},'lastSeq':2,'inFlight':2,'lineHeld':false}";
        SettingsFile file =
                read("{'line':'a','settings':{'taktSeconds':90,'wipLimit':4}," + state + "¶{'line':'c'," + state);

        assertThat(events(file)).containsExactly(A);
        assertThat(file.notes()).containsExactly("listed without settings, and left as they are: c");
    }

    @Test
    void flagsSupplyWhatIsMissingAndOverruleNothing() {
        Member[] flags = {flag("line", "a"), flag("merge", "true"), flag("revision", "2")};

        assertThat(events(read("{'calendar':{'closed':[]}}", flags)))
                .containsExactly(
                        "{'line':'a','type':'configure','revision':2,'merge':true,'settings':{'calendar':{'closed':[]}}}");
        assertThatThrownBy(() -> read("{'revision':3,'wipLimit':1}", flags))
                .hasMessageContaining("a flag only supplies what is missing");
    }

    @Test
    void unknownFieldsAreNoted() {
        assertThat(read("{'line':'a','owner':'Ana','settings':{'speed':1,'calendar':{'zone':'UTC','region':'BY'}}}")
                        .notes())
                .containsExactly("fields ignored: owner, speed, region");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'line':'a','wipLimit':1}¶{'line':' a','wipLimit':1}    | a (file line 2): this line is given twice, first at file line 1
            {'wipLimit':1,'lines':{'a':{},'a':{}}}                  | a (item 2 of lines): this line is given twice
            {'lines':{'a':{'wipLimit':1},'b':{'wipLimit':0}}}       | b (item 2 of lines): wipLimit is 0
            {'taktSeconds':9,'lines':{'a':{'minTaktSeconds':10}}}   | a (item 1 of lines): minTaktSeconds is 10 and taktSeconds is 9
            {'defaults':{'takt':9},'lines':['a']}                   | the shared settings: takt is 9, but the field is called taktSeconds
            {'defualts':{'wipLimit':9},'lines':['a']}               | defualts is not known
            {'line':'a','wipLimit':2,'settings':{}}                 | wipLimit stands beside the other settings
            {'line':'a','settings':{'calendar':{'shifts':[]}}}      | zone is missing
            {'line':'a'}                                            | no setting is given
            {'lines':['a']}                                         | no setting is given
            {'wipLimit':1}                                          | line is missing; add it, or give --line
            {'line':'a','type':'hold'}                              | type is hold
            {'line':'a','period':'p','counts':{},'taktSeconds':1}   | this is an order
            {'line':'a','wipLimit':1,'lines':['b']}                 | line stands beside lines
            {'wipLimit':1,'lines':'a'}                              | give a list of lines
            {'wipLimit':1,'lines':{'a':5}}                          | a is 5; it should be a JSON object
            {'wipLimit':1,'lines':[]}                               | holds no settings
            {'line':'a',¶'wipLimit':1,¶}                            | not valid JSON at line 3
            line,takt¶a,90                                          | is not JSON
            """)
    void aFaultIsRefusedWithItsPlace(String text, String error) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOfAny(BadFile.class, Refusal.class)
                .hasMessageContaining(error);
    }

    @Test
    void allFaultsAreListedAndASharedOneOnlyOnce() {
        String overlapping = "{'calendar':{'zone':'UTC','shifts':[" + EARLY + "," + EARLY.replace("early", "day")
                + "]},'lines':['a','b']}";

        assertThatThrownBy(() -> read(overlapping + "¶{'line':'c','atEnd':'x'}"))
                .isInstanceOfSatisfying(
                        BadFile.class,
                        bad -> assertThat(bad.errors())
                                .containsExactly(
                                        "the shared settings: shift early (06:00 to 14:00) on MON overlaps shift day (06:00 to 14:00) on MON",
                                        "c (file line 2): atEnd is x; it is finish, carry or close"));
    }

    @Test
    void aMergeMayGiveAnExtraShiftOnADateThatTheLineHasClosed() {
        String calendar = "'calendar':{'zone':'UTC','shifts':[" + EARLY
                + "],'extra':[{'name':'short','date':'2027-01-04','start':'06:00','end':'10:00'}]}}";

        assertThat(read("{'line':'a','merge':true," + calendar).events()).hasSize(1);
        assertThatThrownBy(() -> read("{'line':'a'," + calendar)).hasMessageContaining("overlaps");
    }

    @Test
    void aFileHasAtMostTenThousandLines() {
        IntFunction<String> plant = lines ->
                "{'wipLimit':1,'lines':" + IntStream.range(0, lines).boxed().toList() + "}";

        assertThat(read(plant.apply(10_000)).events()).hasSize(10_000);
        assertThatThrownBy(() -> read(plant.apply(10_001))).hasMessageContaining("the limit is 10,000");
    }

    @Test
    void aFrozenZoneIsSharedAndOverriddenAsAnyOtherSetting() {
        SettingsFile file = read("{'frozenUnits':20,'lines':{'a':{},'b':{'frozen_units':0}}}");

        assertThat(file.events()).map(event -> event.settings().frozenUnits()).containsExactly(20, 0);
        assertThat(file.notes()).isEmpty();
        assertThatThrownBy(() -> read("{'line':'a','wipLimit':4,'workOrders':[]}"))
                .hasMessageContaining("this is an order");
    }

    private static Member flag(String name, String value) {
        return new Member(name, new Value.Text(value));
    }

    private static SettingsFile read(String text, Member... flags) {
        byte[] bytes = text.replace('\'', '"').replace('¶', '\n').getBytes(UTF_8);
        return SettingsFile.read(Source.of("plant", bytes), ReadOptions.NONE, List.of(flags));
    }

    private static List<String> events(SettingsFile file) {
        return file.events().stream()
                .map(event -> new String(EventMessage.write(event), UTF_8).replace('"', '\''))
                .toList();
    }
}
