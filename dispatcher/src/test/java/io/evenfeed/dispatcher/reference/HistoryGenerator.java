package io.evenfeed.dispatcher.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the history of a seed. A history has few periods and products, so that its actions concern the same ones. It
 * also has its own mix of actions: one that lacks some kinds goes deeper with the others.
 */
final class HistoryGenerator {
    static final List<String> PRODUCTS = List.of("A", "B", "C", "D");
    private static final List<String> PERIODS = List.of("p0", "p1", "p2", "p3");

    private final Dice dice;
    private final List<String> products;
    private final List<String> periods;
    private final OrderGenerator orders;

    /** The histories of even seeds have no settings. */
    private final @Nullable SettingsGenerator settings;

    /** Half of those have work orders. */
    private final boolean hasWorkOrders;

    private final List<Input.Hold> holds = new ArrayList<>();
    private int reports;
    private long now;

    private HistoryGenerator(long seed) {
        dice = new Dice(seed);
        products = PRODUCTS.subList(0, dice.pick(List.of(2, 2, 2, 2, 2, 3, 3, 4)));
        settings = seed % 2 == 0 ? null : new SettingsGenerator(dice, products.size() == 2, true);
        hasWorkOrders = seed % 4 == 2;
        periods = PERIODS.subList(0, dice.between(settings == null ? 1 : 2, PERIODS.size()));
        orders = new OrderGenerator(dice, products, periods, settings);
    }

    static List<Action> history(long seed) {
        return new HistoryGenerator(seed).generate();
    }

    private List<Action> generate() {
        List<Supplier<Action>> mix = new ArrayList<>();
        mix.addAll(Collections.nCopies(dice.between(2, 6), this::order));
        mix.addAll(Collections.nCopies(dice.between(3, 7), this::pass));
        mix.addAll(Collections.nCopies(dice.between(0, 4), this::holdOrResume));
        mix.addAll(Collections.nCopies(dice.between(0, 2), () -> report("scrapped")));
        mix.addAll(Collections.nCopies(dice.between(0, 2), () -> report("completed")));
        mix.addAll(Collections.nCopies(dice.between(0, 1), () -> report("arrived")));
        mix.addAll(Collections.nCopies(dice.between(0, 1), () -> report("cleared")));
        mix.addAll(Collections.nCopies(dice.between(0, 3), this::disruption));
        List<Action> history = new ArrayList<>(List.of(searchTime()));
        if (hasWorkOrders) {
            history.add(new Action.SendCountsAsWorkOrders());
        }
        if (settings != null) {
            mix.addAll(Collections.nCopies(dice.between(0, 4), () -> configure(settings.next(now))));
            history.add(jump(settings.calendars.beginning()));
            if (!dice.oneIn(8)) {
                history.add(configure(settings.first(now)));
            }
            history.addAll(List.of(order(), order()));
        }
        history.add(order());
        for (int left = dice.between(8, settings == null ? 40 : 32); left > 0; left--) {
            Action action = dice.pick(mix).get();
            history.add(action);
            if (settings != null && action instanceof Action.Jump && dice.oneIn(2)) {
                // An order was sent during the outage.
                history.addAll(List.of(new Action.CatchUp(), order()));
            }
        }
        return history;
    }

    private Action order() {
        return new Action.Send(orders.next(now));
    }

    private Action configure(Input.Configure event) {
        return new Action.Send(new Input.Event(event, eventId()));
    }

    private Action pass() {
        long millis = longWait() + dice.millis(dice.pick(List.of(1, 3, 3, 10, 10, 45)));
        now += millis;
        return new Action.Pass(millis);
    }

    private Action holdOrResume() {
        Input.Hold hold = new Input.Hold(dice.oneIn(3) ? null : dice.pick(products));
        if (holds.isEmpty() || dice.oneIn(3)) {
            holds.add(hold);
            return new Action.Send(new Input.Event(hold, eventId()));
        }
        Input.Hold ended = dice.oneIn(8) ? hold : holds.remove(dice.between(0, holds.size() - 1));
        return new Action.Send(new Input.Event(new Input.Resume(ended.product()), eventId()));
    }

    private Action report(String type) {
        int back = dice.oneIn(25) ? -1 : dice.between(0, dice.pick(List.of(1, 5, 25)));
        String period = dice.oneIn(15) ? dice.pick(periods) : null;
        String product = dice.oneIn(10) ? dice.pick(products) : null;
        // A wrong period or product is always found out for a unit with a work order, as it is beside a seq alone.
        Action.Naming naming =
                !hasWorkOrders && reports++ % 2 == 0 ? Action.Naming.SEQ_PERIOD_AND_PRODUCT : Action.Naming.SEQ;
        return new Action.ReportUnit(type, naming, back, period, product, eventId());
    }

    private Action disruption() {
        return switch (dice.between(0, 6)) {
            case 0 -> jump(-dice.millis(15));
            case 1, 2 -> jump(longWait() + dice.millis(dice.pick(List.of(1, 2, 40))));
            case 3 -> new Action.CatchUp();
            case 4 -> dice.oneIn(2) ? searchTime() : new Action.CatchUp();
            default -> new Action.Restart();
        };
    }

    /** Now and then, nearly an hour or a day: the repeated hour is over, or the same shifts come round again. */
    private long longWait() {
        return settings != null && settings.hasCalendars && dice.oneIn(25)
                ? dice.pick(List.of(3_570_000, 86_360_000))
                : 0;
    }

    private Action jump(long millis) {
        now += millis;
        return new Action.Jump(millis);
    }

    private Action searchTime() {
        return new Action.SearchTime(dice.millis(dice.pick(List.of(1, 5, 30))));
    }

    private @Nullable String eventId() {
        return dice.oneIn(5) ? "e" + dice.between(1, 4) : null;
    }
}
