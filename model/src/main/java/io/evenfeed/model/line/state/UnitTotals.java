package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import java.util.List;
import java.util.Objects;

/**
 * The sums of a period's {@link UnitList}. Most steps need only these, so they do not read the list.
 *
 * @param hasList false for a period that has only ever had plain units
 * @param ownOrder whether the period's order has work orders. If not, all its named units were carried in.
 * @param all the units that are released, announced or open
 * @param taken those of them that are released or announced
 * @param excess how many released units no work order asks for
 * @param parked the open units of held work orders
 * @param holdsHash the {@linkplain Holds#workOrdersHash hash} of the holds that {@code parked} was counted under
 */
public record UnitTotals(
        boolean hasList,
        boolean ownOrder,
        Counts all,
        Counts taken,
        Counts released,
        Counts scrapped,
        Transfers transfers,
        int excess,
        Counts parked,
        long holdsHash) {
    public static final UnitTotals NONE = new UnitTotals(
            false, false, Counts.NONE, Counts.NONE, Counts.NONE, Counts.NONE, Transfers.NONE, 0, Counts.NONE, 0);

    static UnitTotals of(UnitList list, Period period, int excess, Holds holds) {
        Placements placed = list.placed();
        List<NamedUnit> all = UnitList.joined(placed.units(), list.unplaced());
        List<NamedUnit> scrapped = list.scrapped().keySet().stream()
                .map(position -> Objects.requireNonNull(placed.at(position)))
                .toList();
        // The replacement of a carried unit has that unit's origin, but it was not carried in itself.
        Counts carriedIn = foreign(all, period)
                .plus(foreign(list.carriedOut(), period))
                .plus(foreign(list.dropped(), period))
                .beyond(foreign(scrapped, period))
                .withoutZeros();
        return new UnitTotals(
                true,
                !list.workOrders().isEmpty(),
                NamedUnit.countsOf(all),
                NamedUnit.countsOf(placed.between(0, period.progress().frontier())),
                NamedUnit.countsOf(placed.between(0, period.progress().units())),
                NamedUnit.countsOf(scrapped),
                new Transfers(carriedIn, NamedUnit.countsOf(list.carriedOut()), NamedUnit.countsOf(list.dropped())),
                excess,
                NamedUnit.countsOf(
                        list.open(period).stream().filter(holds::parks).toList()),
                holds.workOrdersHash());
    }

    public Counts left() {
        return all.beyond(released);
    }

    public Counts frozen() {
        return taken.beyond(released);
    }

    /** After units were released, announced or withdrawn. */
    UnitTotals moved(Period.Progress from, Period.Progress to, Placements placed) {
        return new UnitTotals(
                hasList,
                ownOrder,
                all,
                moved(taken, from.frontier(), to.frontier(), placed),
                moved(released, from.units(), to.units(), placed),
                scrapped,
                transfers,
                excess,
                parked,
                holdsHash);
    }

    private static Counts moved(Counts before, int from, int to, Placements placed) {
        return to >= from
                ? before.plus(NamedUnit.countsOf(placed.between(from, to)))
                : before.beyond(NamedUnit.countsOf(placed.between(to, from))).withoutZeros();
    }

    private static Counts foreign(List<NamedUnit> units, Period period) {
        return NamedUnit.countsOf(
                units.stream().filter(unit -> !unit.isFrom(period)).toList());
    }
}
