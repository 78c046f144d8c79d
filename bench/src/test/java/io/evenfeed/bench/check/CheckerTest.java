package io.evenfeed.bench.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A correct run passes, and each corruption of it is reported under the right heading. */
class CheckerTest {
    private static final String RUN = """
            order {'line':'l','period':'p','revision':1,'counts':{'A':2,'B':1},'wipLimit':2}
            order {'line':'l','period':'p','revision':0,'counts':{'A':9}}
            event {'line':'l','type':'completed','seq':1}
            receipt {'request':'r0','outcome':'accepted'}
            receipt {'request':'r1','outcome':'rejected'}
            receipt {'request':'r2','outcome':'accepted'}
            rejected {'topic':'t','partition':0,'offset':1}
            unit {'line':'l','seq':1,'period':'p','position':1,'product':'A','ordinal':1,'releasedAt':'1970-01-01T00:00:01Z'}
            unit {'line':'l','seq':2,'period':'p','position':2,'product':'A','ordinal':2,'releasedAt':'1970-01-01T00:00:01Z'}
            unit {'line':'l','seq':3,'period':'p','position':3,'product':'B','ordinal':1,'releasedAt':'1970-01-01T00:00:03Z'}
            monitor {'line':'l','period':'p','status':'complete','counts':{'A':2,'B':1},'released':{'B':1,'A':2},'variance':0.6666666667,'alerts':[]}
            line {'line':'l','lastSeq':3,'inFlight':2,'lineHeld':false}
            """;

    /**
     * Shift a builds one X of four and carries the rest. A cut then cancels one of those. Shift b builds one of them and
     * its own A, and is closed with the other. An input's {@code answeredAt} stands for its receipt's timestamp.
     */
    private static final String RUN_WITH_SETTINGS = """
            event {'line':'l','type':'configure','revision':1,'answeredAt':0,'settings':{'taktSeconds':2,'wipLimit':3,'atEnd':'carry','calendar':CALENDAR}}
            event {'line':'l','type':'configure','revision':2,'answeredAt':15000,'merge':true,'settings':{'atEnd':'close'}}
            order {'line':'l','date':'1970-01-01','shift':'a','revision':1,'counts':{'X':4},'answeredAt':1}
            order {'line':'l','date':'1970-01-01','shift':'b','revision':1,'counts':{'A':1},'answeredAt':2}
            order {'line':'l','date':'1970-01-01','shift':'a','revision':2,'counts':{'X':3},'answeredAt':9000}
            receipt {'request':'r0','outcome':'accepted'}
            receipt {'request':'r1','outcome':'amended'}
            receipt {'request':'r2','outcome':'accepted'}
            receipt {'request':'r3','outcome':'accepted'}
            receipt {'request':'r4','outcome':'amended'}
            unit {'line':'l','seq':1,'period':'1970-01-01-a','position':1,'product':'X','ordinal':1,'releasedAt':'1970-01-01T00:00:01Z'}
            unit {'line':'l','seq':2,'period':'1970-01-01-b','position':1,'product':'X','ordinal':1,'releasedAt':'1970-01-01T00:00:10Z'}
            unit {'line':'l','seq':3,'period':'1970-01-01-b','position':2,'product':'A','ordinal':1,'releasedAt':'1970-01-01T00:00:12Z'}
            monitor {'line':'l','period':'1970-01-01-a','counts':{'X':4},'released':{'X':1},'left':{'X':3},'alerts':[]}
            monitor {'line':'l','period':'1970-01-01-a','counts':{'X':3},'released':{'X':1},'carriedOut':{'X':2},'alerts':[]}
            monitor {'line':'l','period':'1970-01-01-b','counts':{'A':1},'released':{'A':1,'X':1},'carriedIn':{'X':2},'shortfall':{'X':1},'alerts':[]}
            line {'line':'l','lastSeq':3,'inFlight':3,'lineHeld':false,'settings':{'atEnd':'close','wipLimit':3,'taktSeconds':2.0,'calendar':CALENDAR},'revision':2}
            """;

    private static final String CALENDAR = """
            {'zone':'UTC',\
            'shifts':[{'name':'a','days':['THU'],'start':'00:00','end':'00:00:06','breaks':[{'start':'00:00:02','end':'00:00:03'}]}],\
            'extra':[{'name':'b','date':'1970-01-01','start':'00:00:10','end':'00:00:16'}]}""";

