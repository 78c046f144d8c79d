package io.evenfeed.dispatcher.cli;

import io.evenfeed.model.cycle.Cycle;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

/** Holds a user's sequence to the limits of a period while it is read, so that an endless one is refused too. */
final class CheckedUnits implements Iterator<String> {
    private final Iterator<String> texts;
    private final Set<String> products = new HashSet<>();
    private int units;

    private CheckedUnits(Iterator<String> texts) {
        this.texts = texts;
    }

    static Cycle cycle(Iterator<String> texts) {
        return Cycle.of(() -> new CheckedUnits(texts));
    }

    @Override
    public boolean hasNext() {
        return texts.hasNext();
    }

    @Override
    public String next() {
        String product = Names.strip(texts.next());
        units++;
        if (!products.contains(product)) {
            products.add(Names.of("the product of unit " + units, product));
        }
        if (products.size() > Limits.PRODUCTS) {
            throw Limits.passed("the sequence has too many products; the limit is %,d", Limits.PRODUCTS);
        }
        boolean many = products.size() > 2;
        int limit = many ? Limits.UNITS_OF_MORE_PRODUCTS : Limits.UNITS_OF_TWO_PRODUCTS;
        if (units > limit) {
            throw Limits.passed(
                    "the sequence has too many units; the limit is %,d for %s two products",
                    limit, many ? "more than" : "up to");
        }
        return product;
    }
}
