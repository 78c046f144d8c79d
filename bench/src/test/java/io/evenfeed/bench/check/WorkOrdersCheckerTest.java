package io.evenfeed.bench.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A correct run with work orders passes, and each corruption of it is reported for what it is. */
class WorkOrdersCheckerTest {
    /**
     * W has a spare and V has none, and each has a unit scrapped. W changes its colour and is held for a while. The
     * last amendment leaves X out before it has a unit.
     */
    private static final String RUN = """
            event {'line':'l','type':'configure','revision':1,'sentAt':0,'settings':{}}
            event {'line':'l','type':'scrapped','serial':'S1','sentAt':1500}
            event {'line':'l','type':'scrapped','serial':'S1','sentAt':1600}
            event {'line':'l','type':'hold','workOrder':'W','sentAt':2100}
            event {'line':'l','type':'resume','workOrder':'W','sentAt':3900}
            event {'line':'l','type':'scrapped','seq':3,'sentAt':3500}
            event {'line':'l','type':'expedite','workOrder':'W','sentAt':3950}
            order {'line':'l','period':'p','revision':1,'sentAt':10,'workOrders':[{'id':'X','product':'C'},V_ITEM,\
            {'id':'W','product':'A','quantity':2,'serials':['S1','S2','S3'],'attributes':{'colour':'red','size':'L'}}]}
            order {'line':'l','period':'p','revision':2,'sentAt':1200,'merge':true,'workOrders':[{'id':'W','attributes':{'colour':'blue'}}]}
            order {'line':'l','period':'p','revision':3,'sentAt':2500,'workOrders':[V_ITEM,\
            {'id':'W','product':'A','quantity':2,'serials':['S1','S2','S3'],BLUE}]}
            order {'line':'l','period':'q','revision':1,'sentAt':2600,'workOrders':[{'id':'Y','product':'A','serials':['S2']}]}
            receipt {'request':'r0','outcome':'accepted'}
            receipt {'request':'r1','outcome':'accepted'}
            receipt {'request':'r2','outcome':'duplicate'}
            receipt {'request':'r3','outcome':'accepted'}
            receipt {'request':'r4','outcome':'accepted'}
            receipt {'request':'r5','outcome':'accepted'}
            receipt {'request':'r6','outcome':'accepted'}
            receipt {'request':'r7','outcome':'accepted'}
            receipt {'request':'r8','outcome':'amended'}
            receipt {'request':'r9','outcome':'amended'}
            receipt {'request':'r10','outcome':'rejected'}
            rejected {'topic':'t','partition':0,'offset':10}
            UNIT'seq':1,'position':1,'product':'A','ordinal':1,AT01Z','workOrder':'W','serial':'S1','attributes':{'size':'L','colour':'red'}}
            UNIT'seq':2,'position':2,'product':'A','ordinal':2,AT02Z','workOrder':'W','serial':'S2',BLUE}
            UNIT'seq':3,'position':3,'product':'B','ordinal':1,AT03Z','workOrder':'V','serial':'T1'}
            UNIT'seq':4,'position':4,'product':'A','ordinal':3,AT04Z','workOrder':'W','serial':'S3','replaces':1,BLUE}
            UNIT'seq':5,'position':5,'product':'B','ordinal':2,AT05Z','workOrder':'V','replaces':3}
            monitor {'line':'l','period':'p','counts':{'A':2,'B':1},'released':{'A':3,'B':2},'scrapped':{'A':1,'B':1},'alerts':[]}
            line {'line':'l','lastSeq':5,'inFlight':3,'lineHeld':false,'settings':{},'revision':1}
            """;

    @Test
    void aCorrectRunPasses() {
        Checker checker = check(RUN);
        assertThat(checker.violations()).isEmpty();
        assertThat(checker.coverage()).isEqualTo(new Coverage(0, 0, 4, 2, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'serial':'S3'                     | 'serial':'S2'                      | serial: released twice
            'serial':'S2',                    | ``                                 | serial: missing
            'serial':'S3',                    | ``                                 | serial: missing
            'serial':'S2'                     | 'serial':'S9'                      | work order: not as ordered
            'serial':'S2',BLUE                | 'serial':'S2'                      | work order: not as ordered
            'sentAt':1200                     | 'sentAt':999                       | work order: not as ordered
            'sentAt':1200                     | 'sentAt':2001                      | work order: not as ordered
            'product':'B','ordinal':2         | 'product':'A','ordinal':4          | work order: not as ordered
            'workOrder':'V','replaces':3      | 'workOrder':'Z'                    | work order: never ordered
            ,'workOrder':'V','replaces':3     | ``                                 | work order: never ordered
            'workOrder':'V','replaces':3      | 'workOrder':'X'                    | work order: beyond its quantity
            'workOrder':'V','replaces':3      | 'workOrder':'W','replaces':1,BLUE  | work order: beyond its quantity
            'workOrder':'V','replaces':3      | 'workOrder':'W','replaces':1,BLUE  | work order: short of its quantity
            'sentAt':2500,                    | 'sentAt':2500,'merge':true,        | work order: short of its quantity
            'sentAt':2500,                    | 'sentAt':2500,'merge':true,        | books: l has 0 of C
            'sentAt':3900                     | 'sentAt':4001                      | work order: announced or released while held
            'workOrder':'V','replaces':3      | 'workOrder':'W','replaces':1,BLUE  | replacement: the second
            'replaces':1                      | 'replaces':2                       | replacement: for no scrapped unit
            'replaces':1                      | 'replaces':3                       | replacement: for no scrapped unit
            'sentAt':3500                     | 'sentAt':5001                      | replacement: for no scrapped unit
            ,'replaces':3                     | ``                                 | replacement: missing
            'r2','outcome':'duplicate'        | 'r2','outcome':'accepted'          | input:
            'r3','outcome':'accepted'         | 'r3','outcome':'duplicate'         | input:
            'r6','outcome':'accepted'         | 'r6','outcome':'rejected'          | input:
            'r10','outcome':'rejected'        | 'r10','outcome':'accepted'         | input:
            'scrapped':{'A':1,'B':1}          | 'scrapped':{'B':1}                 | monitor:
            'lineHeld':false                  | 'lineHeld':false,'heldWorkOrders':['W'] | lines:
            """)
    void aCorruptedRunFails(String right, String wrong, String start) {
        assertThat(check(RUN.replace(right, wrong)).violations()).anyMatch(violation -> violation.startsWith(start));
    }

    private static Checker check(String run) {
        return WrittenRun.check(run.replace("V_ITEM", "{'id':'V','product':'B','serials':['T1']}")
                .replace("BLUE", "'attributes':{'colour':'blue','size':'L'}")
                .replace("UNIT", "unit {'line':'l','period':'p',")
                .replace("AT0", "'releasedAt':'1970-01-01T00:00:0"));
    }
}
