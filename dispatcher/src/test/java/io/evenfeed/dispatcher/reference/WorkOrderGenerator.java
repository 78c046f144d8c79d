package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Input.Order;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns a history's orders into orders of work orders. Most change one thing in the period's last list. */
final class WorkOrderGenerator {
    private final Dice dice;
    private final List<String> products;
    private final Map<String, List<WorkOrder>> lastLists = new HashMap<>();
    private int ids;
    private int serials;

    WorkOrderGenerator(Dice dice, List<String> products) {
        this.dice = dice;
        this.products = products;
    }

    /** The same input with one work order for each count. A whole order lists every product, so that equal counts are equal lists. */
    static Input inPlaceOfCounts(Input input) {
        if (input instanceof Order order) {
            return new Input.Listed(order, forCounts(order, HistoryGenerator.PRODUCTS), false);
        } else if (input instanceof Input.Merge merge
                && !merge.changes().counts().isEmpty()) {
            return new Input.Listed(
                    merge.changes(),
                    forCounts(merge.changes(), merge.changes().counts().keySet()),
                    true,
                    merge.givesBreaks());
        }
        return input;
    }

    /** Mostly an id that has been ordered. */
    String someId() {
        return "w" + dice.between(1, ids + (ids == 0 || dice.oneIn(10) ? 1 : 0));
    }

    String someSerial() {
        return "s" + dice.between(1, Math.max(1, serials));
    }

    Input.Listed whole(Order order, long now) {
        List<WorkOrder> items = new ArrayList<>(lastLists.getOrDefault(order.period(), List.of()));
        if (items.isEmpty()) {
            for (int left = dice.between(1, 5); left > 0; left--) {
                items.add(fresh(now));
            }
        } else {
            change(items, now);
        }
        lastLists.put(order.period(), items);
        return new Input.Listed(order, List.copyOf(items), false);
    }

    Input.Listed merge(Order changes, long now) {
        List<WorkOrder> known = lastLists.getOrDefault(changes.period(), List.of());
        List<WorkOrder> items = new ArrayList<>();
        for (int left = dice.oneIn(4) ? 2 : 1; left > 0; left--) {
            WorkOrder old = known.isEmpty() || dice.oneIn(4) ? null : dice.pick(known);
            items.add(old == null ? fresh(now) : changed(WorkOrder.named(old.id()), old, now));
        }
        return new Input.Listed(changes, items, true);
    }

    private static List<WorkOrder> forCounts(Order order, Collection<String> products) {
        return products.stream()
                .map(product -> WorkOrder.named("of-" + product)
                        .withProduct(product)
                        .withQuantity(order.counts().getOrDefault(product, 0)))
                .toList();
    }

    private void change(List<WorkOrder> items, long now) {
        int at = dice.between(0, items.size() - 1);
        WorkOrder old = items.get(at);
        switch (dice.between(0, 11)) {
            case 0, 1 -> items.add(at, fresh(now));
            case 2 -> {
                if (items.size() > 1) {
                    items.remove(at);
                }
            }
            case 3 -> items.set(at, old.withId("w" + ++ids));
            case 4 -> Collections.swap(items, 0, at);
            case 5, 6 -> {
                // The list is sent again as it was.
            }
            default -> items.set(at, changed(old, old, now));
        }
    }

    private WorkOrder changed(WorkOrder item, WorkOrder old, long now) {
        return switch (dice.between(0, 9)) {
            case 0 -> item.withQuantity(0);
            case 1, 2, 3 -> item.withQuantity(dice.between(1, 6));
            case 4, 5 -> item.withSerials(otherSerials(old.listedSerials()));
            case 6, 7 -> withSomeUrgency(item, now);
            case 8 -> item.withAttributes(attributes());
            default -> item.withProduct(dice.pick(products));
        };
    }

    private WorkOrder fresh(long now) {
        WorkOrder item = WorkOrder.named(ids > 0 && dice.oneIn(20) ? someId() : "w" + ++ids)
                .withProduct(dice.pick(products));
        if (!dice.oneIn(4)) {
            item = item.withSerials(
                    Stream.generate(this::serial).limit(dice.between(1, 5)).toList());
        }
        item = item.withQuantity(dice.oneIn(2) ? null : dice.between(1, 4));
        return withSomeUrgency(item.withAttributes(dice.oneIn(2) ? attributes() : Map.of()), now);
    }

    private List<String> otherSerials(List<String> old) {
        List<String> changed = new ArrayList<>(old);
        if (!changed.isEmpty() && dice.oneIn(2)) {
            changed.remove(dice.between(0, changed.size() - 1));
        }
        if (changed.isEmpty() || dice.oneIn(2)) {
            changed.add(dice.between(0, changed.size()), dice.oneIn(3) ? someSerial() : serial());
        }
        return changed;
    }

    /** Now and then it is one that was ordered before. */
    private String serial() {
        return dice.oneIn(60) ? someSerial() : "s" + ++serials;
    }

    private WorkOrder withSomeUrgency(WorkOrder item, long now) {
        return item.withUrgency(
                dice.oneIn(2) ? dice.between(-1, 1) : null, dice.oneIn(2) ? now + dice.millis(20) : null);
    }

    private Map<String, String> attributes() {
        return Map.of(dice.pick(List.of("colour", "trim")), dice.pick(List.of("red", "blue")));
    }
}
