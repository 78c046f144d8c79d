package io.evenfeed.dispatcher.reference;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every unit of a line with work orders or a frozen zone, one by one. It knows which period comes next and which unit
 * gets a product's place. It leaves to the product when a unit goes, and which product comes next in a disturbed period.
 */
final class Ledger {
    /** A unit that has its {@code seq}, because it is announced or released. A plain unit has no {@code named}. */
    record Place(
            int seq,
            LedgerPeriod period,
            int position,
            String product,
            int ordinal,
            @Nullable NamedUnit named) {}

    final LedgerRules rules;
    final Configuration configuration = new Configuration(new Rules());
    final List<LedgerPeriod> periods = new ArrayList<>();

    /** A unit that is ordered or carried is added at the end. */
    final List<NamedUnit> named = new ArrayList<>();

    /** The released units, and then the announced ones. */
    final List<Place> places = new ArrayList<>();

    final List<Unit> released = new ArrayList<>();

    /** What the last input has taken out of the zone. */
    final List<Place> withdrawn = new ArrayList<>();

    /** The seq of each unit that is completed, scrapped or cleared. */
    final Set<Integer> gone = new HashSet<>();

    final Set<Integer> scrapped = new HashSet<>();
    final Set<String> heldBranches = new TreeSet<>();
    final Set<String> heldWorkOrders = new TreeSet<>();
    final LedgerDemand demand = new LedgerDemand(this);
    final LedgerQueue queue = new LedgerQueue(this);
    boolean lineHeld;
    boolean hasHadWorkOrders;

    Ledger(LedgerRules rules) {
        this.rules = rules;
    }

    Optional<LedgerPeriod> find(String name) {
        return periods.stream().filter(period -> period.name().equals(name)).findAny();
    }

    int frozenUnits() {
        return requireNonNullElse(configuration.settings.frozenUnits(), 0);
    }

    List<Place> zone() {
        return List.copyOf(places.subList(released.size(), places.size()));
    }

    List<NamedUnit> namedIn(LedgerPeriod period, NamedUnit.State state) {
        return named.stream()
                .filter(unit -> unit.holder.equals(period) && unit.state == state)
                .toList();
    }

    Map<String, Integer> plainAnnounced(LedgerPeriod period) {
        return Tally.of(zone().stream()
                .filter(place -> place.period().equals(period) && place.named() == null)
                .map(Place::product)
                .toList());
    }

    Map<String, Integer> plainOpen(LedgerPeriod period) {
        Map<String, Integer> open = new TreeMap<>(period.plain.left());
        plainAnnounced(period).forEach((product, count) -> open.merge(product, -count, Integer::sum));
        return Tally.positive(open);
    }

    /** The open and the announced units. */
    Map<String, Integer> left(LedgerPeriod period) {
        return Tally.sum(
                period.plain.left(),
                products(named.stream().filter(unit -> unit.holder.equals(period) && unit.isLeft())));
    }

    boolean hasOpenUnits(LedgerPeriod period) {
        return !plainOpen(period).isEmpty()
                || !namedIn(period, NamedUnit.State.OPEN).isEmpty();
    }

    /** The products that have an open unit whose work order is not held. */
    Set<String> wantedProducts(LedgerPeriod period) {
        return Tally.sum(plainOpen(period), products(openAndNotHeld(period))).keySet();
    }

    /** Those of them whose branch is not held either. */
    Set<String> freeProducts(LedgerPeriod period) {
        Set<String> free = new TreeSet<>(wantedProducts(period));
        free.removeAll(heldBranches);
        return free;
    }

    boolean isHeld(Place place) {
        return heldBranches.contains(place.product())
                || (place.named() != null
                        && heldWorkOrders.contains(place.named().id()));
    }

    /** The expedited unit that has to be the period's next. */
    Optional<NamedUnit> rushUnit(LedgerPeriod period) {
        return openAndNotHeld(period)
                .filter(unit -> period.expedited.contains(unit.id()) && !heldBranches.contains(unit.product()))
                .min(rules.rushOrder(period.expedited).thenComparing(rules.placeOrder()));
    }

    /** Gives the next {@code seq} to the unit that has this product's next place. Plain units come before the period's own. */
    Place takePlace(LedgerPeriod period, String product) {
        boolean hasPlain = plainOpen(period).containsKey(product);
        NamedUnit unit = rushUnit(period)
                .or(() -> openAndNotHeld(period)
                        .filter(each -> each.product().equals(product) && (each.isCarried() || !hasPlain))
                        .min(Comparator.comparing((NamedUnit each) -> !each.isCarried())
                                .thenComparing(rules.placeOrder())))
                .orElse(null);
        List<String> before = places.stream()
                .filter(place -> place.period().equals(period))
                .map(Place::product)
                .toList();
        Place place = new Place(
                places.size() + 1,
                period,
                before.size() + 1,
                product,
                Collections.frequency(before, product) + 1,
                unit);
        places.add(place);
        if (unit != null) {
            unit.state = NamedUnit.State.ANNOUNCED;
            unit.seq = place.seq();
        }
        return place;
    }

    /** Releases the first unit that has a place. */
    void release(Unit unit) {
        Place place = places.get(released.size());
        released.add(unit);
        if (place.named() != null) {
            place.named().state = NamedUnit.State.RELEASED;
        } else {
            place.period().plain.units.add(unit);
            place.period().plain.books.noteRelease(unit.product());
        }
        queue.noteRelease(place.period());
    }

    static Map<String, Integer> products(Stream<NamedUnit> units) {
        return Tally.of(units.map(NamedUnit::product).toList());
    }

    private Stream<NamedUnit> openAndNotHeld(LedgerPeriod period) {
        return namedIn(period, NamedUnit.State.OPEN).stream().filter(unit -> !heldWorkOrders.contains(unit.id()));
    }
}
