package io.evenfeed.model.line.report;

import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.SeqSet;
import io.evenfeed.model.line.state.UnitList;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Counts a period's named units by work order. It reads the whole unit list, so only a report or a query uses it. */
public final class WorkOrderTallies {
    /** The most work orders on a monitor record. */
    static final int MOST_SHOWN = 200;

    /**
     * A period's work orders for the monitor.
     *
     * @param finished how many of them have no unit left
     * @param shown all of them, or those whose units are nearest to the one that is released next
     */
    public record Summary(int total, int finished, List<WorkOrderProgress> shown) {}

    private record Key(long origin, String id) {}

    private static final class Tally {
        private final WorkOrder.Details workOrder;
        private final NamedUnit.Origin origin;
        private int quantity;
        private int released;
        private int completed;
        private int scrapped;
        private int left;
        private int carriedOut;
        private int dropped;
        private int lastPosition;
        private int distance = Integer.MAX_VALUE;

        Tally(WorkOrder.Details workOrder, NamedUnit.Origin origin) {
            this.workOrder = workOrder;
            this.origin = origin;
        }
    }

    private final Period period;
    private final UnitList list;
    private final PendingChanges line;
    private final ExpectedUnits expected;
    private final Map<Key, Tally> tallies = new LinkedHashMap<>();

    public WorkOrderTallies(Period period, PendingChanges line) {
        this.period = period;
        this.line = line;
        list = line.units().of(period);
        expected = new ExpectedUnits(period, line);
        NamedUnit.Origin own = NamedUnit.Origin.of(period);
        list.workOrders().forEach(workOrder -> tally(workOrder.details(), own).quantity = workOrder.quantity());
        SeqSet confirmed = line.counted(SeqSet.Kind.CONFIRMED);
        for (int index = 0; index < list.placed().units().size(); index++) {
            count(list.placed().units().get(index), list.placed().position(index), confirmed);
        }
        list.carriedOut().forEach(unit -> tally(unit.workOrder(), unit.origin()).carriedOut++);
        list.dropped().forEach(unit -> tally(unit.workOrder(), unit.origin()).dropped++);
    }

    /** One warning for all work orders whose last unit is expected after their {@code dueAt}. It names the first. */
    public Optional<Warning> missesDue() {
        String first = null;
        int missing = 0;
        for (Tally tally : tallies.values()) {
            Instant due = tally.workOrder.dueAt();
            Instant last = due == null || tally.left == 0 ? null : expected.earliestAt(tally.lastPosition);
            if (last != null && last.isAfter(due) && missing++ == 0) {
                first = "work order " + tally.workOrder.id() + " is due at " + due
                        + ", but its last unit is expected at " + last.truncatedTo(ChronoUnit.SECONDS);
            }
        }
        String more = missing < 2
                ? ""
                : "; " + (missing - 1) + " more will miss " + (missing == 2 ? "its" : "their") + " dueAt";
        return Optional.ofNullable(first).map(text -> new Warning(Warning.Code.MISSES_DUE, period.name(), text + more));
    }

    Summary summary() {
        Set<Tally> nearest = tallies.values().stream()
                .sorted(Comparator.comparingInt(tally -> tally.distance))
                .limit(MOST_SHOWN)
                .collect(Collectors.toSet());
        int finished =
                (int) tallies.values().stream().filter(tally -> tally.left == 0).count();
        return new Summary(tallies.size(), finished, progress(nearest::contains));
    }

    List<WorkOrderProgress> of(String id) {
        return progress(tally -> tally.workOrder.id().equals(id));
    }

    private void count(NamedUnit unit, int position, SeqSet confirmed) {
        Tally tally = tally(unit.workOrder(), unit.origin());
        tally.lastPosition = position;
        tally.distance =
                Math.min(tally.distance, Math.abs(position - period.progress().units()));
        if (position >= period.progress().units()) {
            tally.left++;
            return;
        }
        tally.released++;
        if (list.scrapped().containsKey(position)) {
            tally.scrapped++;
        } else if (confirmed.contains(list.seqAt(position, period))) {
            tally.completed++;
        }
    }

    private Tally tally(WorkOrder.Details workOrder, NamedUnit.Origin origin) {
        return tallies.computeIfAbsent(new Key(origin.number(), workOrder.id()), first -> new Tally(workOrder, origin));
    }

    private List<WorkOrderProgress> progress(Predicate<Tally> chosen) {
        return tallies.values().stream()
                .filter(chosen)
                .map(tally -> new WorkOrderProgress(
                        period.name(),
                        tally.workOrder,
                        tally.origin.number() == period.key().number() ? null : tally.origin.period(),
                        tally.quantity,
                        tally.released,
                        tally.completed,
                        tally.scrapped,
                        tally.left,
                        tally.carriedOut,
                        tally.dropped,
                        line.holds().workOrders().contains(tally.workOrder.id()),
                        tally.left > 0 && list.expedited().contains(tally.workOrder.id()),
                        tally.left == 0 ? null : expected.timeAt(tally.lastPosition)))
                .toList();
    }
}
