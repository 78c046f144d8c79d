package io.evenfeed.model.line.demand;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.PeriodChange;
import io.evenfeed.model.line.state.Placements;
import io.evenfeed.model.line.state.Slice;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.line.state.Zone;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes announced units back. Only a cut that reaches into the frozen zone and the event {@code thaw} do that. */
public final class Withdrawals {
    private Withdrawals() {}

    /** Says whether the zone had any unit. */
    public static boolean thaw(PendingChanges line) {
        boolean hadUnits = !line.zone().isEmpty();
        if (hadUnits) {
            from(0, line);
        }
        return hadUnits;
    }

    /** Withdraws the first announced plain unit that this step has cancelled, and every unit behind it. */
    public static void followPlainCuts(PendingChanges line) {
        if (line.zone().isEmpty()) {
            return;
        }
        int first = Integer.MAX_VALUE;
        for (PeriodChange change : line.periods().changes()) {
            Period period = change.after();
            if (period != null && period.progress().frozen() > 0) {
                first = Math.min(first, firstCancelled(period, line));
            }
        }
        if (first < Integer.MAX_VALUE) {
            from(first, line);
        }
    }

    /** Withdraws the units from this place in the zone on. They are open again, as their work orders now describe them. */
    static void from(int place, PendingChanges line) {
        Zone zone = line.zone();
        Zone kept = zone.first(place);
        Map<String, Integer> passed = new LinkedHashMap<>();
        Set<NamedUnit.Origin> origins = new LinkedHashSet<>();
        int runStart = 0;
        for (Zone.Run run : zone.runs()) {
            Period period = line.periods().get(run.period());
            int staying = Math.max(0, Math.min(run.units(), place - runStart));
            int end = period.progress().units() + passed.merge(run.period(), run.units(), Integer::sum);
            int units = run.units() - staying;
            if (units > 0) {
                UnitList list = line.units().of(period);
                long seq = line.flow().seq() + runStart + staying + 1;
                line.announcements()
                        .add(new Announcement(
                                Announcement.Type.WITHDRAWN,
                                new Slice(period, list, end - units, seq, units, List.of())));
                list.placed().between(end - units, end).forEach(unit -> origins.add(unit.origin()));
            }
            runStart += run.units();
        }
        for (String name : passed.keySet()) {
            Period period = line.periods().get(name);
            line.periods()
                    .put(period.movedTo(
                            period.progress().withFrozen(kept.unitsOf(name)),
                            line.units().of(period)));
        }
        line.setZone(kept);
        line.setPassedOver(null);
        for (NamedUnit.Origin origin : origins) {
            if (line.periods().find(origin) != null) {
                NamedDemand.follow(origin.period(), line);
            }
        }
    }

    /** Its place in the zone, or the greatest number if the period still needs all that it has announced. */
    private static int firstCancelled(Period period, PendingChanges line) {
        Counts left = period.plain().left();
        if (period.plain().frozen().beyond(left).total() == 0) {
            return Integer.MAX_VALUE;
        }
        Placements placed = line.units().of(period).placed();
        int next = period.progress().units();
        List<String> products = period.plan().between(next, period.progress().frontier());
        Map<String, Integer> seen = new HashMap<>();
        int index = 0;
        while (placed.at(next + index) != null
                || seen.merge(products.get(index), 1, Integer::sum) <= left.get(products.get(index))) {
            index++;
        }
        return line.zone().placeOf(period.name(), index);
    }
}
