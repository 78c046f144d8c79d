package io.evenfeed.dispatcher.reference;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Faults in work orders and the frozen zone that the simulation has to catch. As in {@link SeededFault}, the oracle has the wrong rule. */
enum SeededLedgerFault {
    DUE_TIMES_DO_NOT_ORDER_WORK_ORDERS,
    THE_FIRST_TO_BE_EXPEDITED_GOES_FIRST,
    A_NEW_ID_BUILDS_ITS_UNITS_AGAIN,
    ANOTHER_PERIOD_MAY_ORDER_A_RELEASED_SERIAL,
    A_REPLACEMENT_HAS_THE_SCRAPPED_SERIAL,
    A_CUT_WITHDRAWS_THE_WHOLE_ZONE,
    AN_ANNOUNCED_UNIT_CHANGES_ITS_ATTRIBUTES,
    AN_END_TAKES_ANNOUNCED_UNITS,
    THE_LINE_DOES_NOT_WAIT_AT_A_HELD_ANNOUNCED_UNIT,
    THE_ZONE_IS_A_UNIT_SHORT,
    A_SWAP_OF_NEIGHBOURS_IS_IN_ORDER,
    SCRAP_COUNTS_AS_COMPLETED;

    LedgerRules rules() {
        return switch (this) {
            case DUE_TIMES_DO_NOT_ORDER_WORK_ORDERS ->
                new LedgerRules() {
                    @Override
                    Comparator<WorkOrder> urgency() {
                        return Comparator.comparingLong(each -> requireNonNullElse(each.priority(), Integer.MAX_VALUE));
                    }
                };
            case THE_FIRST_TO_BE_EXPEDITED_GOES_FIRST ->
                new LedgerRules() {
                    @Override
                    Comparator<NamedUnit> rushOrder(List<String> expedited) {
                        return super.rushOrder(expedited).reversed();
                    }
                };
            case A_NEW_ID_BUILDS_ITS_UNITS_AGAIN ->
                new LedgerRules() {
                    @Override
                    Optional<WorkOrder> countsFor(NamedUnit unit) {
                        return unit.origin.workOrder(unit.id());
                    }
                };
            case ANOTHER_PERIOD_MAY_ORDER_A_RELEASED_SERIAL ->
                new LedgerRules() {
                    @Override
                    boolean reservesSerial(NamedUnit unit) {
                        return unit.isLeft();
                    }
                };
            case A_REPLACEMENT_HAS_THE_SCRAPPED_SERIAL ->
                new LedgerRules() {
                    @Override
                    boolean usesUpSerial(boolean isScrap) {
                        return !isScrap;
                    }
                };
            case A_CUT_WITHDRAWS_THE_WHOLE_ZONE ->
                new LedgerRules() {
                    @Override
                    int firstWithdrawn(int cancelledSeq, int firstSeqOfZone) {
                        return firstSeqOfZone;
                    }
                };
            case AN_ANNOUNCED_UNIT_CHANGES_ITS_ATTRIBUTES ->
                new LedgerRules() {
                    @Override
                    boolean followsAmendments(NamedUnit.State state) {
                        return true;
                    }
                };
            case AN_END_TAKES_ANNOUNCED_UNITS ->
                new LedgerRules() {
                    @Override
                    boolean isTakenByAnEnd(NamedUnit.State state) {
                        return state == NamedUnit.State.OPEN || state == NamedUnit.State.ANNOUNCED;
                    }
                };
            case THE_LINE_DOES_NOT_WAIT_AT_A_HELD_ANNOUNCED_UNIT ->
                new LedgerRules() {
                    @Override
                    boolean waitsAtAnnouncedUnit(boolean isHeld) {
                        return false;
                    }
                };
            case THE_ZONE_IS_A_UNIT_SHORT ->
                new LedgerRules() {
                    @Override
                    int zoneSize(int frozenUnits) {
                        return frozenUnits == 0 ? 0 : frozenUnits + 1;
                    }
                };
            case A_SWAP_OF_NEIGHBOURS_IS_IN_ORDER ->
                new LedgerRules() {
                    @Override
                    boolean isOutOfOrder(int seq, int highestBefore) {
                        return seq + 1 < highestBefore;
                    }
                };
            case SCRAP_COUNTS_AS_COMPLETED ->
                new LedgerRules() {
                    @Override
                    boolean countsAsCompleted(boolean isGone, boolean isScrap) {
                        return isGone;
                    }
                };
        };
    }
}
