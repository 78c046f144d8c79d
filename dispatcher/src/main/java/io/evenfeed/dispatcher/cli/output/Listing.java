package io.evenfeed.dispatcher.cli.output;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Cycle;
import io.evenfeed.model.sequencing.Sequence;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints counts, units and gaps for a person: wrapped, and cut short unless asked for in full. */
public final class Listing {
    private static final int WIDTH = 80;
    private static final int LINES = 10;
    private static final int LINES_OF_A_PRODUCT = 2;

    private final PrintWriter out;
    private final boolean full;

    public Listing(PrintWriter out, boolean full) {
        this.out = out;
        this.full = full;
    }

    private static String number(int value) {
        return value < 1000 ? Integer.toString(value) : String.format(Locale.ROOT, "%,d", value);
    }

    public static String amount(int value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** A comma if any name contains a space, and otherwise a space. */
    public static String separator(List<String> products) {
        return products.stream().anyMatch(name -> name.chars().anyMatch(Character::isSpaceChar)) ? ", " : " ";
    }

    /** Prints the line and the period of the next result, if the file named them. */
    public void heading(@Nullable String line, @Nullable String period, boolean first) {
        if (!first) {
            out.println();
        }
        if (line != null || period != null) {
            String names = (line == null ? "" : line) + (line == null || period == null ? "" : ", ");
            out.println(Printable.of("== " + names + (period == null ? "" : "period " + period)));
        }
    }

    public void counts(Counts counts) {
        List<String> products = counts.products();
        int shown = wrap(
                amount(counts.total(), "unit") + (products.isEmpty() ? "" : ": "),
                products.size(),
                i -> Printable.of(products.get(i)) + "=" + counts.get(products.get(i)),
                separator(products),
                LINES);
        more("", products.size() - shown, "product");
    }

    /** A unit whose position is {@code marked} gets a star. Positions count from 0. */
    public void units(Sequence sequence, IntPredicate marked) {
        List<String> names = sequence.products().stream().map(Printable::of).toList();
        PrimitiveIterator.OfInt units = sequence.indexesFrom(0);
        int shown = wrap(
                "",
                sequence.length(),
                i -> marked.test(i) ? names.get(units.nextInt()) + "*" : names.get(units.nextInt()),
                separator(names),
                LINES);
        more("", sequence.length() - shown, "unit");
        if (IntStream.range(0, shown).anyMatch(marked)) {
            out.println("A star marks a unit that violates a rule.");
        }
    }

    public void gaps(Cycle cycle) {
        out.println("Gaps, in steps from a unit to the next of its product, round the cycle:");
        List<String> products = cycle.counts().products();
        int listed = full ? products.size() : Math.min(products.size(), 2 * LINES);
        for (String product : products.subList(0, listed)) {
            List<String> gaps = cycle.gaps(product).entrySet().stream()
                    .map(gap ->
                            gap.getKey() + " (" + (gap.getValue() == 1 ? "once" : amount(gap.getValue(), "time")) + ")")
                    .toList();
            int shown = wrap("  " + Printable.of(product) + ": ", gaps.size(), gaps::get, ", ", LINES_OF_A_PRODUCT);
            more("    ", gaps.size() - shown, "gap");
        }
        more("  ", products.size() - listed, "product");
    }

    /** Asks for each item once, in order, and returns how many it printed. */
    private int wrap(String label, int items, IntFunction<String> itemAt, String separator, int mostLines) {
        StringBuilder line = new StringBuilder(label);
        int lines = 1;
        for (int i = 0; i < items; i++) {
            String item = itemAt.apply(i);
            if (i > 0 && line.length() + item.length() + separator.length() - 1 > WIDTH) {
                out.println(line.toString().stripTrailing());
                if (lines++ == mostLines && !full) {
                    return i;
                }
                line.setLength(0);
                line.append(label.isEmpty() ? "" : "    ");
            }
            line.append(item).append(i + 1 < items ? separator : "");
        }
        out.println(line);
        return items;
    }

    /** Says how many items were left out, if any. */
    public void more(String indent, int left, String noun) {
        if (left > 0) {
            out.println(indent + "... and " + amount(left, "more " + noun) + "; --full prints all");
        }
    }
}
