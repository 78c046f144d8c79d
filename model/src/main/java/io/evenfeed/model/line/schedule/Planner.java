package io.evenfeed.model.line.schedule;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.RecentUnits;
import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Instant;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one way into planning. A first plan, an amendment, scrap, a hold and a resume are the same call. */
final class Planner {
    private Planner() {}

    /**
     * The plan in which {@code demand} follows {@code history}. With no history and no hold it is ESA's cycle, or for more
     * than two products a draft that a search will replace.
     *
     * @param held those of the products in demand that are to come last
     * @param searchFrom when a draft's search may begin, or null if the line cannot wait for one
     */
    static Plan plan(Plan.History history, Counts demand, Set<String> held, @Nullable Instant searchFrom) {
        if (history.trace().units() > 0 || !held.isEmpty() || searchFrom == null) {
            return new Plan(history, Sequencer.rest(history.trace(), demand, held), held, null);
        }
        Planned draft = Sequencer.draft(demand);
        return new Plan(history, draft, held, draft.proven() ? null : searchFrom);
    }

    /** The period's plan, with the units that are left reordered to follow the line's feed up to {@code seq}. */
    @SuppressWarnings("ReferenceEquality") // A sequence that is kept stays the same object.
    static Plan join(Period period, RecentUnits recent, long seq) {
        Plan plan = period.plan();
        int released = period.progress().units();
        Plan.History history = plan.historyAt(released);
        Planned rest = unreleased(period, history);
        Counts free = period.left().only(product -> !plan.held().contains(product));
        Planned joined = Sequencer.join(history.trace(), rest, plan.held(), recent.spacings(period, free, seq));
        return joined == rest && period.progress().lastSeq() == seq
                ? new Plan(plan.history(), plan.rest(), plan.held(), null, seq - released)
                : new Plan(history, joined, plan.held(), null, seq - released);
    }

    /** A listed plan keeps its order, which a search may have found. A grammar cannot be cut, and is cheap to plan anew. */
    private static Planned unreleased(Period period, Plan.History history) {
        Plan plan = period.plan();
        int from = history.trace().units() - plan.sequenceStart();
        if (from == 0) {
            return plan.rest();
        }
        if (plan.sequence() instanceof Grammar) {
            return Sequencer.rest(history.trace(), period.left(), plan.held());
        }
        PrimitiveIterator.OfInt indexes = plan.sequence().indexesFrom(from);
        int[] units = new int[period.unitsLeft()];
        Arrays.setAll(units, position -> indexes.nextInt());
        return new Planned(
                new Listed(plan.sequence().products(), units), plan.rest().proven());
    }
}
