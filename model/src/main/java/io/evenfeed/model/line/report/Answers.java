package io.evenfeed.model.line.report;

import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.pacing.Outlook;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.SerialPlace;
import io.evenfeed.model.line.state.Slice;
import io.evenfeed.model.line.state.UnitList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Lists a line's coming units, and finds a serial or a work order. */
public final class Answers {
    /** With the rest of an answer, this stays under Kafka's 1 MB. */
    private static final int MOST_BYTES = 600 * 1024;

    /** What a unit takes in an answer beside its names and attributes. */
    private static final int BYTES_A_UNIT = 200;

    private final PendingChanges line;
    private final int most;
    private final List<UnitView> units = new ArrayList<>();
    private final List<WorkOrderProgress> workOrders = new ArrayList<>();
    private int bytes;
    private boolean more;

    private Answers(int most, PendingChanges line) {
        this.most = most;
        this.line = line;
    }

    public static Answer to(Query query, PendingChanges line) {
        if (line.before().isBlank()) {
            throw new Refusal("unknown-line", "line " + query.line() + " has had neither an order nor settings");
        }
        Answers answer = new Answers(query instanceof Query.Coming coming ? coming.units() : Query.MOST_UNITS, line);
        if (query instanceof Query.Coming coming) {
            answer.addComing(coming.fromSeq());
        } else if (query instanceof Query.Find find && find.serial() != null) {
            answer.addSerial(find.serial());
        } else if (query instanceof Query.Find find && find.workOrder() != null) {
            answer.addWorkOrder(find.workOrder());
        }
        return new Answer(line.flow().seq(), line.zone().units(), answer.units, answer.more, answer.workOrders);
    }

    /** The next few units, across periods. */
    static List<UnitView> coming(PendingChanges line) {
        Answers answer = new Answers(Plan.UNITS_SHOWN, line);
        answer.addComing(0);
        return answer.units;
    }

    private void addComing(long fromSeq) {
        Outlook outlook = new Outlook(line);
        for (Outlook.Leg leg = outlook.next(); leg != null; leg = more ? null : outlook.next()) {
            int skipped = (int) Math.max(0, Math.min(leg.units(), fromSeq - leg.firstSeq()));
            int count = Math.min(leg.units() - skipped, most + 1 - units.size());
            if (count > 0) {
                add(leg, leg.slice(skipped, count, line.units().of(leg.period())));
            }
        }
    }

    private void add(Outlook.Leg leg, Slice slice) {
        UnitView.State state = leg.frozen() ? UnitView.State.ANNOUNCED : UnitView.State.PLANNED;
        Set<String> branches = line.holds().branchesIn(line.periods().get(slice.period()));
        slice.forEach((seq, position, index, ordinal, time) -> {
            String product = slice.products().get(index);
            NamedUnit named = slice.named(position);
            boolean held =
                    branches.contains(product) || (named != null && line.holds().parks(named));
            add(new UnitView(
                    state,
                    seq,
                    slice.period(),
                    position,
                    product,
                    named,
                    time,
                    held,
                    leg.period().plan().rulesBrokenAt(position - 1)));
        });
    }

    private void addSerial(String serial) {
        SerialPlace place = line.units().placeOf(serial);
        if (place != null) {
            addUnits(line.periods().get(place.period()), unit -> serial.equals(unit.serial()));
        }
    }

    private void addWorkOrder(String id) {
        for (String name : line.units().periodsOf(id)) {
            Period period = line.periods().get(name);
            workOrders.addAll(new WorkOrderTallies(period, line).of(id));
            addUnits(period, unit -> unit.id().equals(id));
        }
    }

    private void addUnits(Period period, Predicate<NamedUnit> wanted) {
        UnitList list = line.units().of(period);
        ExpectedUnits expected = new ExpectedUnits(period, line);
        Set<String> branches = line.holds().branchesIn(period);
        for (int index = 0; index < list.placed().units().size() && !more; index++) {
            NamedUnit unit = list.placed().units().get(index);
            int position = list.placed().position(index);
            if (!wanted.test(unit)) {
                continue;
            }
            if (position < period.progress().units()) {
                long seq = list.seqAt(position, period);
                add(new UnitView(
                        UnitView.State.ofReleased(seq, line),
                        seq,
                        period.name(),
                        position + 1,
                        unit.product(),
                        unit,
                        null,
                        false,
                        List.of()));
            } else {
                add(new UnitView(
                        position < period.progress().frontier() ? UnitView.State.ANNOUNCED : UnitView.State.PLANNED,
                        expected.seqAt(position),
                        period.name(),
                        position + 1,
                        unit.product(),
                        unit,
                        expected.timeAt(position),
                        branches.contains(unit.product()) || line.holds().parks(unit),
                        period.plan().rulesBrokenAt(position)));
            }
        }
        list.dropped().stream()
                .filter(wanted)
                .forEach(unit -> add(new UnitView(
                        UnitView.State.DROPPED,
                        null,
                        period.name(),
                        null,
                        unit.product(),
                        unit,
                        null,
                        false,
                        List.of())));
    }

    private void add(UnitView unit) {
        more |= units.size() == most || bytes > MOST_BYTES;
        if (!more) {
            NamedUnit named = unit.named();
            bytes += BYTES_A_UNIT + Names.bytes(List.of(unit.period(), unit.product())) + Names.bytes(unit.violates());
            if (named != null) {
                bytes += named.workOrder().bytes() + Names.bytes(List.of(Objects.toString(named.serial(), "")));
            }
            units.add(unit);
        }
    }
}
