package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Action.Naming;
import io.evenfeed.dispatcher.reference.Input.Order;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes a history with work orders, a frozen zone or both. As in {@link HistoryGenerator}, each has its own mix of actions. */
final class LedgerHistoryGenerator {
    private static final List<String> PRODUCTS = List.of("A", "B", "C");
    private static final List<String> PERIODS = List.of("p0", "p1", "p2", "p3");
    private static final Settings SLOW = new Settings(new Ratio(4000, 1), new Ratio(3000, 1), null, null, null, null);

    private final Dice dice;
    private final List<String> products;
    private final List<String> namedPeriods;
    private final SettingsGenerator settings;
    private final OrderGenerator orders;
    private final WorkOrderGenerator workOrders;
    private final boolean hasZone;

    /** A slow line has units left at most ends, and when most amendments come. */
    private final boolean isSlow;

    private final List<Input.Fact> resumes = new ArrayList<>();
    private long now;

    private LedgerHistoryGenerator(long seed) {
        dice = new Dice(seed);
        products = PRODUCTS.subList(0, dice.oneIn(5) ? 3 : 2);
        List<String> periods = PERIODS.subList(0, dice.between(1, PERIODS.size()));
        int namedInTen = dice.pick(List.of(0, 5, 10, 10, 10));
        namedPeriods = periods.stream()
                .filter(any -> dice.between(1, 10) <= namedInTen)
                .toList();
        hasZone = namedPeriods.isEmpty() || !dice.oneIn(3);
        isSlow = dice.oneIn(2);
        settings = new SettingsGenerator(dice, products.size() == 2, dice.oneIn(5));
        orders = new OrderGenerator(dice, products, periods, new SettingsGenerator(dice, false, false));
        workOrders = new WorkOrderGenerator(dice, products);
    }

    static List<Action> history(long seed) {
        return new LedgerHistoryGenerator(seed).generate();
    }

    private List<Action> generate() {
        List<Supplier<Action>> mix = new ArrayList<>();
        mix.addAll(Collections.nCopies(dice.between(3, 7), this::order));
        mix.addAll(Collections.nCopies(dice.between(2, 6), this::pass));
        mix.addAll(Collections.nCopies(dice.between(0, 4), this::holdOrResume));
        mix.addAll(Collections.nCopies(dice.between(0, 3), this::expedite));
        mix.addAll(Collections.nCopies(dice.between(0, 3), () -> report("scrapped")));
        mix.addAll(Collections.nCopies(dice.between(0, 2), () -> report("arrived")));
        mix.addAll(Collections.nCopies(dice.between(0, 2), () -> report(dice.oneIn(3) ? "cleared" : "completed")));
        mix.addAll(Collections.nCopies(dice.between(0, 1), () -> event(new Input.Thaw())));
        mix.addAll(Collections.nCopies(dice.between(0, 1), () -> configure(settings.next(now))));
        mix.addAll(Collections.nCopies(dice.between(0, 2), this::disruption));
        List<Action> history =
                new ArrayList<>(List.of(new Action.SearchTime(dice.millis(3)), jump(settings.calendars.beginning())));
        history.addAll(List.of(configure(settings.first(now)), order(), order(), order()));
        for (int left = dice.between(8, 32); left > 0; left--) {
            history.add(dice.pick(mix).get());
        }
        return history;
    }

    /** Now and then a period gets the kind of order that it does not have. */
    private Action order() {
        Input input = orders.next(now);
        if (input instanceof Order given) {
            Order order = given.withRevision(null).withShift(null);
            input = isNamed(order) ? workOrders.whole(order.withCounts(Map.of()), now) : order;
        } else if (input instanceof Input.Merge merge) {
            Order changes = merge.changes().withRevision(null).withShift(null);
            input = isNamed(changes) && !dice.oneIn(6)
                    ? workOrders.merge(changes.withCounts(Map.of()), now)
                    : new Input.Merge(changes, merge.givesBreaks());
        }
        return new Action.Send(input);
    }

    private boolean isNamed(Order order) {
        return namedPeriods.contains(order.period()) != dice.oneIn(30);
    }

    private Action configure(Input.Configure event) {
        boolean givesZone = hasZone && (event.merge() ? dice.oneIn(2) : !dice.oneIn(8));
        Integer frozenUnits = givesZone ? dice.pick(List.of(1, 2, 3, 5, 8, 20)) : null;
        Settings given = isSlow ? SLOW.laidOver(event.settings()) : event.settings();
        return event(new Input.Configure(given.withFrozenUnits(frozenUnits), event.merge(), null));
    }

    private Action pass() {
        long millis = dice.millis(dice.pick(List.of(1, 1, 3, 3, 10, 30)));
        now += millis;
        return new Action.Pass(millis);
    }

    private Action holdOrResume() {
        if (!resumes.isEmpty() && dice.oneIn(2)) {
            return event(resumes.remove(dice.between(0, resumes.size() - 1)));
        }
        String product = dice.oneIn(4) ? null : dice.pick(products);
        if (dice.oneIn(3)) {
            resumes.add(new Input.Resume(product));
            return event(new Input.Hold(product));
        }
        String id = workOrders.someId();
        resumes.add(new Input.WorkOrderFact("resume", id, product));
        return event(new Input.WorkOrderFact("hold", id, product));
    }

    private Action expedite() {
        return event(new Input.WorkOrderFact("expedite", workOrders.someId(), null));
    }

    /** A wrong period or product comes only beside the {@code seq} alone, which is checked against the unit itself. */
    private Action report(String type) {
        if (!type.equals("cleared") && dice.oneIn(10)) {
            return event(
                    new Input.SerialFact(type, workOrders.someSerial(), dice.oneIn(3) ? dice.between(1, 5) : null));
        }
        Naming naming = dice.pick(List.of(Naming.values()));
        int back = dice.oneIn(20) ? -1 : dice.between(0, dice.pick(List.of(1, 5, 25)));
        boolean mayBeWrong = naming == Naming.SEQ && dice.oneIn(5);
        return new Action.ReportUnit(
                type,
                naming,
                back,
                mayBeWrong && dice.oneIn(2) ? dice.pick(PERIODS) : null,
                mayBeWrong ? dice.pick(products) : null,
                null);
    }

    private Action disruption() {
        return switch (dice.between(0, 5)) {
            case 0 -> jump(-dice.millis(15));
            case 1 -> jump(dice.millis(20));
            case 2, 3 -> new Action.CatchUp();
            default -> new Action.Restart();
        };
    }

    private Action jump(long millis) {
        now += millis;
        return new Action.Jump(millis);
    }

    private static Action event(Input.Fact fact) {
        return new Action.Send(new Input.Event(fact, null));
    }
}
