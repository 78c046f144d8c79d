package io.evenfeed.dispatcher.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Slice;
import io.evenfeed.model.line.state.StoredLine;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.internals.InMemoryKeyValueStore;
import org.junit.jupiter.api.Test;

class LineStoreTest {
    private static final List<String> PRODUCTS = List.of("A", "Tür/ä", "C");

    private record Unit(long seq, String period, String product, String rest) {}

    /** A line as it goes without a store. */
    private static final class Twin {
        final MemoryLine records = new MemoryLine();
        final List<Unit> feed = new ArrayList<>();
        LineState state;
        Counts wanted;

        Twin(String line) {
            state = LineState.of(line);
        }
    }

    @Test
    void linesThatShareAStoreAndRestartAtRandomDoWhatTheyWouldInMemory() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            KeyValueStore<Bytes, byte[]> bytes = new InMemoryKeyValueStore("lines");
            LineStore store = new LineStore(bytes);
            List<Twin> twins = List.of(new Twin("line"), new Twin("line-2"));
            Instant now = Instant.parse("2026-03-02T05:00:00Z");
            for (int step = 0; step < 400; step++) {
                store = random.nextInt(5) == 0 ? new LineStore(bytes) : store;
                now = now.plusMillis(
                        random.nextInt(100) == 0 ? Duration.ofDays(91).toMillis() : random.nextInt(3000) - 300);
                Twin twin = twins.get(random.nextInt(2));
                assertSameStep(store, twin, input(twin, now, random), now);
            }
            assertThat(twins).anyMatch(twin -> !twin.feed.isEmpty());
        }
    }

    private static void assertSameStep(LineStore store, Twin twin, Input input, Instant now) {
        LineState stored = store.state(input.line());
        StoredLine records = store.line(stored);
        assertThat(stored).isEqualTo(twin.state);
        Step expected;
        try {
            expected = Line.apply(twin.state, twin.records, input, now);
        } catch (Refusal refusal) {
            assertThatThrownBy(() -> Line.apply(stored, records, input, now)).hasMessage(refusal.getMessage());
            return;
        }
        Step actual = Line.apply(stored, records, input, now);
        assertThat(actual.outcome()).isEqualTo(expected.outcome());
        assertThat(actual.reports().stream().map(LineStoreTest::comparable))
                .containsExactlyElementsOf(expected.reports().stream()
                        .map(LineStoreTest::comparable)
                        .toList());
        assertThat(units(actual)).isEqualTo(units(expected));
        store.save(actual.changes());
        twin.records.save(expected);
        twin.state = expected.state();
        twin.wanted = expected.wanted();
        twin.feed.addAll(units(expected));
    }

    /** Traces have no equality of their own, so the arrivals are compared by their figures. */
    private static List<Object> comparable(Report report) {
        Period.Feedback feedback = report.feedback();
        return Arrays.asList(
                report.order(),
                report.status(),
                report.start(),
                report.released(),
                feedback.arrivals().counts(),
                feedback.arrivals().figures(false),
                feedback.confirmed(),
                feedback.scrapped(),
                report.figures(),
                report.batchVariance(),
                report.latest(),
                report.next(),
                report.forecast(),
                report.seq(),
                report.inFlight(),
                report.holds(),
                report.alerts(),
                report.at());
    }

    private static List<Unit> units(Step step) {
        List<Unit> units = new ArrayList<>();
        for (Slice slice : step.slices()) {
            slice.forEach((seq, position, product, ordinal, dueAt) -> units.add(new Unit(
                    seq, slice.period(), slice.products().get(product), position + " " + ordinal + " " + dueAt)));
        }
        return units;
    }

    private static Input input(Twin twin, Instant now, Random random) {
        String line = twin.state.line();
        int kind = random.nextInt(16);
        if (twin.wanted != null && random.nextBoolean()) {
            return new SearchResult(
                    line, twin.wanted, Sequencer.plan(twin.wanted, Sequencer.Goal.WITHIN_ONE_UNIT, 0.002, done -> {}));
        }
        if (kind < 3) {
            return order(line, now, random);
        }
        if (kind < 7) {
            String branch = random.nextInt(3) == 0 ? null : PRODUCTS.get(random.nextInt(PRODUCTS.size()));
            return kind == 3 ? new LineEvent.Hold(line, branch) : new LineEvent.Resume(line, branch);
        }
        if (kind < 10 || twin.feed.isEmpty()) {
            return new Tick(line, 1 + random.nextInt(20));
        }
        Unit unit = twin.feed.get(twin.feed.size() - 1 - random.nextInt(Math.min(20, twin.feed.size())));
        LineEvent.Fate fate = List.of(LineEvent.Fate.values()).get(random.nextInt(3));
        return kind == 10
                ? new LineEvent.Cleared(line, unit.seq())
                : new LineEvent.OfUnit(line, fate, unit.seq(), unit.period(), unit.product());
    }

    private static Order order(String line, Instant now, Random random) {
        Map<String, Integer> counts = new HashMap<>();
        PRODUCTS.forEach(product -> counts.put(product, Math.max(0, random.nextInt(18) - 4)));
        Instant start = now.plusMillis(random.nextInt(9000) - 6000);
        int kind = random.nextInt(3);
        Pace pace = new Pace(
                random.nextBoolean() ? start : null,
                kind == 0 ? Duration.ofNanos(random.nextLong(1, 2_000_000_000L)) : null,
                kind == 1 ? start.plusSeconds(30) : null,
                random.nextBoolean() ? List.of(new Pace.Break(now.plusSeconds(5), now.plusSeconds(9))) : List.of());
        return new Order(
                line,
                "p" + random.nextInt(8),
                Counts.of(counts),
                random.nextInt(3) == 0 ? Long.valueOf(random.nextInt(5)) : null,
                pace,
                random.nextInt(3) == 0 ? Integer.valueOf(1 + random.nextInt(30)) : null);
    }
}
