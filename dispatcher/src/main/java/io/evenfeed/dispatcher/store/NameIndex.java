package io.evenfeed.dispatcher.store;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.dispatcher.store.generated.Stored.IndexRow.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * An index of a line's serials, or of its work orders' ids. Plants number both consecutively, so names that differ only
 * in their last two digits share a row. A period then costs a hundredth of the reads and writes. Any other name has a
 * row of its own.
 */
final class NameIndex<V> {
    private static final int DIGITS = 2;
    private static final int ENDINGS = 100;

    /** The rows that were used last are kept decoded. */
    private static final int KEPT_ROWS = 512;

    /** {@code stem} is a name without its ending if the row is {@code shared}, and else the whole name. */
    private record Key(String line, String stem, boolean shared) {
        static Key of(String line, String name) {
            int stem = name.length() - DIGITS;
            boolean shared = stem >= 0 && isDigit(name.charAt(stem)) && isDigit(name.charAt(stem + 1));
            return new Key(line, shared ? name.substring(0, stem) : name, shared);
        }

        int endingOf(String name) {
            return shared ? 10 * (name.charAt(stem.length()) - '0') + name.charAt(stem.length() + 1) - '0' : 0;
        }

        private static boolean isDigit(char c) {
            return c >= '0' && c <= '9';
        }
    }

    private final Rows<Stored.IndexRow> rows;
    private final Function<V, Entry.Builder> writer;
    private final Function<Entry, V> reader;
    private final Map<Key, List<@Nullable V>> kept = new LinkedHashMap<>(16, 0.75f, true);

    NameIndex(
            KeyValueStore<Bytes, byte[]> store,
            char kind,
            Function<V, Entry.Builder> writer,
            Function<Entry, V> reader) {
        rows = Rows.of(store, kind, Stored.IndexRow.parser()).withoutKeeping();
        this.writer = writer;
        this.reader = reader;
    }

    @Nullable
    V get(String line, String name) {
        Key key = Key.of(line, name);
        return byEnding(key).get(key.endingOf(name));
    }

    /** An empty value takes its name out of the index. */
    void putAll(String line, Map<String, Optional<V>> changes) {
        Map<Key, List<@Nullable V>> changed = new LinkedHashMap<>();
        changes.forEach((name, value) -> {
            Key key = Key.of(line, name);
            changed.computeIfAbsent(key, this::byEnding).set(key.endingOf(name), value.orElse(null));
        });
        changed.forEach(this::write);
    }

    private List<@Nullable V> byEnding(Key key) {
        List<@Nullable V> values = kept.get(key);
        if (values == null) {
            values = read(key);
            kept.put(key, values);
            if (kept.size() > KEPT_ROWS) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return values;
    }

    private List<@Nullable V> read(Key key) {
        List<@Nullable V> values = new ArrayList<>(Collections.<@Nullable V>nCopies(key.shared() ? ENDINGS : 1, null));
        Stored.IndexRow row = Objects.requireNonNullElse(rows.get(rowOf(key)), Stored.IndexRow.getDefaultInstance());
        for (Entry entry : row.getEntriesList()) {
            V value = reader.apply(entry);
            entry.getEndingsList().forEach(ending -> values.set(ending, value));
        }
        return values;
    }

    private void write(Key key, List<@Nullable V> values) {
        Map<V, Entry.Builder> entries = new LinkedHashMap<>();
        for (int ending = 0; ending < values.size(); ending++) {
            V value = values.get(ending);
            if (value != null) {
                entries.computeIfAbsent(value, writer).addEndings(ending);
            }
        }
        Stored.IndexRow.Builder row = Stored.IndexRow.newBuilder();
        entries.values().forEach(row::addEntries);
        rows.put(rowOf(key), entries.isEmpty() ? null : row.build());
    }

    private Bytes rowOf(Key key) {
        return rows.key(key.line(), (key.shared() ? "#" : "=") + key.stem());
    }
}
