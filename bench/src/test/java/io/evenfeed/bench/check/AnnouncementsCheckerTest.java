package io.evenfeed.bench.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A correct run with a frozen zone passes, and each corruption of it is reported for what it is. */
class AnnouncementsCheckerTest {
    /**
     * A cut withdraws B, and a thaw withdraws the second A. That is announced again, and goes after its period's end. The
     * line is then held with one unit announced.
     */
    private static final String RUN = """
            event {'line':'l','type':'configure','revision':1,'sentAt':0,SETTINGS}
            event {'line':'l','type':'thaw','sentAt':2900,'answeredAt':3000}
            event {'line':'l','type':'hold','sentAt':9000}
            order {'line':'l','date':'1970-01-01','shift':'a','revision':1,'counts':{'A':3,'B':1},'sentAt':1000}
            order {'line':'l','date':'1970-01-01','shift':'a','revision':2,'counts':{'A':3},'sentAt':1900,'answeredAt':2000}
            receipt {'request':'r0','outcome':'accepted'}
            receipt {'request':'r1','outcome':'accepted'}
            receipt {'request':'r2','outcome':'accepted'}
            receipt {'request':'r3','outcome':'accepted'}
            receipt {'request':'r4','outcome':'amended'}
            schedule {'type':'announced',FIRST_A,'timestamp':1000,'expectedAt':'1970-01-01T00:00:01Z'}
            schedule {'type':'announced',ONLY_B,'timestamp':1001}
            schedule {'type':'withdrawn',ONLY_B,'timestamp':2000}
            schedule {'type':'announced',SECOND_A,'timestamp':2001}
            schedule {'type':'withdrawn',SECOND_A,'timestamp':3000}
            schedule {'type':'announced',SECOND_A,'timestamp':3001}
            schedule {'type':'announced',THIRD_A,'timestamp':3002}
            unit {FIRST_A,'releasedAt':'1970-01-01T00:00:01Z','dueAt':'1970-01-01T00:00:01Z'}
            unit {SECOND_A,'releasedAt':'1970-01-01T00:00:07Z'}
            monitor {'line':'l','period':'1970-01-01-a','counts':{'A':3},'released':{'A':2},'left':{'A':1},'alerts':[]}
            line {'line':'l','lastSeq':2,'inFlight':2,'lineHeld':true,'frozen':1,SETTINGS,'revision':1}
            """;

    private static final String SETTINGS = """
            'settings':{'frozenUnits':2,'atEnd':'close','calendar':{'zone':'UTC','shifts':[\
            {'name':'a','days':['THU'],'start':'00:00','end':'00:00:06'},\
            {'name':'b','days':['THU'],'start':'00:00:06','end':'00:00:12'}]}}""";

    @Test
    void aCorrectRunPasses() {
        Checker checker = check(RUN, SETTINGS);
        assertThat(checker.violations()).isEmpty();
        assertThat(checker.coverage().withdrawn()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            schedule {'type':'announced',FIRST_A  | lost {FIRST_A                          | schedule: released without
            schedule {'type':'announced',FIRST_A  | lost {FIRST_A                          | schedule: announced out of turn
            'announced',THIRD_A                   | 'withdrawn',SECOND_A                   | schedule: released without
            SECOND_A,'timestamp':3001             | ONLY_B,'timestamp':3001                | schedule: released otherwise
            SECOND_A,'timestamp':3001             | SECOND_A,'serial':'S','timestamp':3001 | schedule: released otherwise
            'timestamp':1000                      | 'timestamp':1001                       | schedule: announced after its release
            'announced',THIRD_A                   | 'announced',SECOND_A                   | schedule: announced twice
            schedule {'type':'withdrawn',ONLY_B   | lost {ONLY_B                           | schedule: announced twice
            'announced',SECOND_A,'timestamp':2001 | 'withdrawn',ONLY_B,'timestamp':2000    | schedule: withdrawn twice
            'withdrawn',ONLY_B                    | 'withdrawn',SECOND_A                   | schedule: withdrawn otherwise
            'timestamp':3000                      | 'timestamp':3001                       | schedule: withdrawn without a cut
            {'A':3},'sentAt'                      | {'A':4,'B':1},'sentAt'                 | schedule: withdrawn without a cut
            'timestamp':3001                      | 'timestamp':6000                       | end:
            schedule {'type':'announced',THIRD_A  | lost {THIRD_A                          | lines:
            'frozen':1                            | 'frozen':2                             | lines:
            """)
    void aCorruptedRunFails(String right, String wrong, String start) {
        assertThat(check(RUN.replace(right, wrong), SETTINGS).violations())
                .anyMatch(violation -> violation.startsWith(start));
    }

    @Test
    void aLineWithoutAFrozenZoneMayAnnounceNothing() {
        assertThat(check(RUN, SETTINGS.replace("'frozenUnits':2,", "")).violations())
                .anyMatch(violation -> violation.startsWith("schedule: of a line without a frozen zone"));
    }

    private static Checker check(String run, String settings) {
        return WrittenRun.check(run.replace("SETTINGS", settings)
                .replace("FIRST_A", unit(1, "A", 1))
                .replace("ONLY_B", unit(2, "B", 1))
                .replace("SECOND_A", unit(2, "A", 2))
                .replace("THIRD_A", unit(3, "A", 3)));
    }

    private static String unit(int seq, String product, int ordinal) {
        return "'line':'l','period':'1970-01-01-a','seq':%d,'position':%d,'product':'%s','ordinal':%d"
                .formatted(seq, seq, product, ordinal);
    }
}
