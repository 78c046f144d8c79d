package io.evenfeed.dispatcher.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.Slice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.internals.InMemoryKeyValueStore;
import org.junit.jupiter.api.Test;

/** Every step here is taken by a new store on the same bytes, as after a restart. */
class TaggedRowsTest {
    private final KeyValueStore<Bytes, byte[]> rows = new InMemoryKeyValueStore("lines");

    @Test
    void exactlyTheLastThousandEventIdsOfALineAreRemembered() {
        for (int id = 1; id <= 1500; id++) {
            apply(resume("l", id));
        }
        long size = rows.approximateNumEntries();
        for (int id = 1501; id <= 2500; id++) {
            apply(resume("l", id));
        }

        LineStore store = new LineStore(rows);
        assertThat(store.line(LineState.of("l")).hasEventId("e1500")).isFalse();
        assertThat(store.line(LineState.of("l")).hasEventId("e1501")).isTrue();
        assertThat(store.line(LineState.of("m")).hasEventId("e1501")).isFalse();
        assertThat(rows.approximateNumEntries()).isEqualTo(size);
    }

    @Test
    void warningsOutliveARestartAndLeaveNoRowBehind() {
        Step hold = apply(Request.of(new LineEvent.Hold("l", "b")));
        assertThat(new LineStore(rows).line(LineState.of("l")).notices().warnings())
                .isNotEmpty()
                .isEqualTo(hold.warnings());

        apply(Request.of(new LineEvent.Resume("l", "b")));
        assertThat(rows.approximateNumEntries()).as("the line's own row").isEqualTo(1);
    }

    @Test
    void aPeriodIsFoundInAnySpellingAmongItsOwnLinesOnly() {
        apply(order("l", "Tu\u0308r\u00a01"));
        apply(order("m", "first"));

        assertThat(apply(order("l", "T\u00fcr 1")).outcome()).isEqualTo(Outcome.DUPLICATE);
        assertThat(apply(order("l", "T\u00fcr\u20091")).outcome()).isEqualTo(Outcome.DUPLICATE);
        assertThat(apply(order("m", "T\u00fcr 1")).outcome()).isEqualTo(Outcome.ACCEPTED);
    }

    /** The first release wrote the fixture. Its held line has three queued periods, and two names in two spellings. */
    @Test
    void whereTwoSpellingsWereStoredAnExactMatchWins() throws IOException {
        for (String row : Files.readAllLines(Path.of("src/test/resources/stored/format-1-spellings.txt"))) {
            String[] parts = row.split(" ", -1);
            rows.put(
                    Bytes.wrap(HexFormat.of().parseHex(parts[1])),
                    HexFormat.of().parseHex(parts[2]));
        }

        assertThat(List.of(
                        Order.of("l", "T\u00fcr", Counts.of(Map.of("Caf\u00e9", 2, "Cafe\u0301", 3))),
                        Order.of("l", "Tu\u0308r", Counts.of(Map.of("Z", 1))),
                        Order.of("l", "late 1", Counts.of(Map.of("Door L", 1)))))
                .map(order -> apply(Request.of(order)).outcome())
                .containsOnly(Outcome.DUPLICATE);
        apply(Request.of(new LineEvent.Hold("l", "Cafe\u0301")));
        List<String> released = new ArrayList<>();
        for (Slice slice : apply(Request.of(new LineEvent.Resume("l", null))).slices()) {
            slice.forEach((seq, position, product, ordinal, dueAt) ->
                    released.add(slice.products().get(product)));
        }
        assertThat(released).containsExactly("Caf\u00e9", "Caf\u00e9");
    }

    private Step apply(Request request) {
        LineStore store = new LineStore(rows);
        String line = request.input().line();
        LineState state = store.state(line);
        Step step = Line.apply(state, store.line(state), request, Instant.EPOCH);
        store.save(step.changes());
        return step;
    }

    private static Request resume(String line, int id) {
        return new Request(new LineEvent.Resume(line, null), "e" + id, Map.of(), null);
    }

    private static Request order(String line, String period) {
        return Request.of(Order.of(line, period, Counts.of(Map.of("A", 1))));
    }
}
