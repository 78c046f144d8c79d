package io.evenfeed.model.line.state;

import java.util.ArrayList;
import java.util.List;

/** The units that are announced and not yet released, in order. Each period's plan says which units they are. */
public record Zone(List<Run> runs) {
    public static final Zone NONE = new Zone(List.of());

    /** The zone stops short of its size where it would change its period more often than this. */
    public static final int MOST_RUNS = 256;

    /** Consecutive units of one period. */
    public record Run(String period, int units) {}

    public boolean isEmpty() {
        return runs.isEmpty();
    }

    public int units() {
        return runs.stream().mapToInt(Run::units).sum();
    }

    public int unitsOf(String period) {
        return runs.stream()
                .filter(run -> run.period().equals(period))
                .mapToInt(Run::units)
                .sum();
    }

    public Run head() {
        return runs.get(0);
    }

    public Run tail() {
        return runs.get(runs.size() - 1);
    }

    public Zone plus(String period, int units) {
        List<Run> more = new ArrayList<>(runs);
        int before = !isEmpty() && tail().period().equals(period)
                ? more.remove(more.size() - 1).units()
                : 0;
        more.add(new Run(period, before + units));
        return new Zone(List.copyOf(more));
    }

    /** After so many units of the first run are released. */
    public Zone afterRelease(int units) {
        List<Run> rest = new ArrayList<>(runs.subList(1, runs.size()));
        if (units < head().units()) {
            rest.add(0, new Run(head().period(), head().units() - units));
        }
        return new Zone(List.copyOf(rest));
    }

    public Zone first(int units) {
        Zone kept = NONE;
        int left = units;
        for (Run run : runs) {
            if (left > 0) {
                kept = kept.plus(run.period(), Math.min(left, run.units()));
            }
            left -= run.units();
        }
        return kept;
    }

    /** The place in the zone, from 0, of the period's announced unit with this index. */
    public int placeOf(String period, int index) {
        int place = 0;
        int left = index;
        for (Run run : runs) {
            if (run.period().equals(period)) {
                if (left < run.units()) {
                    return place + left;
                }
                left -= run.units();
            }
            place += run.units();
        }
        throw new IllegalArgumentException("period " + period + " has no announced unit " + index);
    }
}
