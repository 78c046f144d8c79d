package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import java.util.ArrayList;
import java.util.List;

/**
 * The plain units that a period took over from earlier ones, and those that it gave up at its end. Of each product, a period
 * releases the units of earlier periods before its own. It changes only at an end or a cut, never as units are released.
 *
 * @param lots the units of earlier periods that were still to go when this one had released {@code releasedBefore}
 * @param built the units of earlier periods that it had released by then
 * @param foreign what it gave up of earlier periods' units
 * @param own what it gave up of its own order
 */
public record Carryover(List<Lot> lots, Counts releasedBefore, Counts built, GivenUp foreign, GivenUp own) {

    public static final Carryover NONE = new Carryover(List.of(), Counts.NONE, Counts.NONE, GivenUp.NONE, GivenUp.NONE);

    /**
     * Carried units of one order.
     *
     * @param origin the number of the period that ordered them, or 0 if that is no longer known
     */
    public record Lot(long origin, Counts units) {}

    /** Units that went on to the next period, and units that were dropped. */
    public record GivenUp(Counts carried, Counts dropped) {

        public static final GivenUp NONE = new GivenUp(Counts.NONE, Counts.NONE);

        public Counts all() {
            return carried.plus(dropped);
        }
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    public Counts carriedIn() {
        return isEmpty()
                ? Counts.NONE
                : inLots().plus(built).plus(foreign.all()).withoutZeros();
    }

    public Transfers transfers() {
        return isEmpty()
                ? Transfers.NONE
                : new Transfers(
                        carriedIn(),
                        own.carried().plus(foreign.carried()).withoutZeros(),
                        own.dropped().plus(foreign.dropped()).withoutZeros());
    }

    public Counts inLots() {
        return lots.stream().map(Lot::units).reduce(Counts.NONE, Counts::plus);
    }

    /** The same books once the period has released these units, with only the lots that are still to go. */
    public Carryover asOf(Counts released) {
        if (lots.isEmpty()) {
            return this;
        }
        Counts since = released.beyond(releasedBefore);
        if (since.total() == 0) {
            return this;
        }
        Counts allBuilt = built;
        List<Lot> waiting = new ArrayList<>();
        for (Lot lot : lots) {
            Counts left = lot.units().beyond(since).withoutZeros();
            allBuilt = allBuilt.plus(lot.units().beyond(left));
            since = since.beyond(lot.units());
            if (left.total() > 0) {
                waiting.add(new Lot(lot.origin(), left));
            }
        }
        return new Carryover(List.copyOf(waiting), released.withoutZeros(), allBuilt.withoutZeros(), foreign, own);
    }

    /** The parts of the lots that these units would use up. */
    public List<Lot> firstLots(Counts units) {
        List<Lot> first = new ArrayList<>();
        Counts wanted = units;
        for (Lot lot : lots) {
            Counts part = lot.units().combine(wanted, Math::min).withoutZeros();
            wanted = wanted.beyond(part);
            if (part.total() > 0) {
                first.add(new Lot(lot.origin(), part));
            }
        }
        return List.copyOf(first);
    }

    /** The books with other lots. Call it on the result of {@link #asOf}, with the same units. */
    public Carryover withLots(List<Lot> others, Counts released) {
        return new Carryover(
                List.copyOf(others), others.isEmpty() ? Counts.NONE : released.withoutZeros(), built, foreign, own);
    }

    public Carryover withOwn(GivenUp other) {
        return new Carryover(lots, releasedBefore, built, foreign, other);
    }
}
