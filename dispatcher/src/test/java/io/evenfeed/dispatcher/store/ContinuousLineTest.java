package io.evenfeed.dispatcher.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.internals.InMemoryKeyValueStore;
import org.junit.jupiter.api.Test;

class ContinuousLineTest {
    private static final String LINE = "line";
    private static final Instant START = Instant.parse("2026-03-02T05:00:00Z");
    private static final Input CONFIGURE = new LineEvent.Configure(
            LINE, new GivenSettings(null, null, null, null, true, null, null, null), false, null);

    private final KeyValueStore<Bytes, byte[]> bytes = new InMemoryKeyValueStore("lines");
    private final MemoryLine memory = new MemoryLine();
    private LineState stateInMemory = LineState.of(LINE);
    private Instant now = START;

    @Test
    void aRestartAfterEveryStepGivesTheSameFeedAndTheSameRecords() {
        List<Object> restarted = outputs(this::applyAfterRestart);

        assertThat(restarted).hasSizeGreaterThan(300).isEqualTo(outputs(this::applyInMemory));
    }

    @Test
    void aLineWithoutSettingsStoresNoRecentUnits() {
        applyAfterRestart(new Order(LINE, "p", Counts.of(Map.of("A", 2, "B", 1)), null, Pace.NONE, null));
        assertThat(sizesOfRecentUnits()).isEmpty();

        applyAfterRestart(CONFIGURE);
        assertThat(sizesOfRecentUnits()).hasSize(1);
    }

    @Test
    void theRecentUnitsStaySmallWithEverNewProductsOfTheLongestNames() {
        applyAfterRestart(CONFIGURE);
        for (int period = 0; period < 4; period++) {
            Map<String, Integer> counts = new HashMap<>();
            for (int product = 0; product < 1000; product++) {
                counts.put("p".repeat(196) + (1000 * period + product), 1);
            }
            applyAfterRestart(new Order(LINE, "p" + period, Counts.of(counts), null, Pace.NONE, null));
        }

        assertThat(new LineStore(bytes).state(LINE).flow().seq()).isEqualTo(4000);
        assertThat(sizesOfRecentUnits()).singleElement().matches(size -> size < 80 * 1024);
    }

    /** The units and the monitor's figures of 20 paced periods, some of which have a product only once or not at all. */
    private List<Object> outputs(Function<Input, Step> line) {
        Random random = new Random(14);
        List<Object> outputs = new ArrayList<>();
        now = START;
        outputs.add(line.apply(CONFIGURE).outcome());
        for (int period = 0; period < 20; period++) {
            Counts counts =
                    Counts.of(Map.of("A", 1 + random.nextInt(12), "B", random.nextInt(9), "C", random.nextInt(2)));
            Input input = new Order(
                    LINE, "p" + period, counts, null, new Pace(null, Duration.ofSeconds(1), null, List.of()), null);
            while (input != null) {
                Step step = line.apply(input);
                step.slices()
                        .forEach(slice -> slice.forEach((seq, position, product, ordinal, dueAt) ->
                                outputs.add(slice.products().get(product))));
                step.reports()
                        .forEach(report -> outputs.add(List.of(report.figures(), report.recent(), report.next())));
                input = nextInput(step);
            }
        }
        return outputs;
    }

    private Input nextInput(Step step) {
        if (step.wanted() != null) {
            return new SearchResult(
                    LINE,
                    step.wanted(),
                    Sequencer.plan(step.wanted(), Sequencer.Goal.WITHIN_ONE_UNIT, 0.002, done -> {}));
        }
        if (step.state().wakeAt() == null) {
            return null;
        }
        now = step.state().wakeAt();
        return new Tick(LINE, 10);
    }

    private Step applyAfterRestart(Input input) {
        LineStore store = new LineStore(bytes);
        LineState state = store.state(LINE);
        Step step = Line.apply(state, store.line(state), input, now);
        store.save(step.changes());
        return step;
    }

    private Step applyInMemory(Input input) {
        Step step = Line.apply(stateInMemory, memory, input, now);
        memory.save(step);
        stateInMemory = step.state();
        return step;
    }

    private List<Integer> sizesOfRecentUnits() {
        List<Integer> sizes = new ArrayList<>();
        try (KeyValueIterator<Bytes, byte[]> rows =
                bytes.range(Bytes.wrap(new byte[] {'H'}), Bytes.wrap(new byte[] {'I'}))) {
            rows.forEachRemaining(row -> sizes.add(row.value.length));
        }
        return sizes;
    }
}
