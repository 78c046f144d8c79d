package io.evenfeed.dispatcher.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The units that one period has taken over or given up, one by one. */
final class Books {
    /** A unit that was left at an end. It knows the period that ordered it. */
    record Leftover(Period origin, String product) {}

    /** Those carried in that are still to go, in the order in which they go. */
    final List<Leftover> waiting = new ArrayList<>();

    final List<Leftover> built = new ArrayList<>();
    final List<Leftover> carriedIn = new ArrayList<>();
    final List<Leftover> carriedOut = new ArrayList<>();
    final List<Leftover> dropped = new ArrayList<>();

    /** Those carried out or dropped that came straight from this period's order. */
    final List<Leftover> ownGivenUp = new ArrayList<>();

    /** The dropped ones among them. */
    final List<Leftover> ownDropped = new ArrayList<>();

    static Map<String, Integer> tally(List<Leftover> units) {
        return Tally.of(units.stream().map(Leftover::product).toList());
    }

    /** The units of one order stay together. */
    void takeOver(Leftover unit) {
        int last = waiting.stream().map(Leftover::origin).toList().lastIndexOf(unit.origin());
        waiting.add(last < 0 ? waiting.size() : last + 1, unit);
        carriedIn.add(unit);
    }

    /** Of each product, the carried units go first. */
    void noteRelease(String product) {
        waiting.stream()
                .filter(unit -> unit.product().equals(product))
                .findFirst()
                .ifPresent(unit -> {
                    waiting.remove(unit);
                    built.add(unit);
                });
    }
}
