package io.evenfeed.model.line.tracking;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PastRun;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.ReleasedUnits;
import io.evenfeed.model.line.state.SerialPlace;
import io.evenfeed.model.line.state.UnitList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A released unit, as its {@code seq} or its serial finds it. {@code position} counts from 0. */
record ReleasedUnit(long seq, Period period, int position, String product) {

    /** The caller knows that the line has released this {@code seq}. */
    static ReleasedUnit withSeq(long seq, PendingChanges line) {
        ReleasedUnit unit = inPlan(line.current(), seq);
        PastRun run = unit == null ? line.runs().reaching(seq) : null;
        if (run != null) {
            Period period = line.periods().find(new NamedUnit.Origin(run.number(), run.period()));
            unit = inPlan(period, seq);
            unit = unit == null && period != null ? inRun(run, period, seq) : unit;
        }
        // A period that an earlier release finished has no run.
        String last = unit == null ? line.periods().lastComplete() : null;
        unit = last != null ? inPlan(line.periods().get(last), seq) : unit;
        if (unit == null) {
            throw new Refusal(
                    "unit-forgotten",
                    "seq is " + seq
                            + ", and the line no longer knows that unit by its seq alone; give its period and product too");
        }
        return unit;
    }

    static ReleasedUnit withSerial(String serial, PendingChanges line) {
        SerialPlace place = line.units().placeOf(serial);
        if (place == null) {
            throw new Refusal(
                    "unknown-unit",
                    "serial is " + serial + ", which line " + line.before().line() + " does not have");
        }
        Period period = line.periods().get(place.period());
        UnitList list = line.units().of(period);
        int position = Objects.requireNonNull(list.placed().positionOf(serial));
        if (position >= period.progress().units()) {
            throw new Refusal(
                    "unknown-unit", "serial is " + serial + ", which period " + period.name() + " has yet to release");
        }
        return new ReleasedUnit(
                list.seqAt(position, period),
                period,
                position,
                Objects.requireNonNull(list.placed().at(position)).product());
    }

    private static @Nullable ReleasedUnit inPlan(@Nullable Period period, long seq) {
        ReleasedUnits units = period == null ? null : new ReleasedUnits(period);
        return units == null || !units.knows(seq)
                ? null
                : new ReleasedUnit(
                        seq, units.period(), units.positionOf(seq), Objects.requireNonNull(units.productOf(seq)));
    }

    private static @Nullable ReleasedUnit inRun(PastRun run, Period period, long seq) {
        PastRun.Products products = run.products();
        long index = seq - run.firstSeq();
        return products == null || index >= products.units()
                ? null
                : new ReleasedUnit(
                        seq,
                        period,
                        run.position() + (int) index,
                        products.sequence().at(products.from() + (int) index));
    }
}
