package io.evenfeed.model.line.rules;

import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.sequencing.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * A place in a period's plan, with the unit that has it.
 *
 * @param period the period's number
 * @param named null for a plain unit
 */
public record Place(
        long period, int position, Unit unit, @Nullable NamedUnit named) {
    /** The places from one position up to, but not at, another. The period's plan still has them. */
    public static List<Place> between(int from, int to, Period period, UnitList list, PeriodRules rules) {
        return read(period.plan().sequence(), from - period.plan().sequenceStart(), from, to, period, list, rules);
    }

    public static List<Unit> units(List<Place> places) {
        return places.stream().map(Place::unit).toList();
    }

    /** The same, where {@code sequence} has the product of the first place at {@code index}. */
    static List<Place> read(
            Sequence sequence, int index, int from, int to, Period period, UnitList list, PeriodRules rules) {
        List<Place> places = new ArrayList<>();
        PrimitiveIterator.OfInt indexes = sequence.indexesFrom(index);
        for (int position = from; position < to; position++) {
            NamedUnit named = list.placed().at(position);
            Unit unit = rules.unit(sequence.products().get(indexes.nextInt()), named);
            places.add(new Place(period.key().number(), position, unit, named));
        }
        return places;
    }
}
