package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.state.Transfers;
import io.evenfeed.model.line.state.UnitTotals;
import java.util.function.Function;

/** The sums of a period's named units. */
public final class UnitTotalsFormat {
    private UnitTotalsFormat() {}

    public static Stored.UnitTotals write(UnitTotals totals) {
        NameTable names = new NameTable();
        return Stored.UnitTotals.newBuilder()
                .setOwnOrder(totals.ownOrder())
                .setAll(names.write(totals.all()))
                .setTaken(names.write(totals.taken()))
                .setReleased(names.write(totals.released()))
                .setScrapped(names.write(totals.scrapped()))
                .setCarriedIn(names.write(totals.transfers().carriedIn()))
                .setCarriedOut(names.write(totals.transfers().carriedOut()))
                .setShortfall(names.write(totals.transfers().shortfall()))
                .setExcess(totals.excess())
                .setParked(names.write(totals.parked()))
                .setHoldsHash(totals.holdsHash())
                .addAllNames(names.all())
                .build();
    }

    public static UnitTotals read(Stored.UnitTotals in) {
        Function<Stored.Counts, Counts> counts = stored -> NameTable.read(stored, in.getNamesList());
        return new UnitTotals(
                true,
                in.getOwnOrder(),
                counts.apply(in.getAll()),
                counts.apply(in.getTaken()),
                counts.apply(in.getReleased()),
                counts.apply(in.getScrapped()),
                new Transfers(
                        counts.apply(in.getCarriedIn()),
                        counts.apply(in.getCarriedOut()),
                        counts.apply(in.getShortfall())),
                in.getExcess(),
                counts.apply(in.getParked()),
                in.getHoldsHash());
    }
}
