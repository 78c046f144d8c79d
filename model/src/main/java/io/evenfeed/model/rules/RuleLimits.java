package io.evenfeed.model.rules;

import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The sizes that sequence rules are built and tested for. */
public final class RuleLimits {
    /** In one list. A line's settings and an order each have a list. */
    public static final int RULES = 50;

    /** Of the names and values in one list, as a message spells them. */
    public static final int TEXT_BYTES = 128 * 1024;

    /** Of a rule's name, which the monitor repeats at each violation. */
    public static final int NAME_LENGTH = 100;

    /** The largest {@code in} and {@code minRun}. */
    public static final int WINDOW = 500;

    public static final int PRIORITY = 1_000;

    /** In one {@code where}. */
    public static final int ATTRIBUTES = 50;

    /** In a period that is planned under rules. */
    public static final int UNITS = 100_000;

    private RuleLimits() {}

    /** Refuses a list of rules that is too large, or in which two rules have one name. */
    public static void check(List<Rule> rules) {
        checkCount(rules.size());
        checkNames(rules);
        long bytes = rules.stream().mapToLong(RuleLimits::textBytes).sum();
        if (bytes > TEXT_BYTES) {
            throw Limits.passed("the names in the sequence rules take %,d bytes; the limit is 128 KB", bytes);
        }
    }

    /** Refuses a list before its rules are read. */
    public static void checkCount(int rules) {
        if (rules > RULES) {
            throw Limits.passed("there are %,d sequence rules; the limit is %d", rules, RULES);
        }
    }

    /** Refuses what one plan cannot have. It may have the rules of two lists. */
    public static void check(List<Rule> rules, int units) {
        if (rules.size() > 2 * RULES) {
            throw Limits.passed("there are %,d sequence rules; the limit for one plan is %d", rules.size(), 2 * RULES);
        }
        checkNames(rules);
        if (units > UNITS) {
            throw Limits.passed("there are %,d units; the limit under sequence rules is %,d", units, UNITS);
        }
    }

    static void requireBetween(String what, int value, int least, int most) {
        if (value < least) {
            throw invalid(what + " is " + value + "; it must be at least " + least);
        }
        if (value > most) {
            throw Limits.passed("%s is %,d; the limit is %,d", what, value, most);
        }
    }

    static Set<String> products(String field, Set<String> products) {
        requireBetween("the number of names in " + field, products.size(), 1, Limits.PRODUCTS);
        Set<String> sorted = new LinkedHashSet<>();
        products.stream()
                .map(product -> Names.of("a name in " + field, product))
                .sorted(Names.ORDER)
                .forEach(sorted::add);
        return Collections.unmodifiableSet(sorted);
    }

    static Refusal invalid(String message) {
        return new Refusal("invalid-rule", message);
    }

    private static int textBytes(Rule rule) {
        List<String> texts = new ArrayList<>(List.of(rule.name()));
        if (rule.selection() instanceof Selection.Products selected) {
            texts.addAll(selected.products());
        } else if (rule.selection() instanceof Selection.Where where) {
            texts.addAll(where.attributes().keySet());
            texts.addAll(where.attributes().values());
        }
        if (rule.requirement() instanceof Requirement.NeverAfter pair) {
            texts.addAll(pair.products());
        }
        return Names.bytes(texts) + 3 * texts.size();
    }

    private static void checkNames(List<Rule> rules) {
        Set<String> names = new HashSet<>();
        for (Rule rule : rules) {
            if (!names.add(rule.name())) {
                throw invalid(
                        "two sequence rules are named " + Refusal.brief(rule.name()) + "; give each its own name");
            }
        }
    }
}
