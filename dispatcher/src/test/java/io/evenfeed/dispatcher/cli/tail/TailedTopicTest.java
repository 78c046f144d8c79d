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
    void aForeignRecordOfTheLinesTopicIsShownAsItIs() {
        assertThat(TailedTopic.LINES.describe("{\"line\": 1}")).isEqualTo("{\"line\": 1}");
    }
}
