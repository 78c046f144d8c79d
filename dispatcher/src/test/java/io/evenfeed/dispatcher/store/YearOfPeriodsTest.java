package io.evenfeed.dispatcher.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.state.LineState;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.internals.InMemoryKeyValueStore;
import org.junit.jupiter.api.Test;

class YearOfPeriodsTest {
    private final KeyValueStore<Bytes, byte[]> rows = new InMemoryKeyValueStore("lines");
    private final LineStore store = new LineStore(rows);
    private Instant now = Instant.parse("2026-01-01T00:00:00Z");

    @Test
    void stateStopsGrowingOnALineWithHourlyPeriodsThatLosesConfirmations() {
        runDays(200);
        long rowsThen = rows.approximateNumEntries();
        long bytesThen = bytes();

        runDays(165);

        assertThat(store.state("line").flow().seq()).isEqualTo(365L * 24 * 320);
        assertThat(rows.approximateNumEntries()).isEqualTo(rowsThen);
        // The numbers in the rows get longer, by a byte for every factor of 128.
        assertThat(bytes()).isCloseTo(bytesThen, withinPercentage(2)).isLessThan(1_000_000);
    }

    /** Only one unit of each period is confirmed, so every period leaves a gap. */
    private void runDays(int days) {
        for (int hour = 0; hour < 24 * days; hour++) {
            long seq = store.state("line").flow().seq() + 1;
            apply(Order.of("line", now.toString(), Counts.of(Map.of("A", 180, "B", 140))));
            apply(new LineEvent.OfUnit("line", LineEvent.Fate.COMPLETED, seq, now.toString(), "A"));
            now = now.plus(Duration.ofHours(1));
        }
    }

    private void apply(Input input) {
        LineState state = store.state("line");
        store.save(Line.apply(state, store.line(state), input, now).changes());
    }

    private long bytes() {
        long bytes = 0;
        try (var all = rows.all()) {
            while (all.hasNext()) {
                var row = all.next();
                bytes += row.key.get().length + row.value.length;
            }
        }
        return bytes;
    }
}
