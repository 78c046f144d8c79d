package io.evenfeed.dispatcher.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.dispatcher.store.generated.Stored;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.internals.InMemoryKeyValueStore;
import org.junit.jupiter.api.Test;

class NameIndexTest {
    private static final List<String> STEMS = List.of("", "S", "#S", "=S", "S0", "Tür", "S٣");
    private static final List<String> ENDINGS = List.of("", "0", "7", "00", "07", "99", "007", "x1");

    @Test
    void itAgreesWithAMapAcrossRestartsAndLeavesNoRowBehind() {
        KeyValueStore<Bytes, byte[]> rows = new InMemoryKeyValueStore("lines");
        List<String> names = STEMS.stream()
                .flatMap(stem -> ENDINGS.stream().map(stem::concat))
                .toList();
        Map<String, Optional<String>> expected = new HashMap<>();
        Random random = new Random(15);
        NameIndex<String> index = open(rows);
        for (int step = 0; step < 200; step++) {
            Map<String, Optional<String>> changes = new HashMap<>();
            random.ints(5, 0, names.size())
                    .forEach(name -> changes.put(
                            names.get(name),
                            Optional.of("p" + random.nextInt(3)).filter(any -> random.nextBoolean())));
            index.putAll("line", changes);
            expected.putAll(changes);
            index = random.nextInt(5) == 0 ? open(rows) : index;
            for (String name : names) {
                assertThat(Optional.ofNullable(index.get("line", name)))
                        .as(name)
                        .isEqualTo(expected.getOrDefault(name, Optional.empty()));
                assertThat(index.get("other", name)).isNull();
            }
        }
        expected.replaceAll((name, period) -> Optional.empty());
        index.putAll("line", expected);
        assertThat(rows.approximateNumEntries()).isZero();
    }

    private static NameIndex<String> open(KeyValueStore<Bytes, byte[]> rows) {
        return new NameIndex<>(
                rows,
                'X',
                period -> Stored.IndexRow.Entry.newBuilder().addPeriods(period),
                entry -> entry.getPeriods(0));
    }
}
