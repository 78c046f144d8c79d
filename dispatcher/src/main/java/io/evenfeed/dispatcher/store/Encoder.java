package io.evenfeed.dispatcher.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes one stored value: the format version, then whatever is asked for. {@link Decoder} reads it. */
final class Encoder {
    static final int FORMAT = 1;

    private final Map<String, Integer> written = new HashMap<>();
    private byte[] bytes = new byte[128];
    private int size;

    private Encoder() {}

    static <T> byte[] encode(T value, BiConsumer<Encoder, T> format) {
        Encoder out = new Encoder();
        out.bytes[out.size++] = FORMAT;
        format.accept(out, value);
        return Arrays.copyOf(out.bytes, out.size);
    }

    /** Seven bits a byte, lowest first. */
    Encoder number(long number) {
        reserve(10);
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    Encoder flag(boolean flag) {
        return number(flag ? 1 : 0);
    }

    /** A text is spelt out once in a value, after a 0; from then on it is its number. */
    Encoder text(String text) {
        Integer known = written.putIfAbsent(text, written.size() + 1);
        return known != null ? number(known) : number(0).bytes(text.getBytes(UTF_8));
    }

    Encoder bytes(byte[] more) {
        number(more.length).reserve(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
        return this;
    }

    <T> Encoder optional(@Nullable T value, BiConsumer<Encoder, T> format) {
        flag(value != null);
        if (value != null) {
            format.accept(this, value);
        }
        return this;
    }

    <T> Encoder list(Collection<T> items, BiConsumer<Encoder, T> format) {
        number(items.size());
        items.forEach(item -> format.accept(this, item));
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
