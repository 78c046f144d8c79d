package io.evenfeed.dispatcher.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.state.LineState;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

    @Test
    void stateStopsGrowingOnALineWithDailyPeriodsOfSerials() {
        runDaysOfSerials(200);
        long rowsThen = rows.approximateNumEntries();
        long bytesThen = bytes();
        runDaysOfSerials(165);

        assertThat(store.state("line").flow().seq()).isEqualTo(365L * 301);
        assertThat(rows.approximateNumEntries()).isEqualTo(rowsThen);
        assertThat(bytes()).isCloseTo(bytesThen, withinPercentage(2)).isLessThan(91 * 300 * 200);
    }

    @Test
    void theLargestPeriodOfWorkOrdersIsStoredInSmallValuesAndReadBackWhole() {
        List<GivenWorkOrder> vehicles = IntStream.range(0, 50_000)
                .mapToObj(number -> vehicle("V" + number, "note".repeat(60) + number))
                .toList();
        apply(Order.of("line", "p", Counts.NONE).ofWorkOrders(vehicles));

        assertThat(sizes().max().orElseThrow()).isLessThan(70_000);
        assertThat(new LineStore(rows).line(store.state("line")).units(1))
                .isEqualTo(store.line(store.state("line")).units(1));
    }

    @Test
    void aPeriodOfTenMillionPlainUnitsHasNoRowForAUnit() {
        apply(Order.of("line", "p", Counts.of(Map.of("A", 6_180_340, "B", 3_819_660))));
        apply(new Tick("line", 10_000_000));
        apply(new LineEvent.OfUnit("line", LineEvent.Fate.SCRAPPED, 5_000_000, null, null));
        apply(new LineEvent.OfUnit("line", LineEvent.Fate.SCRAPPED, 17, null, null));

        assertThat(store.state("line").flow().seq()).isEqualTo(10_000_002);
        assertThat(rows.approximateNumEntries()).isLessThan(15);
        assertThat(bytes()).isLessThan(10_000);
    }

    /** Each day has 300 vehicles, each with a work order of its own. One of them is scrapped. */
    private void runDaysOfSerials(int days) {
        for (int day = 0; day < days; day++) {
            String date = now.toString().substring(0, 10);
            apply(Order.of("line", date, Counts.NONE)
                    .ofWorkOrders(IntStream.range(0, 300)
                            .mapToObj(number -> vehicle(date + "/" + number, "n" + number % 7))
                            .toList()));
            apply(new LineEvent.OfSerial("line", LineEvent.Fate.SCRAPPED, "S" + date + "/9"));
            now = now.plus(Duration.ofDays(1));
        }
    }

    private static GivenWorkOrder vehicle(String id, String note) {
        return new GivenWorkOrder(
                id, id.hashCode() % 3 == 0 ? "A" : "B", null, List.of("S" + id), null, null, Map.of("note", note));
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
        return sizes().sum();
    }

    private IntStream sizes() {
        IntStream.Builder sizes = IntStream.builder();
        try (var all = rows.all()) {
            all.forEachRemaining(row -> sizes.add(row.key.get().length + row.value.length));
        }
        return sizes.build();
    }
}
