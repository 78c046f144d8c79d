package io.evenfeed.model.line.rules;

import io.evenfeed.model.rules.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Carries the order that a search once found over to a replan. One scrapped unit then costs one unit's violations, and
 * not the work of the whole search.
 */
public final class EarlierOrder {
    private record Wish(double position, Place place) {}

    private EarlierOrder() {}

    /**
     * The {@code fresh} places, with their units in the {@code earlier} order. Units that are no longer wanted leave it
     * evenly, and new ones join it where they stand among the fresh places.
     */
    public static List<Place> keptFor(List<Place> fresh, List<Unit> earlier) {
        Map<Unit, List<Integer>> had = indexesOf(earlier);
        List<Wish> wishes = new ArrayList<>();
        indexesOf(Place.units(fresh)).forEach((unit, indexes) -> {
            List<Integer> old = had.getOrDefault(unit, List.of());
            List<Double> positions = new ArrayList<>();
            evenly(Math.min(old.size(), indexes.size()), old)
                    .forEach(index -> positions.add((index + 0.5) / earlier.size()));
            evenly(indexes.size() - positions.size(), indexes)
                    .forEach(index -> positions.add((index + 0.5) / fresh.size()));
            positions.sort(null);
            for (int copy = 0; copy < indexes.size(); copy++) {
                wishes.add(new Wish(positions.get(copy), fresh.get(indexes.get(copy))));
            }
        });
        return wishes.stream()
                .sorted(Comparator.comparingDouble(Wish::position))
                .map(Wish::place)
                .toList();
    }

    private static Map<Unit, List<Integer>> indexesOf(List<Unit> units) {
        Map<Unit, List<Integer>> indexes = new LinkedHashMap<>();
        for (int index = 0; index < units.size(); index++) {
            indexes.computeIfAbsent(units.get(index), first -> new ArrayList<>())
                    .add(index);
        }
        return indexes;
    }

    private static List<Integer> evenly(int count, List<Integer> of) {
        List<Integer> chosen = new ArrayList<>();
        for (int pick = 0; pick < count; pick++) {
            chosen.add(of.get((int) ((2L * pick + 1) * of.size() / (2L * count))));
        }
        return chosen;
    }
}
