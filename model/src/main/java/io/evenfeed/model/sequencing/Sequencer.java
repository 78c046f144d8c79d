package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Trace;
import java.util.List;
import java.util.Set;

/** The one way from counts to a sequence, shared by {@code plan} and the dispatcher. The same counts give the same one. */
public final class Sequencer {
    private Sequencer() {}

    /** The sequence of an undisturbed period. */
    public static Planned plan(Counts counts) {
        Limits.check(counts);
        if (counts.variety() > 2) {
            throw Limits.passed("the period has %d products; the limit is 2", counts.variety());
        }
        return new Planned(Esa.of(counts).cycle(), true);
    }

    /** The units that are {@code left} of a period, to follow those {@code released}; {@code held} products come last. */
    public static Planned rest(Trace released, Counts left, Set<String> held) {
        int variety = left.plus(released.counts()).variety();
        if (variety > 2) {
            throw Limits.passed("the period has %d products; the limit is 2", variety);
        }
        List<String> products = left.withoutZeros().products();
        if (products.size() == 2 && held.size() == 1) {
            List<String> order = held.contains(products.get(0)) ? List.of(products.get(1), products.get(0)) : products;
            Grammar.Builder grammar = new Grammar.Builder();
            int waiting = grammar.rule(Grammar.SECOND, left.get(order.get(1)), Grammar.NOTHING);
            return new Planned(
                    grammar.build(order, grammar.rule(Grammar.FIRST, left.get(order.get(0)), waiting), 1), false);
        }
        return new Planned(
                products.size() < 2 || released.units() == 0 ? Esa.of(left).cycle() : TwoProductRest.of(released, left),
                true);
    }
}
