package io.evenfeed.model.line.tracking;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.state.KnownRun;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.SerialPlace;
import io.evenfeed.model.line.state.UnitList;
import java.util.Objects;

/** A released unit, as its {@code seq} or its serial finds it. {@code position} counts from 0. */
record ReleasedUnit(long seq, Period period, int position, String product) {

    /** The caller knows that the line has released this {@code seq}. */
    static ReleasedUnit withSeq(long seq, PendingChanges line) {
        KnownRun run = KnownRun.with(seq, line);
        if (run == null) {
            throw new Refusal(
                    "unit-forgotten",
                    "seq is " + seq
                            + ", and the line no longer knows that unit by its seq alone; give its period and product too");
        }
        return new ReleasedUnit(
                seq,
                run.period(),
                run.positionOf(seq),
                run.products().sequence().at(run.indexOf(seq)));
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
}
