package io.evenfeed.dispatcher.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.dispatcher.cli.Printed;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command does without a broker. A semicolon separates its arguments. */
class ConfigureCommandTest {
    @Test
    void flagsMakeAnEvent() throws IOException {
        assertThat(
                        event(
                                "--takt=90;--min-takt-seconds=75;--wip-limit=12;--at-end=Carry;--continuous;--revision=4;--zone=Europe/Rome;"
                                        + "--shift=night shift SAT, mon-tue 22:00-6:00 break 02:00-02:30, 04:00 - 04:10;"
                                        + "--closed=2027-05-01,2027-01-01;--closed=2027-06-02;--extra=overtime=2027-01-08 06:00-10:00"))
                .isEqualTo("""
                        {'line':'l','type':'configure','revision':4,'settings':{'taktSeconds':90,'minTaktSeconds':75,\
                        'wipLimit':12,'atEnd':'carry','continuous':true,'calendar':{'zone':'Europe/Rome','shifts':[{\
                        'name':'night shift','days':['MON','TUE','SAT'],'start':'22:00','end':'06:00','breaks':[\
                        {'start':'02:00','end':'02:30'},{'start':'04:00','end':'04:10'}]}],\
                        'closed':['2027-01-01','2027-05-01','2027-06-02'],\
                        'extra':[{'name':'overtime','date':'2027-01-08','start':'06:00','end':'10:00'}]}}}""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --clear                    | 'settings':{}
            --frozen-units=20          | 'settings':{'frozenUnits':20}
            --merge;--frozen-units=0   | 'merge':true,'settings':{'frozenUnits':0}
            --no-continuous            | 'settings':{'continuous':false}
            --continuous;false         | 'settings':{'continuous':false}
            --merge;--closed=none      | 'merge':true,'settings':{'calendar':{'closed':[]}}
            --merge;--rules=none       | 'merge':true,'settings':{'sequenceRules':[]}
            --merge;--zone=UTC         | 'merge':true,'settings':{'calendar':{'zone':'UTC'}}
            """)
    void settingsCanBeRemovedAndMerged(String flags, String fields) throws IOException {
        assertThat(event(flags)).isEqualTo("{'line':'l','type':'configure'," + fields + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --merge                                          | no setting is given
            --revision=2                                     | --clear to remove them all
            --frozen-units=1001                              | the limit is 1,000
            --clear;--takt=1                                 | --clear removes all settings
            --takt=5;--min-takt=6                            | minTaktSeconds is 6 and taktSeconds is 5
            --takt=5;--zone=UTC                              | without a shift the line would never work
            --shift=a MON 06:00-14:00                        | a calendar needs --zone
            --merge;--shift=early                            | give its name, days, times
            --merge;--shift=MON,TUE 06:00-14:00              | give its name, days, times
            --merge;--shift=a MON 06:00-14:00 lunch          | give its name, days, times
            --merge;--shift=a MON TUE 06:00-14:00            | write its days without spaces
            --merge;--shift=a MON - FRI 06:00-14:00          | write its days without spaces
            --merge;--shift=a MON 06:00-25:00                | end of shift a is 25:00
            --merge;--shift=a MON 6:00-14:00;--shift=b MON 13:00-20:00 | shift a (06:00 to 14:00) on MON overlaps shift b
            --takt=1;../examples/plant.json                  | either in a file or as flags
            ../examples/plant.json                           | the file has no settings for that line
            ../examples/orders.jsonl                         | has 3 errors; nothing was sent
            """)
    void badUsageIsRefused(String flags, String cause) {
        dryRun(flags).assertRefused(cause);
    }

    @Test
    void theWeekShowsClosedDaysAndTheNightInWhichTheClocksChange() {
        Printed printed = dryRun("--takt=7;--zone=Europe/Berlin;--shift=night FRI-MON 22:00-06:00 break 04:00-04:30;"
                + "--closed=2027-03-28;--extra=short 2027-03-28 08:00-09:00;--from=2027-03-25");

        assertThat(printed.out()).isEqualToNormalizingNewlines("""
                l
                  takt        7 s
                  zone        Europe/Berlin
                  shifts      night MON,FRI-SUN 22:00-06:00 break 04:00-04:30
                  closed      2027-03-28
                  extra       short 2027-03-28 08:00-09:00

                  Working time in Europe/Berlin, with the units at a takt of 7 s:
                  DAY              SHIFT    TIME          HOURS   UNITS   BREAKS
                  Thu 2027-03-25   -
                  Fri 2027-03-26   night    22:00-06:00    7:30    3858   04:00-04:30
                  Sat 2027-03-27   night    22:00-06:00    6:30    3343   04:00-04:30
                  Sun 2027-03-28   closed
                                   short    08:00-09:00    1:00     515
                  Mon 2027-03-29   night    22:00-06:00    7:30    3858   04:00-04:30
                  Tue 2027-03-30   -
                  Wed 2027-03-31   -
                  7 days                                  22:30   11574
                  On Sun 2027-03-28 the clocks go forward from 02:00 to 03:00.
                """);
    }

    @Test
    void aCalendarWithoutWorkingTimeAheadGetsAWarning() {
        assertThat(dryRun("--zone=UTC;--extra=a 2020-01-01 06:00-07:00").err()).contains("no working time ahead");
    }

    @Test
    void theSampleIsReadWholeOrForOneLine() throws IOException {
        assertThat(Printed.by("configure", "--dry-run", "../examples/plant.json")
                        .out()
                        .lines())
                .contains("axles", "doors", "seats");

        JsonNode doors = Printed.by("configure", "--dry-run", "--json", "--file=../examples/plant.json", "--line=doors")
                .json();
        assertThat(doors.at("/settings/taktSeconds").asInt()).isEqualTo(60);
        assertThat(doors.at("/settings/calendar/shifts")).hasSize(2);
    }

    private static String event(String flags) throws IOException {
        return dryRun("--json;" + flags).json().toString().replace('"', '\'');
    }

    private static Printed dryRun(String flags) {
        return Printed.by(("configure;--dry-run;--line=l;" + flags).split(";", -1));
    }
}
