package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;

/** The books of those units of a period that have no work order. */
public record PlainUnits(Period period) {

    public Counts released() {
        return period.named().hasList()
                ? period.released().beyond(period.named().released())
                : period.released();
    }

    public Counts frozen() {
        return period.frozen().beyond(period.named().frozen());
    }

    /** The units that are released or announced. */
    public Counts taken() {
        return period.progress().frozen() == 0 ? released() : released().plus(frozen());
    }

    /** What is needed or carried in, and neither released nor given up. */
    public Counts left() {
        Counts released = released();
        if (period.carryover().isEmpty()) {
            return needed().beyond(released).withoutZeros();
        }
        Carryover books = period.carryover().asOf(released);
        return needed().beyond(ownSettled(released, books)).plus(books.inLots()).withoutZeros();
    }

    public Counts open() {
        return left().beyond(frozen()).withoutZeros();
    }

    /** The units of its own order that were released, announced or given up, and are not needed. */
    public Counts surplus() {
        Counts taken = taken();
        return ownSettled(taken, period.carryover().asOf(taken))
                .beyond(needed())
                .withoutZeros();
    }

    private Counts needed() {
        UnitTotals named = period.named();
        if (!named.hasList()) {
            return period.needed();
        }
        Counts scrapped = period.feedback().scrapped().beyond(named.scrapped());
        return named.ownOrder() ? scrapped : scrapped.plus(period.order().counts());
    }

    private static Counts ownSettled(Counts released, Carryover books) {
        return released.beyond(books.built()).plus(books.own().all());
    }
}
