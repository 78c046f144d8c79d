package io.evenfeed.model.line.demand;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.line.state.Carryover;
import io.evenfeed.model.line.state.Carryover.GivenUp;
import io.evenfeed.model.line.state.Carryover.Lot;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.PlainUnits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves the plain units that are open at a period's end. They stay in the books of the period that gave them up, so a repeat or
 * an amendment of its order does not ask for them again. They also remember their order, so that a cut can find them.
 */
public final class CarriedUnits {

    /** Past this many orders in one period, the oldest units lose their origin and no cut can cancel them. */
    private static final int MOST_LOTS = 64;

    /** The same holds past this many counts in all lots, which bounds the work for every step of the period. */
    private static final int MOST_COUNTS = 4 * Limits.PRODUCTS;

    /** Bounds the work for a cut. Carried units wait in the first periods, unless an order has overtaken them. */
    private static final int QUEUED_PERIODS_SEARCHED = 64;

    private CarriedUnits() {}

    /** The period once all that it has open is carried, or else dropped. Its announced units stay. */
    public static Period givenUp(Period period, boolean carried) {
        PlainUnits plain = period.plain();
        Carryover books = period.carryover().asOf(plain.released());
        Counts foreign = books.asOf(plain.taken()).inLots();
        Counts own = plain.open().beyond(foreign).withoutZeros();
        List<Lot> announced = books.firstLots(plain.frozen());
        return period.with(new Carryover(
                announced,
                announced.isEmpty() ? Counts.NONE : plain.released().withoutZeros(),
                books.built(),
                plus(books.foreign(), foreign, carried),
                plus(books.own(), own, carried)));
    }

    /**
     * The next period with all that the ended one has open.
     *
     * @throws Refusal if it cannot hold them
     */
    public static Period joined(Period ended, Period next) {
        Carryover given = ended.carryover().asOf(ended.plain().taken());
        List<Lot> arriving = new ArrayList<>(given.lots());
        arriving.add(new Lot(
                ended.key().number(),
                ended.plain().open().beyond(given.inLots()).withoutZeros()));

        Counts released = next.plain().released();
        Carryover books = next.carryover().asOf(released);
        KnownProducts products = KnownProducts.of(next);
        Map<Long, Counts> byOrigin = new LinkedHashMap<>();
        books.lots().forEach(lot -> byOrigin.put(lot.origin(), lot.units()));
        arriving.forEach(lot -> byOrigin.merge(lot.origin(), products.spell(lot.units(), Map.of()), Counts::plus));
        List<Lot> lots = new ArrayList<>();
        byOrigin.forEach((origin, units) -> lots.add(new Lot(origin, units)));
        lots.removeIf(lot -> lot.units().total() == 0);
        while (lots.size() > MOST_LOTS
                || (lots.size() > 1
                        && lots.stream().mapToInt(lot -> lot.units().variety()).sum() > MOST_COUNTS)) {
            lots.set(0, new Lot(0, lots.get(0).units().plus(lots.remove(1).units())));
        }
        Period joined = next.with(books.withLots(lots, released));
        PeriodLimits.check(joined, Counts.NONE);
        return joined;
    }

    /** Whether units of this period's order still wait in another period. */
    static boolean areWaiting(Period origin, PendingChanges line) {
        if (!NamedCarry.holdersOf(origin, line).isEmpty()) {
            return true;
        }
        return origin.carryover().own().carried().total() > 0
                && line.periods().nearest(QUEUED_PERIODS_SEARCHED).stream()
                        .map(line.periods()::get)
                        .flatMap(
                                holder -> holder.carryover().asOf(holder.plain().released()).lots().stream())
                        .anyMatch(lot -> lot.origin() == origin.key().number());
    }

    /** What a cut takes from an order comes first off its shortfall, and then off its carried units that still wait. */
    static void followCut(String name, PendingChanges line) {
        Period cut = line.periods().get(name);
        GivenUp own = cut.carryover().own();
        Counts surplus = own.all().total() == 0 ? Counts.NONE : cut.plain().surplus();
        if (surplus.total() == 0) {
            return;
        }
        Counts wanted = surplus.beyond(own.dropped()).combine(own.carried(), Math::min);
        Counts cancelled = Counts.NONE;
        for (String holder : line.periods().nearest(QUEUED_PERIODS_SEARCHED)) {
            cancelled = cancelled.plus(
                    cancelIn(line.periods().get(holder), cut.key().number(), wanted.beyond(cancelled), line));
        }
        GivenUp left = new GivenUp(
                own.carried().beyond(cancelled).withoutZeros(),
                own.dropped().beyond(surplus).withoutZeros());
        Period period = line.periods().get(name);
        line.periods().put(period.with(period.carryover().withOwn(left)));
    }

    /** Returns the units that it found, in the spelling of {@code wanted}. */
    private static Counts cancelIn(Period holder, long origin, Counts wanted, PendingChanges line) {
        Counts released = holder.plain().released();
        Carryover books = holder.carryover().asOf(released);
        List<Lot> lots = new ArrayList<>(books.lots());
        int index = lots.stream().map(Lot::origin).toList().indexOf(origin);
        if (index < 0 || wanted.total() == 0) {
            return Counts.NONE;
        }
        KnownProducts products = KnownProducts.of(holder);
        Map<String, Integer> waiting = new HashMap<>(lots.get(index).units().asMap());
        Map<String, Integer> found = new HashMap<>();
        wanted.asMap().forEach((product, count) -> {
            String spelled = products.spell(product, Map.of());
            int had = waiting.getOrDefault(spelled, 0);
            found.put(product, Math.min(count, had));
            waiting.put(spelled, Math.max(0, had - count));
        });
        lots.set(index, new Lot(origin, Counts.of(waiting).withoutZeros()));
        lots.removeIf(lot -> lot.units().total() == 0);
        line.periods().put(holder.with(books.withLots(lots, released)));
        return Counts.of(found);
    }

    private static GivenUp plus(GivenUp before, Counts units, boolean carried) {
        return carried
                ? new GivenUp(before.carried().plus(units), before.dropped())
                : new GivenUp(before.carried(), before.dropped().plus(units));
    }
}
