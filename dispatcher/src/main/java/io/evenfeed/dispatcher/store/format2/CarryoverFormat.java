package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.state.Carryover;
import java.util.function.Function;

/** The units that a period took over and gave up. */
public final class CarryoverFormat {

    private CarryoverFormat() {}

    public static Stored.Carryover write(Carryover carryover) {
        NameTable names = new NameTable();
        Stored.Carryover.Builder out = Stored.Carryover.newBuilder();
        carryover
                .lots()
                .forEach(lot -> out.addLots(Stored.Carryover.Lot.newBuilder()
                        .setOrigin(lot.origin())
                        .setUnits(names.write(lot.units()))));
        return out.setReleasedBefore(names.write(carryover.releasedBefore()))
                .setBuilt(names.write(carryover.built()))
                .setForeignCarried(names.write(carryover.foreign().carried()))
                .setForeignDropped(names.write(carryover.foreign().dropped()))
                .setOwnCarried(names.write(carryover.own().carried()))
                .setOwnDropped(names.write(carryover.own().dropped()))
                .addAllNames(names.all())
                .build();
    }

    public static Carryover read(Stored.Carryover in) {
        Function<Stored.Counts, Counts> counts = stored -> NameTable.read(stored, in.getNamesList());
        return new Carryover(
                in.getLotsList().stream()
                        .map(lot -> new Carryover.Lot(lot.getOrigin(), counts.apply(lot.getUnits())))
                        .toList(),
                counts.apply(in.getReleasedBefore()),
                counts.apply(in.getBuilt()),
                new Carryover.GivenUp(counts.apply(in.getForeignCarried()), counts.apply(in.getForeignDropped())),
                new Carryover.GivenUp(counts.apply(in.getOwnCarried()), counts.apply(in.getOwnDropped())));
    }
}
