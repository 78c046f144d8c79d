package io.evenfeed.model.line.rules;

import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.RecentUnits;
import io.evenfeed.model.line.state.Ruling;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.search.GapFrame;
import io.evenfeed.model.rules.search.RuleTask;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Describes the searches of the period whose open units come next. */
public final class RuleTasks {
    /** On a day's units it takes about a fifth of a second. A larger period gets no more moves. */
    private static final double QUICK_EFFORT = 0.04;

    private RuleTasks() {}

    /** The search of the period's free units from this position on. */
    public static RuleTask of(Period period, Ruling.Stage stage, int from, PeriodRules rules, PendingChanges line) {
        List<Unit> before = before(period, from, rules, line);
        List<Unit> units = Place.units(Place.between(
                from, period.plan().heldFrom(), period, line.units().of(period), rules));
        GapFrame frame = GapFrame.behind(period.plan().trace(from), units.size());
        double effort = stage == Ruling.Stage.QUICK
                ? QUICK_EFFORT * Math.min(1, (double) RuleTask.UNITS_OF_A_DAY / units.size())
                : 1;
        return new RuleTask(
                rules.list(),
                before,
                units,
                line.settings().continuous() ? joined(frame, before, units) : frame,
                effort);
    }

    /** The units that will have been released when the line reaches this position, as far back as they matter. */
    public static List<Unit> before(Period period, int position, PeriodRules rules, PendingChanges line) {
        int most = Math.max(rules.reach(), line.settings().continuous() ? RecentUnits.WINDOW : 0);
        int from = Math.max(period.progress().frontier(), position - most);
        List<Place> places = TakenUnits.last(most - (position - from), rules, line);
        places.addAll(Place.between(from, position, period, line.units().of(period), rules));
        return Place.units(places);
    }

    /** A product that the period has yet to release goes on from its last unit in an earlier period, at its new mean gap. */
    private static GapFrame joined(GapFrame frame, List<Unit> before, List<Unit> units) {
        Map<String, Integer> counts = new HashMap<>();
        units.forEach(unit -> counts.merge(unit.product(), 1, Integer::sum));
        Map<String, GapFrame.Neighbours> fixed = new HashMap<>(frame.fixed());
        for (int age = 1; age <= before.size(); age++) {
            String product = before.get(before.size() - age).product();
            Integer count = counts.get(product);
            if (count != null) {
                int after = units.size() + Math.max(0, units.size() / count - age);
                fixed.putIfAbsent(product, new GapFrame.Neighbours(-age, after));
            }
        }
        return new GapFrame(frame.cycleLength(), Map.copyOf(fixed));
    }
}
