package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Trace;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** Turns counts into a sequence, for every command. The same arguments always give the same sequence. */
public final class Sequencer {
    /** The constraint on a sequence of more than two products. Two products get ESA under either goal. */
    public enum Goal {
        /** The least variance at which no product is ever a whole unit ahead of or behind its share. */
        WITHIN_ONE_UNIT,
        /** The least variance: the paper's problem as posed. */
        VARIANCE_ONLY
    }

    private Sequencer() {}

    /** The sequence of an undisturbed period, as the dispatcher releases it. */
    public static Planned plan(Counts counts) {
        return plan(counts, Goal.WITHIN_ONE_UNIT, 1, done -> {});
    }

    /**
     * The sequence of an undisturbed period.
     *
     * @param effort the work to spend on more than two products, as a multiple of the default
     * @param progress is told the fraction done every few milliseconds, and may throw to end the search
     */
    public static Planned plan(Counts counts, Goal goal, double effort, DoubleConsumer progress) {
        Limits.check(counts);
        return counts.variety() > 2
                ? Search.run(counts, goal == Goal.WITHIN_ONE_UNIT, effort, progress)
                : new Planned(Esa.of(counts).cycle(), true);
    }

    /**
     * A sequence within one unit of every share, without any search. If it is proven, it is what {@link #plan} gives.
     */
    public static Planned draft(Counts counts) {
        if (counts.variety() <= 2) {
            return new Planned(Esa.of(counts).cycle(), true);
        }
        UnitWindows windows = new UnitWindows(Trace.EMPTY, counts);
        Listed draft = new Listed(windows.products, windows.productsOf(Draft.of(windows)));
        return new Planned(draft, draft.trace().squaredGaps() == Bounds.leastSquaredGaps(counts));
    }

    /**
     * The units that are {@code left} of a period, to follow those {@code released}. It never takes a full search.
     *
     * @param held those of the products left that are to come last
     */
    public static Planned rest(Trace released, Counts left, Set<String> held) {
        List<String> products = left.withoutZeros().products();
        if (products.size() < 2) {
            return new Planned(Esa.of(left).cycle(), true);
        }
        if (left.plus(released.counts()).variety() > 2) {
            return new Planned(ManyProductRest.of(released, left, held), false);
        }
        if (held.size() == 1) {
            int heldIndex = held.contains(products.get(0)) ? 0 : 1;
            return new Planned(batches(List.of(products.get(1 - heldIndex), products.get(heldIndex)), left), false);
        }
        return new Planned(released.units() == 0 ? Esa.of(left).cycle() : TwoProductRest.of(released, left), true);
    }

    /**
     * The units of {@code rest} in the order that best continues a feed of several periods. It never takes a full search,
     * and it returns {@code rest} itself if it finds no better order.
     *
     * @param released the period's own units before {@code rest}
     * @param held the products that come last in {@code rest}, and stay there
     * @param spacings of those products that the feed has had
     */
    public static Planned join(Trace released, Planned rest, Set<String> held, Map<String, Spacing> spacings) {
        return Join.of(released, rest, held, spacings);
    }

    private static Sequence batches(List<String> two, Counts counts) {
        Grammar.Builder grammar = new Grammar.Builder();
        int second = grammar.rule(Grammar.SECOND, counts.get(two.get(1)), Grammar.NOTHING);
        return grammar.build(two, grammar.rule(Grammar.FIRST, counts.get(two.get(0)), second), 1);
    }
}
