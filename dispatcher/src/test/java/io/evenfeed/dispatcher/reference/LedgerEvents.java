package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Rejection.rejectIf;

import io.evenfeed.dispatcher.reference.Ledger.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the ledger takes line events. They have no {@code eventId}. The methods say whether the event was news. */
final class LedgerEvents {
    private static final String UNKNOWN_UNIT = "unknown-unit";

    /** An {@code arrived} event on a line with a frozen zone, and the highest {@code seq} that had arrived before it. */
    record Arrival(Place place, int highestBefore) {}

    final List<Arrival> arrivals = new ArrayList<>();

    /** The units that left the line by {@code cleared}. */
    final Set<Integer> cleared = new HashSet<>();

    private final Ledger ledger;
    private final TreeSet<Integer> arrived = new TreeSet<>(Set.of(0));

    LedgerEvents(Ledger ledger) {
        this.ledger = ledger;
    }

    String take(Input.Fact fact, long now) {
        if (fact instanceof Input.Configure configure) {
            rejectIf(Objects.equals(configure.settings().limit(), 0), "invalid-limit");
            return ledger.configuration.take(configure);
        }
        return isNews(fact, now) ? "accepted" : "duplicate";
    }

    private boolean isNews(Input.Fact fact, long now) {
        if (fact instanceof Input.UnitFact unit) {
            rejectIf(
                    unit.seq() > ledger.released.size() || unit.contradicts(ledger.released.get(unit.seq() - 1)),
                    UNKNOWN_UNIT);
            return report(unit.type(), unit.seq());
        } else if (fact instanceof Input.SerialFact unit) {
            return report(unit.type(), unit.seq() != null ? unit.seq() : seqOf(unit.serial()));
        } else if (fact instanceof Input.Cleared through) {
            rejectIf(through.seq() > ledger.released.size(), UNKNOWN_UNIT);
            IntStream.rangeClosed(1, through.seq())
                    .filter(seq -> !ledger.gone.contains(seq))
                    .forEach(cleared::add);
            return ledger.gone.addAll(cleared);
        } else if (fact instanceof Input.Thaw) {
            ledger.demand.withdrawFrom(ledger.released.size() + 1);
            return !ledger.withdrawn.isEmpty();
        } else if (fact instanceof Input.Hold hold) {
            return hold(hold.product(), true);
        } else if (fact instanceof Input.Resume resume) {
            return hold(resume.product(), false);
        }
        Input.WorkOrderFact event = (Input.WorkOrderFact) fact;
        if (event.type().equals("expedite")) {
            return expedite(event.id(), now);
        }
        boolean held = event.type().equals("hold");
        return ledger.hasHadWorkOrders ? hold(ledger.heldWorkOrders, event.id(), held) : hold(event.product(), held);
    }

    private boolean hold(@Nullable String product, boolean held) {
        if (product != null) {
            return hold(ledger.heldBranches, product, held);
        }
        boolean isNews = ledger.lineHeld != held;
        ledger.lineHeld = held;
        return isNews;
    }

    private boolean hold(Set<String> holds, String name, boolean held) {
        ledger.periods.forEach(period -> period.sequence = null);
        return held ? holds.add(name) : holds.remove(name);
    }

    /** If no period can go on, the units gather in the oldest period that has any of them. */
    private boolean expedite(String id, long now) {
        rejectIf(
                ledger.periods.stream().allMatch(period -> period.workOrder(id).isEmpty())
                        && ledger.named.stream().noneMatch(unit -> unit.id().equals(id)),
                "unknown-work-order");
        List<LedgerPeriod> holders = ledger.periods.stream()
                .filter(period -> !openUnits(period, id).isEmpty())
                .toList();
        if (holders.isEmpty()) {
            return false;
        }
        LedgerPeriod next = ledger.queue.next(now).orElse(holders.get(0));
        boolean isNews = !holders.equals(List.of(next)) || next.expedited.indexOf(id) != 0;
        holders.stream()
                .filter(holder -> !holder.equals(next))
                .forEach(holder -> ledger.queue.move(openUnits(holder, id), holder, next));
        if (next.expedited.indexOf(id) != 0) {
            next.expedited.removeIf(
                    other -> other.equals(id) || openUnits(next, other).isEmpty());
            next.expedited.add(0, id);
        }
        next.sequence = null;
        return isNews;
    }

    private boolean report(String type, int seq) {
        rejectIf(seq > ledger.released.size(), UNKNOWN_UNIT);
        Place place = ledger.places.get(seq - 1);
        if (type.equals("arrived")) {
            if (ledger.frozenUnits() > 0 && !arrived.contains(seq)) {
                arrivals.add(new Arrival(place, arrived.last()));
            }
            return arrived.add(seq);
        }
        boolean hasLeft = ledger.gone.add(seq);
        if (!type.equals("scrapped") || !ledger.scrapped.add(seq)) {
            return hasLeft;
        }
        place.period().sequence = null;
        if (place.named() == null) {
            place.period().plain.scrapped.add(place.product());
        } else {
            ledger.demand.replace(place.named());
        }
        return true;
    }

    private int seqOf(String serial) {
        return ledger.named.stream()
                .filter(unit -> serial.equals(unit.serial) && unit.state == NamedUnit.State.RELEASED)
                .map(unit -> unit.seq)
                .findAny()
                .orElse(Integer.MAX_VALUE);
    }

    private List<NamedUnit> openUnits(LedgerPeriod period, String id) {
        return ledger.namedIn(period, NamedUnit.State.OPEN).stream()
                .filter(unit -> unit.id().equals(id))
                .toList();
    }
}
