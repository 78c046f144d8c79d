package io.evenfeed.model.line.schedule;

import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.Stream;

/** Puts units before and behind a planned sequence. A grammar stays a grammar, so its units are never written out. */
final class Concatenation {
    /** The symbols that {@link Grammar} begins with. */
    private static final int NOTHING = 0;

    private static final int FIRST_PRODUCT = 1;
    private static final int FIRST_RULE = 3;

    private final List<Grammar.Rule> rules;
    private final Map<Grammar.Rule, Integer> symbols = new HashMap<>();

    private Concatenation(List<Grammar.Rule> rules) {
        this.rules = new ArrayList<>(rules);
    }

    static Sequence of(List<String> before, Sequence middle, List<String> behind) {

        Map<String, Integer> indexes = new LinkedHashMap<>();
        Stream.of(middle.products(), before, behind)
                .flatMap(List::stream)
                .forEach(product -> indexes.putIfAbsent(product, indexes.size()));
        List<String> products = List.copyOf(indexes.keySet());
        int[] head = before.stream().mapToInt(products::indexOf).toArray();
        int[] tail = behind.stream().mapToInt(products::indexOf).toArray();
        if (middle instanceof Grammar grammar && products.size() <= 2) {
            return new Grammar(products, new Concatenation(grammar.rules()).around(head, tail));
        }
        int[] units = Arrays.copyOf(head, head.length + middle.length() + tail.length);
        PrimitiveIterator.OfInt planned = middle.indexesFrom(0);
        for (int position = head.length; planned.hasNext(); position++) {
            units[position] = planned.nextInt();
        }
        System.arraycopy(tail, 0, units, units.length - tail.length, tail.length);
        return new Listed(products, units);
    }

    private List<Grammar.Rule> around(int[] head, int[] tail) {
        int middle = FIRST_RULE + rules.size() - 1;
        int rest = pair(middle, symbolOf(tail, 0, tail.length));
        int first = symbolOf(head, 0, head.length);
        rules.add(first == NOTHING ? new Grammar.Rule(rest, 1, NOTHING) : new Grammar.Rule(first, 1, rest));
        return rules;
    }

    /** Halving keeps the grammar shallow, and equal halves share a rule. */
    private int symbolOf(int[] units, int from, int to) {
        if (to - from <= 1) {
            return to == from ? NOTHING : FIRST_PRODUCT + units[from];
        }
        int half = from + Integer.highestOneBit(to - from - 1);
        return pair(symbolOf(units, from, half), symbolOf(units, half, to));
    }

    private int pair(int first, int second) {
        return symbols.computeIfAbsent(new Grammar.Rule(first, 1, second), rule -> {
            rules.add(rule);
            return FIRST_RULE + rules.size() - 1;
        });
    }
}
