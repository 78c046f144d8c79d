package io.evenfeed.model.line.schedule;

import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;

/**
 * On a {@code continuous} line, the current period's plan is joined to the units before it. Only then are those units
 * known. A plan is joined once, and again only if other periods' units come between.
 */
final class Joins {
    private Joins() {}

    /** The plan that the current period should have, which is mostly the one that it has. */
    static Plan planFor(Period period, PendingChanges line) {
        Plan plan = period.plan();
        int released = period.progress().units();
        if (!line.settings().continuous()) {
            return plan.joinedBehind() == 0 || released > 0
                    ? plan
                    : Planner.plan(Plan.History.NONE, period.left(), plan.held(), line.now());
        }
        long seq = line.flow().seq();
        if (plan.isDraft() || plan.joinedBehind() == seq - released) {
            return plan;
        }
        return Planner.join(period, line.recent(), seq);
    }
}
