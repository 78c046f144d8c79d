package io.evenfeed.model.line.rules;

import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.plan.RuleWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tells the sender of an order or of settings what counting alone shows about a period's rules. */
public final class RuleWarnings {
    private RuleWarnings() {}

    public static void send(Period period, PendingChanges line) {
        if (period.unitsLeft() == 0 || !PeriodRules.areGiven(period, line.settings())) {
            return;
        }
        if (!PeriodRules.apply(period, line.settings())) {
            line.warnSender(tooLarge(period));
            return;
        }
        PeriodRules rules = PeriodRules.of(period, line.settings());
        List<Unit> units = unitsOf(period, rules, line);
        // Replacements for scrap can take a period past the limit, and it then keeps its rules.
        if (units.size() <= RuleLimits.UNITS) {
            for (RuleWarning warning : RuleWarning.of(rules.list(), units)) {
                line.warnSender(new Warning(
                        codeOf(warning), period.name(), "in period " + period.name() + ", " + warning.message()));
            }
        }
    }

    public static Warning.Code codeOf(RuleWarning warning) {
        return warning instanceof RuleWarning.CannotBeKept
                ? Warning.Code.RULE_CANNOT_BE_KEPT
                : Warning.Code.RULE_SELECTS_NOTHING;
    }

    /** The whole period, with the units that are released. */
    private static List<Unit> unitsOf(Period period, PeriodRules rules, PendingChanges line) {
        List<NamedUnit> named = line.units().of(period).placed().units();
        List<Unit> units = new ArrayList<>();
        named.forEach(unit -> units.add(rules.unit(unit.product(), unit)));
        units.addAll(Unit.allOf(period.plan().counts(period.plan().units()).beyond(NamedUnit.countsOf(named))));
        return units;
    }

    private static Warning tooLarge(Period period) {
        return new Warning(
                Warning.Code.RULES_NOT_APPLIED,
                period.name(),
                String.format(
                        Locale.ROOT,
                        "period %s has %,d units, and sequence rules apply to periods of up to %,d; it is planned without them, so divide it",
                        period.name(),
                        period.demand().total(),
                        RuleLimits.UNITS));
    }
}
