package io.evenfeed.client.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TimesTest {

    @Test
    void writesAndReadsTimesAsTheJdkDoes() {
        DateTimeFormatter jdk = new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            Instant time = Instant.ofEpochMilli(random.nextLong(-20_000_000_000_000L, 300_000_000_000_000L));
            assertThat(Times.format(time)).isEqualTo(jdk.format(time));
            assertThat(Times.parse(jdk.format(time))).isEqualTo(time);
        }
    }

    @Test
    void readsOtherFormsAndRefusesImpossibleDates() {
        assertThat(Times.parse("1970-01-01T00:00:01Z")).isEqualTo(Instant.ofEpochSecond(1));
        assertThatThrownBy(() -> Times.parse("2026-02-30T00:00:00.000Z")).isInstanceOf(DateTimeException.class);
        assertThatThrownBy(() -> Times.parse("2026-02-+3T00:00:00.000Z")).isInstanceOf(DateTimeException.class);
    }
}
