package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequence;
import io.evenfeed.model.sequencing.Sequencer;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A period's units from first to last. It changes only when the period is disturbed, never as units are released.
 *
 * @param before the units that had been released when the plan was made
 * @param latest the last few of those, for the monitor
 * @param rest the units that follow them
 * @param held products that must wait; their units come last
 * @param searchAt for a draft, when its search may begin; else {@link LineState#NEVER}
 */
public record Plan(Trace before, List<String> latest, Planned rest, Set<String> held, long searchAt) {
    /** How many units the monitor shows on either side of the present. */
    static final int SHOWN = 24;

    /** The plan of a period that has released nothing. One that is proven needs no search. */
    static Plan whole(Planned planned, long searchAt) {
        return new Plan(Trace.EMPTY, List.of(), planned, Set.of(), planned.proven() ? LineState.NEVER : searchAt);
    }

    boolean isDraft() {
        return searchAt != LineState.NEVER;
    }

    /** The plan that keeps the first {@code released} units and then makes up {@code needed}: this one, if it does. */
    Plan adjusted(int released, Counts needed, Set<String> heldBranches, long nextSearchAt) {
        Counts done = counts(released);
        Counts left = needed.beyond(done).withoutZeros();
        Set<String> waiting = among(left, heldBranches);
        if (waiting.equals(held) && left.equals(counts(units()).beyond(done).withoutZeros())) {
            return this;
        }
        if (released == 0 && waiting.isEmpty() && nextSearchAt != LineState.NEVER) {
            return whole(Sequencer.draft(left), nextSearchAt);
        }
        Trace trace = trace(released);
        return new Plan(trace, upTo(released), Sequencer.rest(trace, left, waiting), waiting, LineState.NEVER);
    }

    /** Those of the held branches that have units left once {@code released} are out. */
    Set<String> waiting(int released, Set<String> heldBranches) {
        return among(counts(units()).beyond(counts(released)), heldBranches);
    }

    int units() {
        return before.units() + sequence().length();
    }

    /** The position at which the held units begin. */
    int releasable() {
        int waiting = 0;
        if (!held.isEmpty()) {
            Counts planned = sequence().counts(sequence().length());
            waiting = held.stream().mapToInt(planned::get).sum();
        }
        return units() - waiting;
    }

    /** The counts of the first {@code units} units, which include all of {@link #before}. */
    Counts counts(int units) {
        return sequence().counts(units - before.units()).plus(before.counts());
    }

    Trace trace(int units) {
        return before.then(sequence().trace(units - before.units()));
    }

    Figures figures() {
        return trace(units()).figures(rest.proven());
    }

    List<String> upTo(int position) {
        List<String> units = new ArrayList<>(latest);
        units.addAll(between(Math.max(before.units(), position - SHOWN), position));
        return List.copyOf(units.subList(Math.max(0, units.size() - SHOWN), units.size()));
    }

    List<String> between(int from, int to) {
        List<String> units = new ArrayList<>();
        PrimitiveIterator.OfInt indexes = sequence().indexesFrom(from - before.units());
        for (int position = from; position < to; position++) {
            units.add(sequence().products().get(indexes.nextInt()));
        }
        return units;
    }

    Sequence sequence() {
        return rest.sequence();
    }

    private static Set<String> among(Counts left, Set<String> products) {
        return products.stream().filter(product -> left.get(product) > 0).collect(Collectors.toUnmodifiableSet());
    }
}
