package io.evenfeed.model.line.schedule;

import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.RecentUnits;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.line.state.Zone;
import java.util.HashMap;
import java.util.Map;

/**
 * On a {@code continuous} line, the plan of the period that comes next is joined to the units before it. Only then are
 * those units known. A plan is joined once, and again only if other periods' units come between.
 */
final class Joins {
    private Joins() {}

    /** The plan that this period should have, which is mostly the one that it has. */
    static Plan planFor(Period period, PendingChanges line) {
        Plan plan = period.plan();
        int frontier = period.progress().frontier();
        if (!line.settings().continuous()) {
            return plan.joinedBehind() == 0 || frontier > 0
                    ? plan
                    : Planner.plan(period, plan.held(), OpenUnits.of(period, plan.held(), line), line.now());
        }
        long seq = line.flow().seq() + line.zone().units();
        if (plan.isDraft()
                || plan.joinedBehind() == seq - frontier
                || plan.parkedUnits() > 0
                || beginsWithRush(period, line)) {
            return plan;
        }
        RecentUnits recent = line.recent();
        Map<String, Period> ahead = new HashMap<>();
        long reached = line.flow().seq();
        for (Zone.Run run : line.zone().runs()) {
            Period announced = ahead.computeIfAbsent(run.period(), line.periods()::get);
            recent = recent.plus(announced, run.units(), reached);
            ahead.put(run.period(), announced.with(announced.progress().plus(run.units(), reached + 1)));
            reached += run.units();
        }
        return Planner.join(period, ahead.getOrDefault(period.name(), period), recent, seq);
    }

    private static boolean beginsWithRush(Period period, PendingChanges line) {
        UnitList list = line.units().of(period);
        NamedUnit next = list.placed().at(period.progress().frontier());
        return next != null && list.expedited().contains(next.id());
    }
}
