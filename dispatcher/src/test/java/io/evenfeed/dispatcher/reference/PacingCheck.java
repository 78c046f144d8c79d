package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Mismatch.require;
import static io.evenfeed.dispatcher.reference.Mismatch.requireEqual;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.dispatcher.reference.Ledger.Place;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger requires of times. It does not predict them. It checks that no unit goes too early, and that the line
 * does not sleep while a unit has no reason to wait.
 */
final class PacingCheck {
    /** Due times are rounded up to a millisecond. */
    private static final long ROUNDING = 1;

    private final Ledger ledger;

    /** The times of the units that were announced since the line was last disturbed, by seq. */
    private final Map<Integer, Long> expected = new HashMap<>();

    private @Nullable Ratio lastTakt;

    PacingCheck(Ledger ledger) {
        this.ledger = ledger;
    }

    /** An input, a jump of the clock or the end of a period can change the times of the announced units. */
    void noteDisturbance() {
        expected.clear();
    }

    void noteAnnouncement(Place place, JsonNode record) {
        if (record.has("expectedAt") && ledger.heldBranches.isEmpty() && ledger.heldWorkOrders.isEmpty()) {
            expected.put(place.seq(), Json.time(record.path("expectedAt")));
        }
        require(
                record.has("expectedAt") || givenTakt(place.period()) == null || ledger.configuration.shifts != null,
                "a paced unit is announced without expectedAt");
    }

    void checkRelease(Place place, Unit unit, long now) {
        Period period = place.period().plain;
        Long start = period.pace().start();
        require(start == null || start <= now, "a unit goes before its period's start");
        require(period.working().next(now) == now, "a unit goes outside working time");
        require(!isAtLimit(period), "a unit goes past the limit");
        require(unit.dueOrReleasedAt() <= now, "a unit goes before it is due");
        Ratio takt = givenTakt(place.period());
        if (takt != null && takt.equals(lastTakt) && (start == null || start <= lastDue())) {
            require(
                    unit.dueOrReleasedAt() >= lastDue() + takt.timesRoundedUp(1) - ROUNDING,
                    "two units are less than a takt apart");
        }
        lastTakt = takt;
        Long expectedAt = expected.remove(place.seq());
        if (expectedAt != null) {
            requireEqual("time of an announced unit that nothing has disturbed", expectedAt, unit.dueAt());
        }
    }

    /** Whether a hold stops the line, although it has units left. */
    boolean isHeld(long now) {
        List<Place> zone = ledger.zone();
        return ledger.lineHeld
                || (zone.isEmpty()
                        ? ledger.queue.next(now).isEmpty()
                        : ledger.rules.waitsAtAnnouncedUnit(ledger.isHeld(zone.get(0))));
    }

    /** The period of the next unit, unless a hold stops the line. */
    Optional<LedgerPeriod> current(long now) {
        return isHeld(now)
                ? Optional.empty()
                : ledger.zone().stream().map(Place::period).findFirst().or(() -> ledger.queue.next(now));
    }

    /**
     * The product has not released the period's next unit by this time.
     *
     * @param willWake whether the product has asked for a later tick
     */
    void checkSleep(LedgerPeriod current, boolean willWake, long now) {
        Period period = current.plain;
        boolean awaitsPeriod = ledger.zone().isEmpty() && ledger.queue.waitsForNextPeriod(current, now);
        if (isAtLimit(period) || awaitsPeriod || ledger.configuration.shifts != null) {
            return;
        }
        require(willWake, "the product sleeps for ever, although a unit is free to go");
        Ratio takt = givenTakt(current);
        boolean isPaced = takt != null || period.pace().end() != null;
        long due = period.start();
        if (takt != null && !ledger.released.isEmpty()) {
            due = Math.max(due, period.working().plus(lastDue(), takt.timesRoundedUp(1) + ROUNDING));
        }
        if (!isPaced || (takt != null && !hasUnusedTurns(current))) {
            require(due > now || period.working().next(now) > now, "the product sleeps, although a unit is due");
        }
    }

    /** The turns of a product pass unused if its branch is held, or all that is left of it. */
    private boolean hasUnusedTurns(LedgerPeriod period) {
        return !ledger.freeProducts(period)
                        .containsAll(Ledger.products(ledger.namedIn(period, NamedUnit.State.OPEN).stream())
                                .keySet())
                || !Collections.disjoint(
                        ledger.heldBranches, ledger.left(period).keySet());
    }

    /** The order's takt or the line's. A period that is spread up to its end has none. */
    private @Nullable Ratio givenTakt(LedgerPeriod period) {
        Pace pace = period.plain.pace();
        return pace.takt() != null || pace.end() != null ? pace.takt() : ledger.configuration.settings.takt();
    }

    private boolean isAtLimit(Period period) {
        Integer limit = period.limit();
        return limit != null && ledger.released.size() - ledger.gone.size() >= limit;
    }

    private long lastDue() {
        return ledger.released.get(ledger.released.size() - 1).dueOrReleasedAt();
    }
}
