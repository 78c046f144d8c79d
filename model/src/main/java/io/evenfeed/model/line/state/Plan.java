package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequence;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A period's units from first to last: a summary of those released before it was made, and a sequence for the rest. It
 * changes only when the period is disturbed, never as units are released.
 *
 * @param held products that must wait; their units come last
 * @param searchFrom for a draft, when its search may begin; else null
 * @param joinedBehind how many units of other periods the line had released when this plan was joined to them; else 0
 * @param heldUnits how many units at the end must wait: those of the held products, and then the parked ones
 * @param parkedUnits how many of them belong to held work orders
 * @param ruling null unless the plan has been looked at under sequence rules
 */
public record Plan(
        History history,
        Planned rest,
        Set<String> held,
        @Nullable Instant searchFrom,
        long joinedBehind,
        int heldUnits,
        int parkedUnits,
        @Nullable Ruling ruling) {
    /** How many units the monitor shows on either side of the present. */
    public static final int UNITS_SHOWN = 24;

    static final Plan NONE = new Plan(History.NONE, Sequencer.draft(Counts.NONE), Set.of(), null);

    /**
     * Units that have been released.
     *
     * @param latest the last few of them, oldest first
     */
    public record History(Trace trace, List<String> latest) {
        public static final History NONE = new History(Trace.EMPTY, List.of());
    }

    /** A plan for the period alone, with no announced, expedited or parked units. */
    public Plan(History history, Planned rest, Set<String> held, @Nullable Instant searchFrom) {
        this(
                history,
                rest,
                held,
                searchFrom,
                0,
                held.isEmpty()
                        ? 0
                        : rest.sequence()
                                .counts(rest.sequence().length())
                                .only(held::contains)
                                .total(),
                0,
                null);
    }

    public Plan joinedBehind(long units) {
        return new Plan(history, rest, held, searchFrom, units, heldUnits, parkedUnits, null);
    }

    /** The same units in another order, which has yet to be looked at under the rules. */
    public Plan with(Planned reordered) {
        return new Plan(history, reordered, held, searchFrom, joinedBehind, heldUnits, parkedUnits, null);
    }

    public Plan with(@Nullable Ruling other) {
        return new Plan(history, rest, held, searchFrom, joinedBehind, heldUnits, parkedUnits, other);
    }

    /** The summary of the first {@code units} units. */
    public History historyAt(int units) {
        return new History(trace(units), latestBefore(units));
    }

    public boolean isDraft() {
        return searchFrom != null;
    }

    /** Whether a search may still change the order of its units. */
    public boolean isProvisional() {
        return isDraft() || (ruling != null && ruling.search() != null);
    }

    /** The position from which units must wait, for a search or because they are held. */
    public int readyUpTo() {
        Ruling.Search search = ruling == null ? null : ruling.search();
        return isDraft() ? 0 : search != null && search.waitUntil() != null ? search.from() : heldFrom();
    }

    /** The first few rules whose violations are shown at this position. */
    public List<String> rulesBrokenAt(int position) {
        return ruling == null ? List.of() : ruling.brokenAt(position);
    }

    /** The position at which the sequence begins. */
    public int sequenceStart() {
        return history.trace().units();
    }

    public int units() {
        return sequenceStart() + sequence().length();
    }

    /** The position at which the held units begin. */
    public int heldFrom() {
        return units() - heldUnits;
    }

    /** The counts of the first {@code units} units, which include all of the history. */
    public Counts counts(int units) {
        return sequence().counts(units - sequenceStart()).plus(history.trace().counts());
    }

    public Trace trace(int units) {
        return history.trace().then(sequence().trace(units - sequenceStart()));
    }

    /** The least variance does not make a plan optimal that breaks a rule. */
    public Figures figures() {
        Figures figures = trace(units()).figures(rest.proven());
        return ruling == null || !ruling.hasViolations()
                ? figures
                : new Figures(figures.variance(), figures.lowerBound(), rest.proven(), figures.maxDeviation());
    }

    /** The last few units before this position, oldest first. */
    public List<String> latestBefore(int position) {
        List<String> units = new ArrayList<>(history.latest());
        units.addAll(between(Math.max(sequenceStart(), position - UNITS_SHOWN), position));
        return List.copyOf(units.subList(Math.max(0, units.size() - UNITS_SHOWN), units.size()));
    }

    public List<String> between(int from, int to) {
        List<String> units = new ArrayList<>();
        PrimitiveIterator.OfInt indexes = sequence().indexesFrom(from - sequenceStart());
        for (int position = from; position < to; position++) {
            units.add(sequence().products().get(indexes.nextInt()));
        }
        return units;
    }

    public Sequence sequence() {
        return rest.sequence();
    }
}
