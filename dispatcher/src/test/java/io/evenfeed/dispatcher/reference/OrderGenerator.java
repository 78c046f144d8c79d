package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Input.Order;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes the orders of one history. Most change one thing in an earlier order, as a planner would. */
final class OrderGenerator {
    private static final List<Integer> TAKT_MICROS =
            List.of(400, 33_333, 250_000, 333_500, 700_000, 1_000_000, 1_000_000, 2_000_000, 2_500_000, 12_000_000);

    private final Dice dice;
    private final List<String> products;
    private final List<String> periods;
    private final @Nullable SettingsGenerator settings;
    private final int limitOneIn;
    private final Map<String, Order> lastOrders = new HashMap<>();

    OrderGenerator(Dice dice, List<String> products, List<String> periods, @Nullable SettingsGenerator settings) {
        this.settings = settings;
        this.dice = dice;
        this.products = products;
        this.periods = periods;
        limitOneIn = settings == null ? dice.pick(List.of(1, 3, 20)) : dice.pick(List.of(3, 20, 20));
    }

    Input next(long now) {
        String period = dice.pick(periods);
        Order last = lastOrders.get(period);
        if (dice.oneIn(25)) {
            return new Input.Deletion(last == null ? period : last.period());
        } else if (dice.oneIn(last == null ? 30 : 3)) {
            Order changes = changed(
                    new Order(
                            last == null ? period : last.period(),
                            Map.of(),
                            null,
                            Pace.NONE,
                            null,
                            last != null && dice.oneIn(3) ? last.shift() : null),
                    now);
            return new Input.Merge(changes, !changes.pace().breaks().isEmpty() || dice.oneIn(8));
        }
        Order order = last == null || dice.oneIn(8) ? fresh(period, now) : changed(last, now);
        lastOrders.put(period, order);
        return dice.oneIn(40) ? invalid(order, now) : order;
    }

    private Order fresh(String period, long now) {
        Map<String, Integer> counts = new TreeMap<>();
        products.forEach(product -> counts.put(product, count()));
        Pace pace = Pace.NONE
                .withStart(dice.oneIn(2) ? start(now) : null)
                .withBreaks(dice.oneIn(3) ? breaks(now) : List.of());
        Order order = new Order(
                period, counts, dice.oneIn(4) ? dice.between(0, 2) : null, withRate(pace, now), limit(), null);
        if (settings == null || !settings.hasCalendars || dice.oneIn(4)) {
            return order;
        }
        Input.ShiftName shift = settings.calendars.shiftToOrder(dice.oneIn(2));
        String name = shift.namesPeriod() ? shift.date() + "-" + shift.name().toLowerCase(Locale.ROOT) : period;
        return new Order(
                name, counts, order.revision(), dice.oneIn(6) ? order.pace() : Pace.NONE, order.limit(), shift);
    }

    private Order changed(Order old, long now) {
        Order order = old.withRevision(dice.oneIn(4) ? dice.between(0, 5) : null);
        Pace pace = order.pace();
        Order changed = switch (dice.between(0, settings == null ? 10 : 17)) {
            case 11, 12, 13, 14 -> withOtherCount(order);
            case 15 -> withOtherShift(order);
            case 0, 1, 2, 3 -> withOtherCount(order);
            case 4, 5 -> order.withPace(pace.withStart(dice.oneIn(6) ? null : start(now)));
            case 6, 7 -> order.withPace(withRate(pace, now));
            case 8 -> order.withPace(pace.withBreaks(breaks(now)));
            case 9 -> order.withLimit(limit());
            default -> order;
        };
        return dice.oneIn(5) ? changed(changed, now) : changed;
    }

    private Order withOtherCount(Order order) {
        Map<String, Integer> counts = new TreeMap<>(order.counts());
        String product = dice.pick(products);
        if (counts.size() > 1 && dice.oneIn(10)) {
            counts.remove(product);
        } else {
            counts.put(product, count());
        }
        return order.withCounts(counts);
    }

    private Order withOtherShift(Order order) {
        return settings == null || dice.oneIn(4)
                ? order.withShift(null)
                : order.withShift(settings.calendars.shiftToOrder(false));
    }

    private Order invalid(Order order, long now) {
        return dice.oneIn(2)
                ? order.withLimit(0)
                : order.withPace(order.pace().withRate(new Ratio(1000, 1), now + 60_000));
    }

    /** Periods of more products are small, because their search is slow. */
    private int count() {
        return dice.oneIn(7)
                ? 0
                : dice.between(1, products.size() > 2 ? 6 : dice.pick(List.of(3, 10, settings == null ? 24 : 14)));
    }

    private @Nullable Integer limit() {
        return dice.oneIn(limitOneIn) ? dice.between(1, 8) : null;
    }

    private long start(long now) {
        return dice.oneIn(3) ? now - dice.millis(20) : now + dice.millis(dice.pick(List.of(3, 15, 60)));
    }

    /** On a line with settings, more periods have an end, and it comes sooner. */
    private Pace withRate(Pace pace, long now) {
        long from = Math.max(now, Objects.requireNonNullElse(pace.start(), now));
        return switch (dice.between(0, settings == null ? 4 : 8)) {
            case 0 -> pace.withRate(null, null);
            case 1, 2 -> pace.withRate(new Ratio(dice.pick(TAKT_MICROS), 1000), null);
            case 3, 4 -> pace.withRate(null, from - 2000 + dice.millis(60));
            default -> pace.withRate(null, from + dice.millis(12));
        };
    }

    private List<Pace.Break> breaks(long now) {
        List<Pace.Break> breaks = new ArrayList<>();
        for (int left = dice.between(1, 3); left > 0; left--) {
            long start = now - 5000 + dice.millis(40);
            breaks.add(new Pace.Break(start, start + Math.max(1, dice.millis(12))));
        }
        return breaks;
    }
}
