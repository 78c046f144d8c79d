package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Input.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a failing history short: it drops and simplifies actions for as long as the history still fails. */
final class Shrinker {
    private Shrinker() {}

    static List<Action> shrink(List<Action> failing, Predicate<List<Action>> fails) {
        List<Action> history = failing;
        List<Action> before;
        do {
            before = history;
            for (int length = Math.max(1, history.size() / 2); length > 0; length /= 2) {
                history = dropRuns(history, length, fails);
            }
            for (int at = 0; at < history.size(); at++) {
                history = simplify(history, at, fails);
            }
        } while (!history.equals(before));
        return history;
    }

    private static List<Action> dropRuns(List<Action> failing, int length, Predicate<List<Action>> fails) {
        List<Action> history = failing;
        for (int from = history.size() - length; from >= 0; from -= length) {
            List<Action> shorter = new ArrayList<>(history);
            shorter.subList(from, from + length).clear();
            history = fails.test(shorter) ? shorter : history;
        }
        return history;
    }

    private static List<Action> simplify(List<Action> history, int at, Predicate<List<Action>> fails) {
        for (Action simpler : simpler(history.get(at))) {
            List<Action> changed = new ArrayList<>(history);
            changed.set(at, simpler);
            if (!changed.equals(history) && fails.test(changed)) {
                return simplify(changed, at, fails);
            }
        }
        return history;
    }

    private static List<? extends Action> simpler(Action action) {
        if (action instanceof Action.Pass pass) {
            return smaller(pass.millis()).map(Action.Pass::new).toList();
        } else if (action instanceof Action.Jump jump) {
            return smaller(jump.millis()).map(Action.Jump::new).toList();
        } else if (action instanceof Action.ReportUnit report) {
            return List.of(
                    new Action.ReportUnit(report.type(), report.naming(), report.back(), null, null, null),
                    new Action.ReportUnit(
                            report.type(), report.naming(), 0, report.period(), report.product(), report.id()));
        } else if (action instanceof Action.Send send) {
            return simpler(send.input()).stream().map(Action.Send::new).toList();
        }
        return List.of();
    }

    private static List<? extends Input> simpler(Input input) {
        if (input instanceof Order order) {
            return simplerOrders(order);
        } else if (input instanceof Input.Merge merge) {
            return simplerOrders(merge.changes()).stream()
                    .map(changes -> new Input.Merge(changes, merge.givesBreaks()))
                    .toList();
        } else if (input instanceof Input.Listed listed) {
            return simplerLists(listed);
        }
        if (!(input instanceof Input.Event event)) {
            return List.of();
        }
        List<Input.Event> events = new ArrayList<>(List.of(new Input.Event(event.fact(), null)));
        if (event.fact() instanceof Input.Configure given) {
            events.add(new Input.Event(new Input.Configure(given.settings(), given.merge(), null), event.id()));
            simplerSettings(given.settings())
                    .forEach(settings -> events.add(new Input.Event(
                            new Input.Configure(settings, given.merge(), given.revision()), event.id())));
        }
        return events;
    }

    private static List<Input.Listed> simplerLists(Input.Listed listed) {
        List<Input.Listed> simpler = new ArrayList<>();
        simplerOrders(listed.order())
                .forEach(order -> simpler.add(new Input.Listed(order, listed.items(), listed.merge())));
        for (int at = 0; at < listed.items().size(); at++) {
            WorkOrder item = listed.items().get(at);
            List<WorkOrder> others = new ArrayList<>(listed.items());
            others.remove(at);
            if (!others.isEmpty()) {
                simpler.add(new Input.Listed(listed.order(), others, listed.merge()));
            }
            for (WorkOrder plainer : List.of(
                    item.withUrgency(null, null),
                    item.withAttributes(Map.of()),
                    item.withSerials(null),
                    item.withQuantity(null))) {
                List<WorkOrder> items = new ArrayList<>(listed.items());
                items.set(at, plainer);
                simpler.add(new Input.Listed(listed.order(), items, listed.merge()));
            }
        }
        return simpler;
    }

    private static List<Settings> simplerSettings(Settings all) {
        Calendar calendar = all.calendar();
        List<Settings> simpler = new ArrayList<>(List.of(
                all.withCalendar(null),
                new Settings(null, all.minTakt(), all.limit(), all.atEnd(), all.continuous(), calendar),
                new Settings(all.takt(), null, all.limit(), all.atEnd(), all.continuous(), calendar),
                new Settings(all.takt(), all.minTakt(), null, all.atEnd(), all.continuous(), calendar),
                new Settings(all.takt(), all.minTakt(), all.limit(), null, all.continuous(), calendar),
                new Settings(all.takt(), all.minTakt(), all.limit(), all.atEnd(), null, calendar)));
        simpler.replaceAll(each -> each.withFrozenUnits(all.frozenUnits()));
        simpler.add(all.withFrozenUnits(null));
        if (calendar != null) {
            simpler.add(all.withCalendar(new Calendar(calendar.zone(), calendar.weekly(), null, calendar.extra())));
            fewer(calendar.weekly())
                    .forEach(weekly -> simpler.add(all.withCalendar(
                            new Calendar(calendar.zone(), weekly, calendar.closed(), calendar.extra()))));
            fewer(calendar.extra())
                    .forEach(extra -> simpler.add(all.withCalendar(
                            new Calendar(calendar.zone(), calendar.weekly(), calendar.closed(), extra))));
        }
        return simpler;
    }

    /** The list without its first shift, and without its last. */
    private static List<List<Calendar.Shift>> fewer(@Nullable List<Calendar.Shift> shifts) {
        return shifts == null || shifts.isEmpty()
                ? List.of()
                : List.of(shifts.subList(1, shifts.size()), shifts.subList(0, shifts.size() - 1));
    }

    private static List<Order> simplerOrders(Order order) {
        Pace pace = order.pace();
        List<Order> orders = new ArrayList<>(List.of(
                order.withRevision(null),
                order.withLimit(null),
                order.withShift(null),
                order.withPace(pace.withBreaks(List.of())),
                order.withPace(pace.withStart(null)),
                order.withPace(pace.withRate(null, null))));
        order.counts().forEach((product, count) -> {
            for (int lower : List.of(0, count / 2, Math.max(0, count - 1))) {
                Map<String, Integer> counts = new TreeMap<>(order.counts());
                counts.put(product, lower);
                orders.add(order.withCounts(counts));
            }
        });
        return orders;
    }

    private static Stream<Long> smaller(long millis) {
        return Stream.of(0L, millis / 2, millis / 1000 * 1000);
    }
}
