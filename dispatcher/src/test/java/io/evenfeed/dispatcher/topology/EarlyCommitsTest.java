package io.evenfeed.dispatcher.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EarlyCommitsTest {
    private final EarlyCommits commits = new EarlyCommits();

    @Test
    void everyLoneInputIsCommittedAtOnceButOnlyTheFirstFewOfABacklog() {
        assertThat(allowed(0, 1000)).isEqualTo(100);
        assertThat(allowed(200_000, 20)).isBetween(1L, 10L);
        assertThat(allowed(210_000, 1000)).as("after the backlog").isEqualTo(100);
        assertThat(allowed(0, 1000)).as("after the clock stepped back").isGreaterThan(98);
    }

    private long allowed(long from, long apart) {
        return LongStream.range(0, 100)
                .filter(i -> commits.allows(from + i * apart))
                .count();
    }
}
