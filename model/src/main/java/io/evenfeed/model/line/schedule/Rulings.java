package io.evenfeed.model.line.schedule;

import io.evenfeed.model.line.rules.EarlierOrder;
import io.evenfeed.model.line.rules.PeriodRules;
import io.evenfeed.model.line.rules.PeriodViolations;
import io.evenfeed.model.line.rules.Place;
import io.evenfeed.model.line.rules.RuleTasks;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.PeriodChange;
import io.evenfeed.model.line.state.Placements;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.Ruling;
import io.evenfeed.model.line.state.Ruling.Stage;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.line.state.Zone;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.plan.Violations;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Planned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Brings a plan under its period's sequence rules. That happens when its open units come next, because only then are the
 * units before them known. The planner's even order stands if it keeps every rule. Otherwise {@link RuleSearches} begin.
 */
public final class Rulings {
    private Rulings() {}

    /** For the period whose open units come next. */
    static Period follow(Period period, PendingChanges line) {
        Ruling ruling = period.plan().ruling();
        if (!line.hasHadRules() || period.plan().isDraft()) {
            return period;
        }
        if (ruling != null && ruling.behind() == PeriodViolations.behind(period, line)) {
            return RuleSearches.follow(period, ruling, line);
        }
        return PeriodRules.apply(period, line.settings()) ? begin(period, line) : period;
    }

    /** After announced units are withdrawn, a plan may come to stand behind as many units as before, and yet others. */
    static void forgetAfterWithdrawal(PendingChanges line) {
        if (line.hasHadRules() && line.zone().units() < line.before().zone().units()) {
            for (String name : line.periods().nearest(Zone.MOST_RUNS + 1)) {
                Period period = line.periods().get(name);
                if (period.plan().ruling() != null) {
                    line.periods()
                            .put(period.with(period.plan().with(period.plan().rest())));
                }
            }
        }
    }

    /** A period that was replanned and does not come next, as at its end, still reports the violations of its units so far. */
    public static void countForOtherPeriods(PendingChanges line) {
        for (PeriodChange change : line.hasHadRules() ? line.periods().changes() : List.<PeriodChange>of()) {
            Period period = change.after();
            if (period != null
                    && period.plan().ruling() == null
                    && period.progress().frontier() > 0
                    && PeriodRules.apply(period, line.settings())) {
                Ruling counted = PeriodViolations.ofTakenUnits(period, PeriodRules.of(period, line.settings()), line);
                line.periods().put(period.with(period.plan().with(counted)));
            }
        }
    }

    /** The position of the first unit that a search may move. */
    static int firstFree(Period period, PendingChanges line) {
        return period.progress().frontier()
                + OpenUnits.of(period, period.plan().held(), line).rush().size();
    }

    /** Stores the period with its violations counted anew, and with no search wanted. */
    static Period counted(Period period, PeriodRules rules, PendingChanges line) {
        Period counted = period.with(period.plan().with(PeriodViolations.ofWholePlan(period, rules, line)));
        line.periods().put(counted);
        return counted;
    }

    /** The period with these units at its places from {@code from} on. The caller stores it. */
    static Period reordered(Period period, int from, List<Place> places, boolean proven, PendingChanges line) {
        Plan plan = period.plan();
        List<String> products = plan.between(plan.sequenceStart(), plan.units());
        for (int index = 0; index < places.size(); index++) {
            products.set(
                    from - plan.sequenceStart() + index,
                    places.get(index).unit().product());
        }
        Period reordered = period.with(plan.with(new Planned(Listed.of(products), proven)));
        if (!period.named().hasList()) {
            return reordered;
        }
        int[] named = IntStream.range(0, places.size())
                .filter(index -> places.get(index).named() != null)
                .toArray();
        List<NamedUnit> units = new ArrayList<>();
        Arrays.stream(named).forEach(index -> units.add(places.get(index).named()));
        Placements moved =
                new Placements(Arrays.stream(named).map(index -> from + index).toArray(), units);
        UnitList list = line.units().of(period);
        Placements placed = list.placed();
        return line.withUnits(
                reordered,
                list.withAllPlaced(placed.before(from).then(moved).then(placed.behind(from + places.size()))));
    }

    private static Period begin(Period planned, PendingChanges line) {
        PeriodRules rules = PeriodRules.of(planned, line.settings());
        // What was proven without the rules says nothing under them.
        Period period =
                planned.with(planned.plan().with(new Planned(planned.plan().sequence(), false)));
        int from = firstFree(period, line);
        List<Unit> before = RuleTasks.before(period, from, rules, line);
        List<Place> even = Place.between(
                from, period.plan().heldFrom(), period, line.units().of(period), rules);
        Violations ofEven = Violations.of(rules.list(), before, Place.units(even));
        if (ofEven.total() == 0) {
            return counted(period, rules, line);
        }
        if (RuleSearches.mayWaitForFullSearch(period, line)) {
            return RuleSearches.start(Stage.FIRST, counted(period, rules, line), rules, line);
        }
        List<Place> kept = EarlierOrder.keptFor(even, earlierOrder(period, from, rules, line));
        Violations ofKept = Violations.of(rules.list(), before, Place.units(kept));
        Period better = hasFewer(ofKept, ofEven) ? reordered(period, from, kept, false, line) : period;
        return RuleSearches.start(
                ofKept.total() == 0 ? Stage.LATER : Stage.QUICK, counted(better, rules, line), rules, line);
    }

    /** The free units as they were ordered under rules before this step. Empty if they were not. */
    private static List<Unit> earlierOrder(Period period, int from, PeriodRules rules, PendingChanges line) {
        Period stored = line.periods().asStored(period.name());
        return stored == null
                        || stored.plan().ruling() == null
                        || from >= stored.plan().heldFrom()
                ? List.of()
                : Place.units(Place.between(
                        period.progress().frontier(),
                        stored.plan().heldFrom(),
                        stored,
                        line.units().asStored(stored),
                        rules));
    }

    private static boolean hasFewer(Violations one, Violations other) {
        return Arrays.compare(
                        one.byPriority().values().toArray(Long[]::new),
                        other.byPriority().values().toArray(Long[]::new))
                < 0;
    }
}
