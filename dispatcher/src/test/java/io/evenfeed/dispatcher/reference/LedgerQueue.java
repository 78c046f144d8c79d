package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Books.Leftover;
import io.evenfeed.dispatcher.reference.Ledger.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of the ledger's periods comes next, and how its open units move to another period or are dropped. */
final class LedgerQueue {
    private final Ledger ledger;

    /** The period that has released the last unit, unless it has gone back into the queue. */
    private @Nullable LedgerPeriod begun;

    LedgerQueue(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * The period whose open units come first behind the frozen zone. There is none if the line has to wait there for a held
     * branch. A held work order lets later periods go past.
     */
    Optional<LedgerPeriod> next(long now) {
        List<Place> zone = ledger.zone();
        if (zone.isEmpty()) {
            requeueBegun(now);
        }
        LedgerPeriod last = zone.isEmpty() ? begun : zone.get(zone.size() - 1).period();
        if (last != null && !ledger.wantedProducts(last).isEmpty()) {
            return Optional.of(last).filter(this::hasFreeUnits);
        }
        return begunFirst().stream().filter(this::hasFreeUnits).findFirst();
    }

    /** The unfinished periods: the one that has begun, and then the others by start. */
    List<LedgerPeriod> begunFirst() {
        return unfinished()
                .sorted(Comparator.comparing(period -> !period.equals(begun)))
                .toList();
    }

    void noteRelease(LedgerPeriod period) {
        begun = ledger.left(period).isEmpty() ? null : period;
    }

    /** Sends the period that has begun back into the queue, if it is finished or has to let others go first. */
    void requeueBegun(long now) {
        if (begun == null) {
            return;
        }
        List<Place> zone = ledger.zone();
        Unit last = ledger.released.get(ledger.released.size() - 1);
        boolean stays = zone.isEmpty()
                ? !ledger.wantedProducts(begun).isEmpty() && !new Rules().isPostponed(begun.plain, last, now)
                : zone.get(0).period().equals(begun);
        begun = stays ? begun : null;
    }

    /** Says whether any period was due. */
    boolean endAllThatAreDue(long now) {
        boolean any = firstDue(now).isPresent();
        for (Optional<LedgerPeriod> due = firstDue(now); due.isPresent(); due = firstDue(now)) {
            end(due.get(), now);
        }
        return any;
    }

    Optional<LedgerPeriod> firstDue(long now) {
        return begunFirst().stream()
                .filter(period -> hasEnded(period, now) && ledger.hasOpenUnits(period))
                .filter(period -> !waitsForNextPeriod(period, now)
                        || (period.equals(begun) && ledger.zone().isEmpty()))
                .findFirst();
    }

    boolean hasEnded(LedgerPeriod period, long now) {
        Long end = period.plain.pace().end();
        return end != null && end <= now && !ledger.configuration.atEndIs("finish");
    }

    boolean waitsForNextPeriod(LedgerPeriod period, long now) {
        return ledger.configuration.atEndIs("carry")
                && hasEnded(period, now)
                && following(period).isEmpty();
    }

    /** A work order that was expedited stays so in the period that it moves to. */
    void move(List<NamedUnit> units, LedgerPeriod from, LedgerPeriod to) {
        List<String> expedited = from.expedited.stream()
                .filter(id -> units.stream().anyMatch(unit -> unit.id().equals(id)))
                .toList();
        to.expedited.removeAll(expedited);
        to.expedited.addAll(0, expedited);
        units.stream().filter(NamedUnit::isCarried).forEach(from.passedOn::add);
        units.forEach(unit -> unit.holder = to);
        ledger.named.removeAll(units);
        ledger.named.addAll(units);
        from.sequence = null;
        to.sequence = null;
    }

    private void end(LedgerPeriod period, long now) {
        if (waitsForNextPeriod(period, now)) {
            begun = null;
            return;
        }
        List<NamedUnit> named = ledger.named.stream()
                .filter(unit -> unit.holder.equals(period) && ledger.rules.isTakenByAnEnd(unit.state))
                .toList();
        Optional<LedgerPeriod> next = following(period);
        Books books = period.plain.books;
        List<Leftover> plain = giveUpPlainUnits(period);
        period.sequence = null;
        if (ledger.configuration.atEndIs("close")) {
            named.forEach(unit -> unit.state = NamedUnit.State.DROPPED);
            books.dropped.addAll(plain);
            plain.stream().filter(unit -> unit.origin().equals(period.plain)).forEach(books.ownDropped::add);
        } else {
            move(named, period, next.orElseThrow());
            books.carriedOut.addAll(plain);
            plain.forEach(next.orElseThrow().plain.books::takeOver);
        }
        if (period.equals(begun) && ledger.left(period).isEmpty()) {
            begun = null;
        }
    }

    /** Of each product the carried units count as going first, so they are the first to count as announced. */
    private List<Leftover> giveUpPlainUnits(LedgerPeriod period) {
        Books books = period.plain.books;
        List<Leftover> all = new ArrayList<>(books.waiting);
        Tally.positive(period.plain.owed())
                .forEach((product, count) ->
                        all.addAll(Collections.nCopies(count, new Leftover(period.plain, product))));
        Map<String, Integer> announced = new HashMap<>(ledger.plainAnnounced(period));
        List<Leftover> givenUp = new ArrayList<>();
        books.waiting.clear();
        for (Leftover unit : all) {
            boolean isOwn = unit.origin().equals(period.plain);
            if (announced.merge(unit.product(), -1, Integer::sum) < 0) {
                givenUp.add(unit);
                if (isOwn) {
                    books.ownGivenUp.add(unit);
                }
            } else if (!isOwn) {
                books.waiting.add(unit);
            }
        }
        return givenUp;
    }

    private boolean hasFreeUnits(LedgerPeriod period) {
        return !ledger.freeProducts(period).isEmpty();
    }

    private Optional<LedgerPeriod> following(LedgerPeriod period) {
        return unfinished().dropWhile(other -> !other.equals(period)).skip(1).findFirst();
    }

    /** By start, and then by arrival. */
    private Stream<LedgerPeriod> unfinished() {
        return ledger.periods.stream()
                .filter(period -> !ledger.left(period).isEmpty())
                .sorted(Comparator.comparingLong(period -> period.plain.start()));
    }
}
