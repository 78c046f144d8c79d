package io.evenfeed.files.sequences;

import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A user's sequence. The limits of a period are checked while it is read. A unit takes two bytes. */
public final class Units {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<String> products = new ArrayList<>();
    private char[] units = new char[8];
    private int length;

    Units() {}

    /** Each word is a unit; a single word is split as a line of a file would be. */
    public static Units of(List<String> words) {
        return words.size() == 1 ? of(new StringReader(words.get(0))) : of(words.iterator());
    }

    static Units of(Reader text) {
        try (text) {
            return of(new UnitReader(text));
        } catch (IOException | UncheckedIOException e) {
            throw Diagnostics.invalid("cannot read the file: " + e.getMessage());
        }
    }

    private static Units of(Iterator<String> names) {
        Units units = new Units();
        names.forEachRemaining(units::add);
        return units;
    }

    void add(String name) {
        Integer index = indexes.get(Names.strip(name));
        if (index == null) {
            index = products.size();
            products.add(Names.of("the product of unit " + (length + 1), name));
            indexes.put(products.get(index), index);
        }
        if (products.size() > Limits.PRODUCTS) {
            throw Limits.passed("the sequence has too many products; the limit is %,d", Limits.PRODUCTS);
        }
        boolean many = products.size() > 2;
        int limit = many ? Limits.UNITS_OF_MORE_PRODUCTS : Limits.UNITS_OF_TWO_PRODUCTS;
        if (length >= limit) {
            throw Limits.passed(
                    "the sequence has too many units; the limit is %,d for %s two products",
                    limit, many ? "more than" : "up to");
        }
        if (length == units.length) {
            units = Arrays.copyOf(units, Math.min(2 * length, limit));
        }
        units[length++] = (char) index.intValue();
    }

    public int length() {
        return length;
    }

    /** The product at each position. The list is a view, and takes no memory of its own. */
    public List<String> products() {
        return new AbstractList<>() {
            @Override
            public String get(int position) {
                return products.get(units[Objects.checkIndex(position, length)]);
            }

            @Override
            public int size() {
                return length;
            }
        };
    }
}
