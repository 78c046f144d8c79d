package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import java.util.List;

/**
 * Plans the rest of a two-product period, so that the whole cycle has the least variance that its released units allow.
 *
 * <p>In a binary cycle the squared gaps add up to 3N plus the squared lengths of the runs. Splitting a run always
 * lowers that sum, so one product, the scarce one, gets a run for each remaining unit. Its units divide the plentiful
 * product into runs, whose lengths should be as equal as possible. The first of those continues the run that was
 * released last. The last one continues, round the cycle, into the run that was released first.
 *
 * <p>Such runs have two lengths, and their order does not affect the variance. They follow a straight line to the end
 * of the period. The line starts from the plentiful product's debt, which is how far it is behind its share. Without
 * the debt every amendment would round the same way, and frequent amendments would keep postponing one product.
 *
 * <p>A small debt is tolerated. A run of the rarer length cannot be taken back, so if the next amendment undoes this
 * one, a second such run would be needed to compensate.
 */
final class TwoProductRest {
    private static final int PLENTIFUL = Grammar.FIRST;
    private static final int SCARCE = Grammar.SECOND;

    /** The debt, in plentiful units, up to which runs of the rarer length are put off. */
    private static final double TOLERATED_DEBT = 1.5;

    private final Grammar.Builder grammar = new Grammar.Builder();
    private final List<String> products;
    private final int plentiful;
    private final int scarce;
    private final int releasedPlentiful;
    private final int releasedScarce;

    /** The plentiful units at the very beginning and the very end of what was released; one run if none is scarce. */
    private final int leading;

    private final int trailing;

    private TwoProductRest(Trace released, Counts left, String plentifulProduct, String scarceProduct) {
        products = List.of(plentifulProduct, scarceProduct);
        plentiful = left.get(plentifulProduct);
        scarce = left.get(scarceProduct);
        Track track = released.tracks().get(scarceProduct);
        releasedScarce = track == null ? 0 : track.count();
        releasedPlentiful = released.units() - releasedScarce;
        leading = track == null ? 0 : track.first();
        trailing = track == null ? released.units() : released.units() - 1 - track.last();
    }

    /** Requires that at least one unit is released, and that both products have units left. */
    static Sequence of(Trace released, Counts left) {
        List<String> products = left.withoutZeros().products();
        TwoProductRest rest = new TwoProductRest(released, left, products.get(0), products.get(1));
        return (rest.separatesEveryScarceUnit()
                        ? rest
                        : new TwoProductRest(released, left, products.get(1), products.get(0)))
                .plan();
    }

    /** This is true for at least one of the two choices of the scarce product. */
    private boolean separatesEveryScarceUnit() {
        boolean needsOneAtTheEnd = releasedScarce > 0 && leading == 0;
        return plentiful >= scarce - 1 + (trailing == 0 ? 1 : 0) + (needsOneAtTheEnd ? 1 : 0);
    }

    private Sequence plan() {
        // With no scarce unit released, the last run and the first are one, and the rest ends on a scarce unit.
        boolean closingRun = releasedScarce > 0;
        int runs = scarce + (closingRun ? 1 : 0);
        int units = trailing + plentiful + leading;
        // An open run that is already longer than the mean gets no more units, which lowers the mean of the others.
        boolean firstFull = false;
        boolean lastFull = false;
        for (int pass = 0; pass < 2; pass++) {
            if (!firstFull && runs > 0 && trailing > units / runs) {
                firstFull = true;
                units -= trailing;
                runs--;
            }
            if (!lastFull && runs > 0 && leading > units / runs) {
                lastFull = true;
                units -= leading;
                runs--;
            }
        }
        long phase = phase(units, runs, firstFull);
        int first = 0;
        if (!firstFull) {
            first = (int) ((units + phase) / runs) - trailing;
            phase = (units + phase) % runs;
        }
        int between = scarce == 1 ? 0 : (int) (((scarce - 1L) * units + phase) / runs);
        int middle =
                scarce == 1 ? Grammar.NOTHING : grammar.lineWord(units, runs, phase, scarce - 1, PLENTIFUL, SCARCE);
        int end = grammar.rule(PLENTIFUL, plentiful - first - between, Grammar.NOTHING);
        int whole = grammar.rule(grammar.rule(PLENTIFUL, first, SCARCE), 1, grammar.rule(middle, 1, end));
        return grammar.build(products, whole, 1);
    }

    /**
     * Returns the plentiful product's debt where the first free run begins, in parts of 1/runs. It is limited to what
     * one run can make up. Ideally each scarce unit stands in the middle of its share of the period, which leaves room
     * for an amendment in either direction.
     */
    private long phase(int units, int runs, boolean firstFull) {
        int scarceUnitsBefore = releasedScarce + (firstFull ? 1 : 0);
        if (scarceUnitsBefore == 0) {
            return runs / 2;
        }
        double meanRunLength = (double) (releasedPlentiful + plentiful) / (releasedScarce + scarce);
        double ideal = (scarceUnitsBefore - 0.5) * meanRunLength;
        double debt = ideal - (releasedPlentiful - (firstFull ? 0 : trailing));
        int towardsCommonLength = Integer.signum(2 * (units % runs) - runs);
        return Math.max(0, Math.min(runs - 1, (long) ((debt + 0.5 + TOLERATED_DEBT * towardsCommonLength) * runs)));
    }
}
