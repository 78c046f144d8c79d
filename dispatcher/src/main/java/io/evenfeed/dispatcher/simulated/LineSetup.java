package io.evenfeed.dispatcher.simulated;

import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.simulation.Disturbances;
import io.evenfeed.model.simulation.Layout;

/**
 * How a simulated line behaves.
 *
 * @param scrap the chance that a unit is scrapped, from 0 to 1
 * @param reportsOneNumber whether an event names its unit only by {@code seq} at the fork, and by serial at the end
 */
public record LineSetup(Layout layout, Disturbances disturbances, double scrap, boolean reportsOneNumber) {
    /** A line whose events name a unit's {@code seq}, period and product. */
    public LineSetup(Layout layout, Disturbances disturbances, double scrap) {
        this(layout, disturbances, scrap, false);
    }

    LineEvent report(Unit unit, LineEvent.Fate fate) {
        if (!reportsOneNumber) {
            return new LineEvent.OfUnit(unit.line(), fate, unit.seq(), unit.period(), unit.product());
        }
        String serial = unit.serial();
        return serial == null || fate == LineEvent.Fate.ARRIVED
                ? new LineEvent.OfUnit(unit.line(), fate, unit.seq(), null, null)
                : new LineEvent.OfSerial(unit.line(), fate, serial);
    }

    /** Depends on seed, line and {@code seq} alone, so a unit that is simulated again has the same outcome. */
    LineEvent.Fate fateOf(Unit unit) {
        double draw = disturbances.draws().of("scrap").of(unit.line()).at(unit.seq());
        return draw < scrap ? LineEvent.Fate.SCRAPPED : LineEvent.Fate.COMPLETED;
    }
}
