package io.evenfeed.client.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.cycle.Refusal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WallTimesTest {
    @ParameterizedTest
    @CsvSource({"06:00, 21600", "6:00, 21600", "' 23:59:59 ', 86399", "00:00, 0", "24:00, 0", "24:00:00, 0"})
    void aTimeOfDayIsRead(String text, int second) {
        assertThat(WallTimes.time("start", new Value.Text(text)).toSecondOfDay())
                .isEqualTo(second);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6", "0600", "6.00", "24:01", "06:60", "06:00:60", "6:00 PM", "06:00Z", "2026-03-02T06:00"})
    void anyOtherTimeIsRefusedWithItsField(String text) {
        assertThatThrownBy(() -> WallTimes.time("start", new Value.Text(text)))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("start is " + text + "; write a time of day");
    }

    @Test
    void aDateIsInIsoFormAndExists() {
        assertThat(WallTimes.date("date", new Value.Text(" 2028-02-29"))).isEqualTo(LocalDate.of(2028, 2, 29));
        assertThatThrownBy(() -> WallTimes.date("date", new Value.Text("2027-02-29")))
                .hasMessageContaining("no such date");
        assertThatThrownBy(() -> WallTimes.date("date", new Value.Text("01/02/2027")))
                .hasMessageContaining("such as 2026-03-02");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MON              | MON
            friday, mon      | MON FRI
            MON-FRI          | MON TUE WED THU FRI
            Sat - Monday     | MON SAT SUN
            TUE-TUE          | TUE
            MON-WED,TUE,SUN  | MON TUE WED SUN
            """)
    void daysAreNamesAndRangesThatMayPassSunday(String text, String days) {
        assertThat(String.join(" ", WallTimes.namesOf(WallTimes.days("days", new Value.Text(text)))))
                .isEqualTo(days);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "[1]",
                "[null]",
                "[[]]",
                "\"\"",
                "\"MO\"",
                "\"MON-\"",
                "\"MON,\"",
                "\"MON-WED-FRI\"",
                "\"MON TUE\""
            })
    void anyOtherDaysAreRefused(String json) {
        assertThatThrownBy(() -> WallTimes.days("days", JsonText.parse(json)))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("days ");
    }
}
