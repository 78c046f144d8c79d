package io.evenfeed.model.line.state;

import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Sequence;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * Says which period released the units from {@code firstSeq} on. So an event needs only a {@code seq}, though no unit
 * has a row.
 *
 * @param number that of the period
 * @param position that of the first unit
 * @param products of the units, once the period's own plan no longer has them
 */
public record PastRun(
        long firstSeq,
        String period,
        long number,
        int position,
        @Nullable Products products,
        Instant writtenAt) {

    /** The {@code units} of a sequence, from the index {@code from} on. */
    public record Products(Sequence sequence, int from, int units) {

        /** A grammar is small, and is kept whole. Of a list only the units in question are kept. */
        static Products of(Sequence sequence, int from, int units) {
            if (sequence instanceof Grammar) {
                return new Products(sequence, from, units);
            }
            PrimitiveIterator.OfInt indexes = sequence.indexesFrom(from);
            Map<String, Integer> used = new LinkedHashMap<>();
            int[] kept = new int[units];
            Arrays.setAll(
                    kept,
                    unit -> used.computeIfAbsent(sequence.products().get(indexes.nextInt()), first -> used.size()));
            return new Products(new Listed(List.copyOf(used.keySet()), kept), 0, units);
        }
    }
}