    @Test
    void aCorrectRunPasses() {
        assertThat(violations(RUN)).isEmpty();
        assertThat(violations(RUN_WITH_SETTINGS)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'seq':3                   | 'seq':2                    | seq
            'seq':3                   | 'seq':4                    | seq
            'position':3              | 'position':2               | numbering
            00:00:03Z                 | 00:00:01Z                  | limit
            'A':2,'B':1},'wip         | 'A':3,'B':1},'wip          | counts
            'A':2,'B':1},'wip         | 'A':1,'B':1},'wip          | counts
            2,'product':'A'           | 2,'product':'B'            | sequence
            0.6666666667              | 0.7                        | monitor
            'status':'complete'       | 'status':'releasing'       | monitor
            receipt {'request':'r2'   | lost {'request':'r2'       | input
            'r0','outcome':'accepted' | 'r0','outcome':'duplicate' | input
            rejected {                | lost {                     | input
            """)
    void aCorruptedRunFails(String right, String wrong, String heading) {
        assertThat(violations(RUN.replace(right, wrong))).anyMatch(violation -> violation.startsWith(heading + ":"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `event {'line':'l','type':'hold'}`
            `order {'line':'l','period':'p','revision':2,'counts':{'A':0,'B':0}}`
            """)
    void onlyTheUnitAfterTheRestartPassesAStopThatWasSentBeforeIt(String stop) {
        assertThat(violations(RUN.replaceFirst("receipt", stop + "\nreceipt")))
                .filteredOn(violation -> violation.startsWith("outage:"))
                .singleElement()
                .asString()
                .contains("\"seq\":3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            00:00:01Z                               | 00:00:02Z                               | calendar:
            00:00:10Z                               | 00:00:09.999Z                           | calendar:
            00:00:12Z                               | 00:00:16Z                               | calendar:
            2,'period':'1970-01-01-b'               | 2,'period':'1970-01-01-a'               | end:
            00:00:12Z                               | 00:00:10.999Z                           | takt:
            'wipLimit':3,'atEnd'                    | 'wipLimit':2,'atEnd'                    | limit:
            'seq':3                                 | 'seq':4                                 | seq:
            'left':{'X':3}                          | 'left':{'X':2}                          | balance:
            'left':{'X':3}                          | 'left':{'X':4}                          | balance:
            'left':{'X':3},'alerts':[]              | 'left':{'X':3},'alerts':['excess']      | balance:
            'carriedIn':{'X':2},'shortfall':{'X':1} | 'carriedIn':{'X':1}                     | books: l carried out
            'carriedIn':{'X':2},'shortfall':{'X':1} | 'carriedIn':{'X':1}                     | books: l has 2 of X
            'carriedIn':{'X':2},'shortfall':{'X':1} | 'carriedIn':{'X':3},'shortfall':{'X':2} | books: l has 4 of X
            'shortfall':{'X':1}                     | 'left':{'X':1}                          | books: l never released
            2,'product':'A','ordinal':1             | 2,'product':'X','ordinal':2             | books: l has 4 of X
            'released':{'A':1,'X':1}                | 'released':{'A':1}                      | monitor:
            'counts':{'A':1},'answeredAt':2         | 'counts':{'A':1},'answeredAt':16000     | input:
            'r1','outcome':'amended'                | 'r1','outcome':'duplicate'              | input:
            line {                                  | lost {                                  | lines:
            'lastSeq':3                             | 'lastSeq':2                             | lines:
            'inFlight':3                            | 'inFlight':2                            | lines:
            'lineHeld':false                        | 'lineHeld':true                         | lines:
            {'atEnd':'close','wipLimit'             | {'atEnd':'carry','wipLimit'             | lines:
            2.0,'calendar':CALENDAR                 | 2.0,'calendar':{'zone':'UTC'}           | lines:
            'revision':2}                           | 'revision':1}                           | lines:
            """)
    void aCorruptedRunWithSettingsFails(String right, String wrong, String start) {
        assertThat(violations(RUN_WITH_SETTINGS.replace(right, wrong)))
                .anyMatch(violation -> violation.startsWith(start));
    }

    @Test
    void aUnitMayGoAfterItsPeriodsEndUnderFinish() {
        String late = RUN_WITH_SETTINGS.replace("2,'period':'1970-01-01-b'", "2,'period':'1970-01-01-a'");
        assertThat(violations(late.replace("'carry'", "'finish'")))
                .noneMatch(violation -> violation.startsWith("end:"));
    }

    @Test
    void theOracleGivesThePapersCycle() {
        assertThat(new ExpectedSequences().apply(new TreeMap<>(Map.of("A", 14, "B", 18))))
                .isEqualTo("BABABABBABABABBA".repeat(2));
    }

    @Test
    void theCheckerSharesNoCodeWithTheProduct() throws IOException {
        for (String part : List.of("check", "rig")) {
            try (Stream<Path> sources = Files.list(Path.of("src/main/java/io/evenfeed/bench", part))) {
                assertThat(sources)
                        .isNotEmpty()
                        .allSatisfy(source -> assertThat(source)
                                .content()
                                .doesNotContain("io.evenfeed.model", "io.evenfeed.dispatcher"));
            }
        }
    }

    private static List<String> violations(String run) {
        return WrittenRun.check(run.replace("CALENDAR", CALENDAR)).violations();
    }
}
