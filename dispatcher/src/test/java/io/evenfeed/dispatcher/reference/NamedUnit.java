package io.evenfeed.dispatcher.reference;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One unit of a work order, from its order until it is released or dropped. A cancelled one leaves the ledger. */
final class NamedUnit {
    enum State {
        OPEN,
        ANNOUNCED,
        RELEASED,
        DROPPED
    }

    /** The period that ordered it. */
    final LedgerPeriod origin;

    /** The {@code seq} of the scrapped unit that it replaces. */
    final @Nullable Integer replaces;

    /** An open unit without one gets one when its work order lists more. */
    @Nullable
    String serial;

    /** It follows amendments only while the unit is neither announced nor released. */
    WorkOrder workOrder;

    /** The period that it waits in, or that released or dropped it. */
    LedgerPeriod holder;

    State state = State.OPEN;

    /** It has a meaning while the unit is announced or released. */
    int seq;

    NamedUnit(LedgerPeriod origin, WorkOrder workOrder, @Nullable String serial, @Nullable Integer replaces) {
        this.origin = origin;
        this.workOrder = workOrder;
        this.serial = serial;
        this.replaces = replaces;
        holder = origin;
    }

    String id() {
        return workOrder.id();
    }

    String product() {
        return requireNonNull(workOrder.product());
    }

    boolean isLeft() {
        return state == State.OPEN || state == State.ANNOUNCED;
    }

    boolean isCarried() {
        return !holder.equals(origin);
    }
}
