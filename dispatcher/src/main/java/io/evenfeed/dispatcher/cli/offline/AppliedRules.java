package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.rules.PeriodRules;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies sequence rules to one period as a line does. */
final class AppliedRules {
    private AppliedRules() {}

    static void checkSize(@Nullable String period, int units) {
        if (units > RuleLimits.UNITS) {
            throw Limits.passed(
                    "%s has %,d units; the limit under sequence rules is %,d",
                    period == null ? "the period" : "period " + period, units, RuleLimits.UNITS);
        }
    }

    /** The rules, with each product in the spelling that the counts have for it. */
    static List<Rule> spelledAs(Counts counts, List<Rule> rules) {
        return PeriodRules.spelled(rules, KnownProducts.in(counts));
    }
}
