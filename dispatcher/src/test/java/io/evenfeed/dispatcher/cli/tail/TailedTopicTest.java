package io.evenfeed.dispatcher.cli.tail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailedTopicTest {
    @Test
    void aPeriodShowsWhatItTookOverAndGaveUp() {
        assertThat(TailedTopic.MONITOR.describe("""
                {"line": "l", "period": "p", "status": "complete", "counts": {"A": 10}, "released": {"A": 7, "B": 1},
                 "carriedIn": {"A": 2, "B": 3}, "carriedOut": {"A": 0}, "shortfall": {"A": 5, "B": 2}, "at": "T"}"""))
                .isEqualTo("T  l  p  complete  A 7/12, B 1/3  carried in: A 2, B 3  shortfall: A 5, B 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"reason": "outside-shift", "until": "U"} | A 0/1  no shift until U
            {"reason": "break", "until": "U"}         | A 0/1  break until U
            {"reason": "next-period"}                 | A 0/1  needs a period to carry into
            {"reason": "no-working-time"}             | A 0/1  no working time ahead
            {"reason": "of-a-later-release"}          | A 0/1  of-a-later-release
            {"reason": "takt", "until": "U"}          | A 0/1
            """)
    void aPeriodSaysWhyItWaitsUnlessForItsTakt(String waiting, String end) {
        assertThat(TailedTopic.MONITOR.describe(
                        "{\"status\": \"releasing\", \"counts\": {\"A\": 1}, \"waiting\": " + waiting + "}"))
                .endsWith(end);
    }

    @Test
    void aPeriodShowsItsViolationsAndTheNextUnitThatHasOne() {
        assertThat(TailedTopic.MONITOR.describe("""
                {"status": "releasing", "counts": {"A": 9}, "released": {"A": 2}, "violations": {"a": 2, "b": 0, "c": 1},
                 "alerts": ["rules"], "marks": [{"position": 2, "violates": ["a"]}, {"position": 3, "violates": ["a", "c"]}]}"""))
                .endsWith("A 2/9  violations: a 2, c 1  position 3 violates a, c  alerts: rules");
        assertThat(TailedTopic.MONITOR.describe(
                        "{\"status\": \"queued\", \"violations\": {\"a\": 0}, \"provisional\": true}"))
                .endsWith("violations: none (provisional)");
    }

    @Test
    void aUnitShowsItsIdentityOnTheFeedAndOnTheSchedule() {
        String unit = """
                "line": "l", "seq": 9, "period": "p", "position": 3, "product": "A", "ordinal": 2""";
        String identity = """
                , "workOrder": "4711", "serial": "S-2", "replaces": 4}""";

        assertThat(TailedTopic.FEED.describe("{\"releasedAt\": \"T\", " + unit + "}"))
                .isEqualTo("T  l  seq 9  p  position 3  A #2");
        assertThat(TailedTopic.FEED.describe("{" + unit + identity))
                .endsWith("A #2  work order 4711  serial S-2  replaces seq 4");
        assertThat(TailedTopic.SCHEDULE.describe("{\"type\": \"announced\", \"expectedAt\": \"T\", " + unit + identity))
                .isEqualTo(
                        "announced  l  seq 9  p  position 3  A #2  work order 4711  serial S-2  replaces seq 4  expected T");
    }

    @Test
    void aPeriodShowsItsWorkOrdersAndItsFrozenZone() {
        assertThat(TailedTopic.MONITOR.describe("""
                {"status": "releasing", "counts": {"A": 9}, "workOrderTotals": {"total": 3, "finished": 1}, "frozen": 2,
                 "coming": [{"workOrder": "4711", "serial": "S-2"}], "heldWorkOrders": ["4712"],
                 "adherence": {"arrived": 4, "outOfOrder": 1}}"""))
                .endsWith("A 0/9  work orders released 1/3  next: work order 4711, serial S-2  work orders held: 4712"
                        + "  2 frozen  1 of 4 arrived out of order");
    }

    @Test
    void aForeignRecordOfTheLinesTopicIsShownAsItIs() {
        assertThat(TailedTopic.LINES.describe("{\"line\": 1}")).isEqualTo("{\"line\": 1}");
    }
}
