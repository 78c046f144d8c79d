package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;

/**
 * A sequence of up to two products, kept as rules of the paper's form Aᵢ = Aᵢ₋₁^Q Bᵢ₋₁ and never written out. ESA
 * needs O(log N) rules; a position, the counts of a prefix and its trace each take one pass over them.
 *
 * <p>Symbols are numbers: {@link #NOTHING}, {@link #FIRST}, {@link #SECOND}, and then one for each rule, which may use
 * only the symbols before it. The last symbol is the sequence.
 */
public final class Grammar implements Sequence {
    static final int NOTHING = 0;
    static final int FIRST = 1;
    static final int SECOND = 2;
    private static final int FIRST_RULE = 3;

    /** A rule stands for {@code times} copies of {@code head}, followed by {@code tail}. */
    public record Rule(int head, int times, int tail) {
        public Rule {
            if (times < 0) {
                throw new IllegalArgumentException("a rule cannot repeat its head " + times + " times");
            }
        }
    }

    private final List<String> products;
    private final List<Rule> rules;
    private final int[] lengths;
    private final int[] secondProductCounts;

    public Grammar(List<String> products, List<Rule> rules) {
        if (products.size() > 2 || rules.isEmpty()) {
            throw new IllegalArgumentException("a grammar has up to two products and at least one rule");
        }
        this.products = List.copyOf(products);
        this.rules = List.copyOf(rules);
        lengths = new int[FIRST_RULE + rules.size()];
        secondProductCounts = new int[lengths.length];
        lengths[FIRST] = 1;
        lengths[SECOND] = 1;
        secondProductCounts[SECOND] = 1;
        for (int symbol = FIRST_RULE; symbol < lengths.length; symbol++) {
            Rule rule = rule(symbol);
            int head = Objects.checkIndex(rule.head(), symbol);
            int tail = Objects.checkIndex(rule.tail(), symbol);
            lengths[symbol] = Math.toIntExact((long) lengths[head] * rule.times() + lengths[tail]);
            secondProductCounts[symbol] = secondProductCounts[head] * rule.times() + secondProductCounts[tail];
        }
    }

    @Override
    public List<String> products() {
        return products;
    }

    public List<Rule> rules() {
        return rules;
    }

    @Override
    public int length() {
        return lengths[root()];
    }

    @Override
    public PrimitiveIterator.OfInt indexesFrom(int position) {
        return new GrammarCursor(this, Objects.checkIndex(position, length() + 1));
    }

    @Override
    public Counts counts(int units) {
        int second = 0;
        for (Copies copies : prefix(units)) {
            second += copies.times() * secondProductCounts[copies.symbol()];
        }
        Map<String, Integer> counts = new HashMap<>();
        for (int product = 0; product < products.size(); product++) {
            counts.put(products.get(product), product == 0 ? units - second : second);
        }
        return Counts.of(counts);
    }

    @Override
    public Trace trace(int units) {
        Trace[] traces = new Trace[lengths.length];
        Trace trace = Trace.EMPTY;
        for (Copies copies : prefix(units)) {
            trace = trace.then(traceOf(copies.symbol(), traces).repeated(copies.times()));
        }
        return trace;
    }

    int root() {
        return lengths.length - 1;
    }

    int lengthOf(int symbol) {
        return lengths[symbol];
    }

    static boolean isRule(int symbol) {
        return symbol >= FIRST_RULE;
    }

    Rule rule(int symbol) {
        return rules.get(symbol - FIRST_RULE);
    }

    private record Copies(int symbol, int times) {}

    /** Returns the first units as whole copies of symbols, longest first. */
    private List<Copies> prefix(int units) {
        List<Copies> prefix = new ArrayList<>();
        int left = Objects.checkIndex(units, length() + 1);
        for (int symbol = root(); left > 0; ) {
            if (left == lengths[symbol]) {
                prefix.add(new Copies(symbol, 1));
                break;
            }
            Rule rule = rule(symbol);
            int head = lengths[rule.head()];
            int whole = head == 0 ? rule.times() : Math.min(rule.times(), left / head);
            prefix.add(new Copies(rule.head(), whole));
            left -= whole * head;
            symbol = whole < rule.times() ? rule.head() : rule.tail();
        }
        return prefix;
    }

    private Trace traceOf(int symbol, Trace[] known) {
        if (known[symbol] == null) {
            if (lengths[symbol] == 0) {
                known[symbol] = Trace.EMPTY;
            } else if (isRule(symbol)) {
                Rule rule = rule(symbol);
                Trace heads = rule.times() == 0
                        ? Trace.EMPTY
                        : traceOf(rule.head(), known).repeated(rule.times());
                known[symbol] = heads.then(traceOf(rule.tail(), known));
            } else {
                known[symbol] = Trace.of(products.get(symbol - FIRST));
            }
        }
        return known[symbol];
    }

    /** Collects rules and hands out their symbols. */
    static final class Builder {
        private final List<Rule> rules = new ArrayList<>();

        int rule(int head, int times, int tail) {
            if (times == 0 || head == NOTHING) {
                return tail;
            }
            rules.add(new Rule(head, times, tail));
            return FIRST_RULE + rules.size() - 1;
        }

        /**
         * The word of the line y = (rise·x + offset) / run for x from 1 to {@code steps}: before each {@code right}, an
         * {@code up} for every whole number that y has reached. It is Euclid's algorithm again, so it takes O(log) rules.
         */
        int lineWord(long rise, long run, long offset, long steps, int up, int right) {
            if (steps == 0) {
                return NOTHING;
            }
            if (rise >= run) {
                return lineWord(rise % run, run, offset, steps, up, rule(up, (int) (rise / run), right));
            }
            long ups = (rise * steps + offset) / run;
            if (ups == 0) {
                return rule(right, (int) steps, NOTHING);
            }
            long before = run - offset - 1;
            int head = rule(right, (int) (before / rise), up);
            int mirrored = lineWord(run, rise, before % rise, ups - 1, /* up= */ right, /* right= */ up);
            int tail = rule(right, (int) (steps - (run * ups - offset - 1) / rise), NOTHING);
            return rule(head, 1, rule(mirrored, 1, tail));
        }

        /** Returns the grammar of {@code times} copies of {@code symbol}. */
        Grammar build(List<String> products, int symbol, int times) {
            rules.add(new Rule(symbol, times, NOTHING));
            return new Grammar(products, rules);
        }
    }
}
