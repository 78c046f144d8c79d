package io.evenfeed.model.line.schedule;

import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.input.WantedRuleSearch;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.pacing.WaitingTime;
import io.evenfeed.model.line.rules.PeriodRules;
import io.evenfeed.model.line.rules.Place;
import io.evenfeed.model.line.rules.RuleTasks;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Ruling;
import io.evenfeed.model.line.state.Ruling.Search;
import io.evenfeed.model.line.state.Ruling.Stage;
import io.evenfeed.model.rules.search.RuleTask;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The searches under sequence rules that a line asks its caller for, and how long it waits for each.
 *
 * <pre>
 * a line that stands:  FIRST ─ done
 *                        │ too slow
 * a line that runs:    QUICK ─ LATER ─ done
 *                              │ the line has reached its units: again, from further on
 * </pre>
 */
public final class RuleSearches {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(15);

    /** This leaves the rest of a second for the tick and the commit. */
    private static final Duration QUICK_WAIT = Duration.ofMillis(750);

    /** A line on which no unit has gone in or come out for this long is not running. */
    private static final Duration STANDING = Duration.ofMinutes(1);

    /** A later search leaves alone the units of this much time, which is about twice what it takes on a day's units. */
    private static final long LEAD_MILLIS = 10_000;

    private static final int LEAD_GROWTH = 4;

    private RuleSearches() {}

    /** The search to run now, if any. */
    public static @Nullable WantedRuleSearch wanted(PendingChanges line) {
        Period period = !line.hasHadRules() ? null : line.zone().isEmpty() ? line.current() : PeriodChoice.open(line);
        Search search = searchOf(period);
        return period == null || search == null
                ? null
                : new WantedRuleSearch(period.name(), search.id(), search.stage() == Stage.QUICK);
    }

    /** The task of the search that the line's last step wanted. */
    public static RuleTask task(WantedRuleSearch wanted, PendingChanges line) {
        Period period = line.periods().get(wanted.period());
        Search search = Objects.requireNonNull(searchOf(period));
        return RuleTasks.of(period, search.stage(), search.from(), PeriodRules.of(period, line.settings()), line);
    }

    public static void adopt(RuleSearchResult result, PendingChanges line) {
        Period period = line.periods().find(result.wanted().period());
        Search search = searchOf(period);
        List<Integer> order = result.found().order();
        if (period == null
                || search == null
                || search.id() != result.wanted().id()
                || search.from() < period.progress().frontier()
                || search.from() + order.size() != period.plan().heldFrom()) {
            return;
        }
        PeriodRules rules = PeriodRules.of(period, line.settings());
        List<Place> places = Place.between(
                search.from(), period.plan().heldFrom(), period, line.units().of(period), rules);
        boolean proven = result.found().proven();
        boolean wholeRest =
                search.from() == period.progress().frontier() && period.plan().heldUnits() == 0;
        Period adopted = Rulings.counted(
                Rulings.reordered(
                        period, search.from(), order.stream().map(places::get).toList(), proven && wholeRest, line),
                rules,
                line);
        if (search.stage() == Stage.QUICK && !proven) {
            start(Stage.LATER, adopted, rules, line);
        }
    }

    /** Whether no station waits for the period's first unit. Without a pace or a limit there is no later time to improve it. */
    static boolean mayWaitForFullSearch(Period period, PendingChanges line) {
        return period.progress().frontier() == 0
                && line.zone().isEmpty()
                && !WaitingTime.hasLasted(new Wait.Searching(), FIRST_WAIT, line)
                && (goesAtOnce(period, line)
                        || line.now().isAfter(line.flow().movedAt().plus(STANDING)));
    }

    /** Goes on to the next stage if the line can no longer wait for this one, or has reached its units. */
    static Period follow(Period period, Ruling ruling, PendingChanges line) {
        Search search = ruling.search();
        if (search == null) {
            return period;
        }
        Instant waitUntil = search.waitUntil();
        if (waitUntil != null
                ? waitUntil.isAfter(line.now())
                : period.progress().frontier() <= search.from()) {
            line.wakeBy(Objects.requireNonNullElse(waitUntil, CalendarTime.NEVER));
            return period;
        }
        PeriodRules rules = PeriodRules.of(period, line.settings());
        return search.stage() == Stage.LATER
                ? later(LEAD_GROWTH * search.lead(), period, rules, line)
                : start(search.stage() == Stage.FIRST ? Stage.QUICK : Stage.LATER, period, rules, line);
    }

    /** Stores the period, which has a ruling, with the wish for this search. */
    static Period start(Stage stage, Period period, PeriodRules rules, PendingChanges line) {
        Instant waitUntil = stage == Stage.FIRST ? firstDeadline(period, line) : quickDeadline(period, line);
        if (stage == Stage.LATER || !waitUntil.isAfter(line.now())) {
            return later(firstLead(period, line), period, rules, line);
        }
        line.wakeBy(waitUntil);
        return want(stage, Rulings.firstFree(period, line), 0, waitUntil, period, rules, line);
    }

    private static Period later(int lead, Period period, PeriodRules rules, PendingChanges line) {
        int from = Math.max(Rulings.firstFree(period, line), period.progress().frontier() + lead);
        return want(Stage.LATER, from, lead, null, period, rules, line);
    }

    /** One unit has only one order, so it needs no search. */
    private static Period want(
            Stage stage,
            int from,
            int lead,
            @Nullable Instant waitUntil,
            Period period,
            PeriodRules rules,
            PendingChanges line) {
        Search search = from + 1 >= period.plan().heldFrom()
                ? null
                : new Search(stage, idOf(RuleTasks.of(period, stage, from, rules, line)), from, lead, waitUntil);
        Period wanting = period.with(period.plan()
                .with(Objects.requireNonNull(period.plan().ruling()).with(search)));
        line.periods().put(wanting);
        return wanting;
    }

    /** Any order of the right length is safe to adopt. So if two tasks have one hash, a plan is only less good. */
    private static long idOf(RuleTask task) {
        return (long) task.hashCode() << 32 | task.units().size();
    }

    private static int firstLead(Period period, PendingChanges line) {
        Fraction takt = PeriodSettings.of(period, line).takt();
        double units = takt == null ? LEAD_GROWTH : LEAD_MILLIS / takt.doubleValue();
        double days = Math.max(1, (double) period.openUnits() / RuleTask.UNITS_OF_A_DAY);
        return (int) Math.max(1, Math.min(period.openUnits(), Math.ceil(units * days)));
    }

    private static Instant firstDeadline(Period period, PendingChanges line) {
        return goesAtOnce(period, line)
                ? CalendarTime.NEVER
                : Collections.max(List.of(period.start(), line.now().plus(FIRST_WAIT)));
    }

    /** A replan during the wait for an earlier one does not make that wait longer. */
    private static Instant quickDeadline(Period period, PendingChanges line) {
        Search earlier = searchOf(line.periods().asStored(period.name()));
        return earlier != null && earlier.stage() == Stage.QUICK
                ? Objects.requireNonNull(earlier.waitUntil())
                : line.now().plus(QUICK_WAIT);
    }

    private static boolean goesAtOnce(Period period, PendingChanges line) {
        PeriodSettings settings = PeriodSettings.of(period, line);
        return settings.takt() == null && settings.wipLimit() == null;
    }

    private static @Nullable Search searchOf(@Nullable Period period) {
        Ruling ruling = period == null ? null : period.plan().ruling();
        return ruling == null ? null : ruling.search();
    }
}
