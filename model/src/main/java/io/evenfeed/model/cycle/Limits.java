package io.evenfeed.model.cycle;

import java.util.Locale;

/** The sizes that Evenfeed is built and tested for. Input that exceeds a limit gets a refusal that names the limit. */
public final class Limits {
    public static final int UNITS_OF_TWO_PRODUCTS = 10_000_000;
    public static final int UNITS_OF_MORE_PRODUCTS = 100_000;
    public static final int PRODUCTS = 1_000;
    public static final int NAME_LENGTH = 200;

    /** With what the inbox adds to it, a message stays under the 1 MB that a broker and a producer allow by default. */
    public static final int MESSAGE_BYTES = 1_040_000;

    public static final int MESSAGE_DEPTH = 32;
    public static final int UNFINISHED_PERIODS = 10_000;

    private Limits() {}

    /** Refuses counts that one period cannot hold. */
    public static void check(Counts counts) {
        if (counts.products().size() > PRODUCTS) {
            throw passed(
                    "the period has %,d products; the limit is %,d",
                    counts.products().size(), PRODUCTS);
        }
        if (counts.total() > unitsFor(counts)) {
            throw passed(
                    "the period has %,d units; the limit is %,d for %s two products",
                    counts.total(), unitsFor(counts), counts.variety() > 2 ? "more than" : "up to");
        }
    }

    /** The most units that a period of so many products may have. */
    public static int unitsFor(Counts counts) {
        return counts.variety() > 2 ? UNITS_OF_MORE_PRODUCTS : UNITS_OF_TWO_PRODUCTS;
    }

    /** Returns the refusal for an exceeded limit. The format is that of {@link String#format}. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not part of the JDK.
    public static Refusal passed(String format, Object... values) {
        return new Refusal("over-limit", String.format(Locale.ROOT, format, values));
    }
}
