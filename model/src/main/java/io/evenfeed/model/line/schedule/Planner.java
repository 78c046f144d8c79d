package io.evenfeed.model.line.schedule;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.RecentUnits;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one way into planning. A first plan, an amendment, scrap, a hold and a resume are the same call.
 *
 * <pre>
 * released │ announced │ rush │ free units, planned to be even │ held products │ parked
 * </pre>
 */
final class Planner {
    private Planner() {}

    /** Whether the plan has exactly what is open, with the rush units first and the held ones last. */
    static boolean isCurrent(Period period, Set<String> held, OpenUnits named) {
        Plan plan = period.plan();
        int frontier = period.progress().frontier();
        Counts open = period.open();
        return held.equals(plan.held())
                && open.equals(
                        plan.counts(plan.units()).beyond(plan.counts(frontier)).withoutZeros())
                && plan.heldUnits() == heldUnits(open, held, named)
                && plan.parkedUnits() == named.parked().size()
                && hasAt(plan, frontier, named.rush())
                && hasAt(plan, plan.units() - plan.parkedUnits(), named.parked());
    }

    /**
     * The plan for the period's open units. For an undisturbed period it is ESA's cycle, or for more than two products a
     * draft that a search will replace.
     *
     * @param held those of the products that are to come last
     * @param searchFrom when a draft's search may begin, or null if the line cannot wait for one
     */
    static Plan plan(Period period, Set<String> held, OpenUnits named, @Nullable Instant searchFrom) {
        Plan.History history = period.plan().historyAt(period.progress().units());
        Counts open = period.open();
        List<String> first = UnitList.joined(announced(period), OpenUnits.productsOf(named.rush()));
        if (history.trace().units() == 0
                && first.isEmpty()
                && held.isEmpty()
                && named.parked().isEmpty()
                && searchFrom != null) {
            Planned draft = Sequencer.draft(open);
            return new Plan(history, draft, held, draft.proven() ? null : searchFrom);
        }
        Counts free = open.beyond(NamedUnit.countsOf(UnitList.joined(named.rush(), named.parked())))
                .withoutZeros();
        Planned rest = Sequencer.rest(
                history.trace().then(traceOf(first)),
                free,
                Set.copyOf(free.only(held::contains).products()));
        return new Plan(
                history,
                between(first, rest, OpenUnits.productsOf(named.parked())),
                held,
                null,
                0,
                heldUnits(open, held, named),
                named.parked().size(),
                null);
    }

    /**
     * The period's plan, with its open units reordered to follow the line's feed up to {@code seq}.
     *
     * @param ahead the period as it will be once the frozen zone is released
     */
    @SuppressWarnings("ReferenceEquality") // A sequence that is kept stays the same object.
    static Plan join(Period period, Period ahead, RecentUnits recent, long seq) {
        Plan plan = period.plan();
        int frontier = period.progress().frontier();
        Trace taken = plan.trace(frontier);
        Planned rest = openPart(period, taken);
        Counts free = period.open().only(product -> !plan.held().contains(product));
        Planned joined = Sequencer.join(taken, rest, plan.held(), recent.spacings(ahead, free, seq));
        if (joined == rest && ahead.progress().lastSeq() == seq) {
            return plan.joinedBehind(seq - frontier);
        }
        return new Plan(
                plan.historyAt(period.progress().units()),
                between(announced(period), joined, List.of()),
                plan.held(),
                null,
                seq - frontier,
                plan.heldUnits(),
                0,
                null);
    }

    /** A listed plan keeps its order, which a search may have found. A grammar cannot be cut, and is cheap to plan anew. */
    private static Planned openPart(Period period, Trace taken) {
        Plan plan = period.plan();
        int from = taken.units() - plan.sequenceStart();
        if (from == 0) {
            return plan.rest();
        }
        if (plan.sequence() instanceof Grammar) {
            return Sequencer.rest(taken, period.open(), plan.held());
        }
        PrimitiveIterator.OfInt indexes = plan.sequence().indexesFrom(from);
        int[] units = new int[period.openUnits()];
        Arrays.setAll(units, position -> indexes.nextInt());
        return new Planned(
                new Listed(plan.sequence().products(), units), plan.rest().proven());
    }

    private static Planned between(List<String> first, Planned rest, List<String> last) {
        return first.isEmpty() && last.isEmpty()
                ? rest
                : new Planned(Concatenation.of(first, rest.sequence(), last), false);
    }

    private static List<String> announced(Period period) {
        return period.plan()
                .between(period.progress().units(), period.progress().frontier());
    }

    private static int heldUnits(Counts open, Set<String> held, OpenUnits named) {
        return open.only(held::contains).total()
                + (int) named.parked().stream()
                        .filter(unit -> !held.contains(unit.product()))
                        .count();
    }

    private static boolean hasAt(Plan plan, int position, List<NamedUnit> units) {
        return units.isEmpty()
                || plan.between(position, position + units.size()).equals(OpenUnits.productsOf(units));
    }

    private static Trace traceOf(List<String> units) {
        List<String> products = units.stream().distinct().toList();
        int[] indexes = units.stream().mapToInt(products::indexOf).toArray();
        return Trace.of(products, indexes.length, position -> indexes[position]);
    }
}
