package io.evenfeed.dispatcher.cli.output;

import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Selection;
import java.util.Collection;
import java.util.stream.Collectors;

/** A sequence rule in words. The text has users' names in it, so it is printed through {@link Printable}. */
public final class RuleText {
    private static final int MOST_PRODUCTS_NAMED = 8;

    private RuleText() {}

    /** Such as {@code sunroof: A or B at most 1 in 3, priority 2}. */
    public static String of(Rule rule) {
        return rule.name() + ": " + asks(rule) + (rule.priority() == 1 ? "" : ", priority " + rule.priority());
    }

    /** The rule without its name and its priority. */
    public static String asks(Rule rule) {
        String selected = selected(rule.selection());
        if (rule.requirement() instanceof Requirement.AtMost limit) {
            return selected + " at most " + limit.atMost() + " in " + limit.in();
        }
        if (rule.requirement() instanceof Requirement.MinRun run) {
            return selected + " in runs of at least " + run.units();
        }
        return selected + " never after " + anyOf(((Requirement.NeverAfter) rule.requirement()).products());
    }

    private static String selected(Selection selection) {
        if (selection instanceof Selection.Where where) {
            return where.attributes().entrySet().stream()
                    .map(pair -> pair.getKey() + "=" + pair.getValue())
                    .collect(Collectors.joining(" and "));
        }
        return anyOf(((Selection.Products) selection).products());
    }

    private static String anyOf(Collection<String> products) {
        int more = products.size() - MOST_PRODUCTS_NAMED;
        return products.stream().limit(MOST_PRODUCTS_NAMED).collect(Collectors.joining(" or "))
                + (more > 0 ? " or " + Listing.amount(more, "other product") : "");
    }
}
