package io.evenfeed.model.line.rules;

import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.Ruling;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.plan.Violations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts a period's violations in the line's feed, from the period's first unit on, under its present rules. */
public final class PeriodViolations {
    private PeriodViolations() {}

    /** For the period whose open units come next. Held units are left out, because their order is not yet known. */
    public static Ruling ofWholePlan(Period period, PeriodRules rules, PendingChanges line) {
        int frontier = period.progress().frontier();
        List<Place> feed = taken(period, rules, line);
        feed.addAll(Place.between(
                frontier, period.plan().heldFrom(), period, line.units().of(period), rules));
        return count(behind(period, line), feed, period, rules);
    }

    /** For any other period. */
    public static Ruling ofTakenUnits(Period period, PeriodRules rules, PendingChanges line) {
        Period.Progress progress = period.progress();
        List<Place> feed = progress.frozen() > 0
                ? taken(period, rules, line)
                : TakenUnits.released(progress.lastSeq(), reachBack(period, progress.lastSeq(), rules), rules, line);
        return count(Ruling.ONLY_COUNTED, feed, period, rules);
    }

    /** How many units of other periods come before the period's open units, if those come next. */
    public static long behind(Period period, PendingChanges line) {
        return line.flow().seq() + line.zone().units() - period.progress().frontier();
    }

    private static List<Place> taken(Period period, PeriodRules rules, PendingChanges line) {
        return TakenUnits.last(
                reachBack(period, line.flow().seq(), rules) + line.zone().units(), rules, line);
    }

    private static int reachBack(Period period, long lastSeq, PeriodRules rules) {
        long since =
                period.progress().units() == 0 ? 0 : lastSeq - period.progress().firstSeq() + 1;
        return (int) Math.min(RuleLimits.UNITS, since) + rules.reach();
    }

    /** Where other periods' units came between, the violations that are shown at those are not this period's. */
    private static Ruling count(long behind, List<Place> feed, Period period, PeriodRules rules) {
        long number = period.key().number();
        int to = feed.size();
        while (to > 0 && feed.get(to - 1).period() != number) {
            to--;
        }
        int from = Math.max(0, to - RuleLimits.UNITS);
        while (from < to && feed.get(from).period() != number) {
            from++;
        }
        Violations all =
                Violations.of(rules.list(), Place.units(feed.subList(0, from)), Place.units(feed.subList(from, to)));
        Map<String, Integer> byRule = new LinkedHashMap<>();
        rules.list().forEach(rule -> byRule.put(rule.name(), 0));
        List<Violations.Mark> marks = new ArrayList<>();
        for (Violations.Mark mark : all.marks()) {
            Place place = feed.get(from + mark.position());
            if (place.period() == number) {
                byRule.merge(mark.rule(), mark.violations(), Integer::sum);
                if (place.position() >= period.progress().units() - Plan.UNITS_SHOWN
                        && marks.size() < Ruling.MOST_MARKS) {
                    marks.add(new Violations.Mark(place.position(), mark.rule(), mark.violations()));
                }
            }
        }
        return new Ruling(behind, null, Collections.unmodifiableMap(byRule), List.copyOf(marks));
    }
}
