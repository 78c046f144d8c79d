package io.evenfeed.bench.rules.days;

import io.evenfeed.model.cycle.Counts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One instance to solve.
 *
 * @param reference a known result to compare with
 * @param publishedBest the fewest violations that have been published
 */
public record Day(
        String set,
        String name,
        Counts counts,
        List<Ratio> ratios,
        @Nullable Score reference,
        @Nullable Long publishedBest) {
    public Day {
        ratios = List.copyOf(ratios);
    }

    /** A day without known results. */
    public static Day of(String name, Counts counts, List<Ratio> ratios) {
        return new Day("generated", name, counts, ratios, null, null);
    }
}
