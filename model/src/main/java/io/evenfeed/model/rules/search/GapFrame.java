package io.evenfeed.model.rules.search;

import io.evenfeed.model.cycle.Trace;
import java.util.HashMap;
import java.util.Map;

/**
 * What lies round the units that a search may move, as far as their gaps depend on it. Positions count from the first of
 * those units.
 *
 * @param cycleLength how many units the whole period has
 * @param fixed by product. The units of any other product only follow each other, round the cycle.
 */
public record GapFrame(int cycleLength, Map<String, Neighbours> fixed) {
    /** The positions of the unit before a product's first and of the unit after its last. */
    public record Neighbours(int before, int after) {}

    /** For so many {@code units} that finish a period. */
    public static GapFrame behind(Trace earlier, int units) {
        Map<String, Neighbours> fixed = new HashMap<>();
        earlier.tracks()
                .forEach((product, track) ->
                        fixed.put(product, new Neighbours(track.last() - earlier.units(), track.first() + units)));
        return new GapFrame(earlier.units() + units, Map.copyOf(fixed));
    }
}
