package io.evenfeed.model.line.schedule;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.demand.NamedCarry;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.input.WorkOrderLimits;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.UnitList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the event {@code expedite}. Units that wait in a later period are carried into the one that comes next. */
public final class Expedites {
    private Expedites() {}

    /** Says whether the event changed anything. */
    public static boolean take(String id, PendingChanges line) {
        List<String> names = line.units().periodsOf(id);
        if (names.isEmpty()) {
            throw new Refusal(
                    "unknown-work-order",
                    "workOrder is " + id + ", which line " + line.before().line() + " does not have");
        }
        List<String> waiting = names.stream()
                .filter(name -> hasOpenUnits(line.periods().get(name), id, line))
                .toList();
        if (waiting.isEmpty()) {
            line.warnSender(new Warning(
                    Warning.Code.TOO_LATE,
                    null,
                    "work order " + id
                            + " has no unit to expedite: each is released, announced, dropped or cancelled"));
            return false;
        }
        Period next = PeriodChoice.open(line);
        String target = next != null ? next.name() : waiting.get(0);
        for (String name : waiting) {
            if (!name.equals(target)) {
                NamedCarry.move(
                        line.periods().get(name),
                        unit -> unit.id().equals(id),
                        line.periods().get(target),
                        line);
            }
        }
        return putFirst(id, line.periods().get(target), line) || !waiting.equals(List.of(target));
    }

    /** Ids that have no open unit left are forgotten here, so they do not count towards the limit. */
    private static boolean putFirst(String id, Period period, PendingChanges line) {
        UnitList list = line.units().of(period);
        if (list.expedited().indexOf(id) == 0) {
            return false;
        }
        Set<String> open = list.open(period).stream().map(NamedUnit::id).collect(Collectors.toSet());
        List<String> ids = Stream.concat(
                        Stream.of(id), list.expedited().stream().filter(open::contains))
                .distinct()
                .toList();
        WorkOrderLimits.require(ids.size(), WorkOrderLimits.MARKED, "expedited work orders");
        line.periods().put(line.withUnits(period, list.withExpedited(ids)));
        return true;
    }

    private static boolean hasOpenUnits(Period period, String id, PendingChanges line) {
        return period.openUnits() > 0
                && line.units().of(period).open(period).stream()
                        .anyMatch(unit -> unit.id().equals(id));
    }
}
