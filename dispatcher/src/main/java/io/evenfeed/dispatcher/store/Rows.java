package io.evenfeed.dispatcher.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import io.evenfeed.dispatcher.store.format1.Decoder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one kind. A key is the kind's letter, the line's name after its length, and what tells the line's rows of
 * that kind apart. The large rows that were used last are kept decoded, so that a unit does not cost a whole plan.
 */
final class Rows<T> {
    private static final int LARGE = 2048;
    private static final int KEPT_BYTES = 1 << 20;

    private record Kept<V>(V value, int bytes) {}

    private final KeyValueStore<Bytes, byte[]> store;
    private final byte kind;
    private final Function<T, byte[]> writer;
    private final Function<byte[], T> reader;
    private final Map<Bytes, Kept<T>> kept = new LinkedHashMap<>(16, 0.75f, true);
    private int keptBytes;
    private boolean keeps = true;

    private Rows(
            KeyValueStore<Bytes, byte[]> store, char kind, Function<T, byte[]> writer, Function<byte[], T> reader) {
        this.store = store;
        this.kind = (byte) kind;
        this.writer = writer;
        this.reader = reader;
    }

    /** Rows that the first release wrote too. Each is converted to format 2 when it is next written. */
    static <T, M extends MessageLite> Rows<T> of(
            KeyValueStore<Bytes, byte[]> store,
            char kind,
            Function<T, M> writer,
            Parser<M> parser,
            Function<M, T> reader,
            Function<Decoder, T> format1) {
        return new Rows<>(
                store,
                kind,
                value -> StoredValues.write(writer.apply(value)),
                bytes -> StoredValues.isFormat1(bytes)
                        ? StoredValues.readFormat1(bytes, format1)
                        : StoredValues.read(bytes, parser, reader));
    }

    /** Rows that have only ever had format 2. */
    static <T, M extends MessageLite> Rows<T> of(
            KeyValueStore<Bytes, byte[]> store,
            char kind,
            Function<T, M> writer,
            Parser<M> parser,
            Function<M, T> reader) {
        return new Rows<>(
                store,
                kind,
                value -> StoredValues.write(writer.apply(value)),
                bytes -> StoredValues.read(bytes, parser, reader));
    }

    /** Such rows, used as the messages that they are. */
    static <M extends MessageLite> Rows<M> of(KeyValueStore<Bytes, byte[]> store, char kind, Parser<M> parser) {
        return of(store, kind, Function.<M>identity(), parser, Function.identity());
    }

    /** For rows whose owner keeps what it has decoded from them. */
    Rows<T> withoutKeeping() {
        keeps = false;
        return this;
    }

    Bytes key(String line, byte[] rest) {
        byte[] name = line.getBytes(UTF_8);
        return Bytes.wrap(ByteBuffer.allocate(3 + name.length + rest.length)
                .put(kind)
                .putShort((short) name.length)
                .put(name)
                .put(rest)
                .array());
    }

    Bytes key(String line, String rest) {
        return key(line, rest.getBytes(UTF_8));
    }

    @Nullable
    T get(Bytes key) {
        Kept<T> known = kept.get(key);
        if (known != null) {
            return known.value();
        }
        byte[] bytes = store.get(key);
        if (bytes == null) {
            return null;
        }
        T value = reader.apply(bytes);
        keep(key, value, bytes.length);
        return value;
    }

    /** A null value deletes the row. */
    void put(Bytes key, @Nullable T value) {
        Kept<T> old = kept.remove(key);
        keptBytes -= old == null ? 0 : old.bytes();
        byte[] bytes = value == null ? null : writer.apply(value);
        store.put(key, bytes);
        if (value != null && bytes != null) {
            keep(key, value, bytes.length);
        }
    }

    /** The first row from one key to another. */
    @Nullable
    T first(Bytes from, Bytes to) {
        return next(store.range(from, to));
    }

    /** The last such row. */
    @Nullable
    T last(Bytes from, Bytes to) {
        return next(store.reverseRange(from, to));
    }

    /** The first rows from one key to another, up to the first one that fails the test. */
    List<T> firstWhile(Bytes from, Bytes to, Predicate<T> test, int most) {
        List<T> found = new ArrayList<>();
        try (KeyValueIterator<Bytes, byte[]> rows = store.range(from, to)) {
            while (found.size() < most && rows.hasNext()) {
                T row = reader.apply(rows.next().value);
                if (!test.test(row)) {
                    break;
                }
                found.add(row);
            }
        }
        return found;
    }

    void forEach(Consumer<T> action) {
        try (KeyValueIterator<Bytes, byte[]> rows =
                store.range(Bytes.wrap(new byte[] {kind}), Bytes.wrap(new byte[] {kind, (byte) 0xFF}))) {
            while (rows.hasNext()) {
                KeyValue<Bytes, byte[]> row = rows.next();
                action.accept(reader.apply(row.value));
            }
        }
    }

    /** The text that each of the line's keys ends in. No UTF-8 has the byte 0xFF. */
    void forEachName(String line, Consumer<String> action) {
        Bytes prefix = key(line, "");
        int from = prefix.get().length;
        try (KeyValueIterator<Bytes, byte[]> rows = store.range(prefix, key(line, new byte[] {(byte) 0xFF}))) {
            while (rows.hasNext()) {
                byte[] key = rows.next().key.get();
                action.accept(new String(key, from, key.length - from, UTF_8));
            }
        }
    }

    private @Nullable T next(KeyValueIterator<Bytes, byte[]> rows) {
        try (rows) {
            return rows.hasNext() ? reader.apply(rows.next().value) : null;
        }
    }

    private void keep(Bytes key, T value, int bytes) {
        if (keeps && bytes >= LARGE) {
            kept.put(key, new Kept<>(value, bytes));
            keptBytes += bytes;
            for (Iterator<Kept<T>> oldest = kept.values().iterator(); keptBytes > KEPT_BYTES; oldest.remove()) {
                keptBytes -= oldest.next().bytes();
            }
        }
    }
}
