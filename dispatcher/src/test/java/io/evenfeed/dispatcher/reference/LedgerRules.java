package io.evenfeed.dispatcher.reference;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The rules of docs/work-orders.md that are a choice, one method each. They change nothing. */
class LedgerRules {
    /** The order in which units get their product's places. Units that it does not tell apart go as they came to their period. */
    Comparator<NamedUnit> placeOrder() {
        return Comparator.comparingInt((NamedUnit unit) -> unit.origin.number)
                .thenComparing(unit -> unit.workOrder, urgency())
                .thenComparingInt(unit -> unit.origin.workOrders.indexOf(unit.workOrder));
    }

    Comparator<WorkOrder> urgency() {
        return Comparator.comparingLong((WorkOrder each) -> requireNonNullElse(each.priority(), Integer.MAX_VALUE))
                .thenComparingLong(each -> requireNonNullElse(each.dueAt(), Long.MAX_VALUE));
    }

    /** The ids are given with the latest first. */
    Comparator<NamedUnit> rushOrder(List<String> expedited) {
        return Comparator.comparingInt(unit -> expedited.indexOf(unit.id()));
    }

    /** A released unit counts for the work order that lists its serial, or else for the one with its id. */
    Optional<WorkOrder> countsFor(NamedUnit unit) {
        return unit.origin.workOrders.stream()
                .filter(each -> unit.serial != null && each.listedSerials().contains(unit.serial))
                .findAny()
                .or(() -> unit.origin.workOrder(unit.id()));
    }

    /** Whether another period may not have this unit's serial. */
    boolean reservesSerial(NamedUnit unit) {
        return unit.state != NamedUnit.State.DROPPED;
    }

    /** Whether a unit's serial is lost to the other units of its own order. */
    boolean usesUpSerial(boolean isScrap) {
        return true;
    }

    /** The first unit that is withdrawn when a cut cancels this one. */
    int firstWithdrawn(int cancelledSeq, int firstSeqOfZone) {
        return cancelledSeq;
    }

    boolean followsAmendments(NamedUnit.State state) {
        return state != NamedUnit.State.ANNOUNCED;
    }

    boolean isTakenByAnEnd(NamedUnit.State state) {
        return state == NamedUnit.State.OPEN;
    }

    boolean waitsAtAnnouncedUnit(boolean isHeld) {
        return isHeld;
    }

    int zoneSize(int frozenUnits) {
        return frozenUnits;
    }

    boolean isOutOfOrder(int seq, int highestBefore) {
        return seq < highestBefore;
    }

    boolean countsAsCompleted(boolean isGone, boolean isScrap) {
        return isGone && !isScrap;
    }
}
