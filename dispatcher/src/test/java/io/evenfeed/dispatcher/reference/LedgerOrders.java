package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Rejection.orReject;
import static io.evenfeed.dispatcher.reference.Rejection.rejectIf;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.evenfeed.dispatcher.reference.Input.Order;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How the ledger takes orders, merges and deletions. They have no revision and no shift. */
final class LedgerOrders {
    private static final String INVALID = "invalid-work-order";
    private static final String DUPLICATE_SERIAL = "duplicate-serial";

    private final Ledger ledger;

    LedgerOrders(Ledger ledger) {
        this.ledger = ledger;
    }

    String take(Input input, long now) {
        if (input instanceof Order order) {
            return restate(OrderIntake.validated(order), null, now);
        } else if (input instanceof Input.Merge merge) {
            return merge(OrderIntake.validated(merge.changes()), merge.givesBreaks(), null);
        } else if (input instanceof Input.Listed listed) {
            rejectIf(hasRepeats(listed.items().stream().map(WorkOrder::id).toList()), INVALID);
            rejectIf(Objects.equals(listed.order().limit(), 0), "invalid-limit");
            rejectIf(!listed.merge() && hasRepeats(serials(listed.items())), DUPLICATE_SERIAL);
            Order order = OrderIntake.validated(listed.order().withCounts(Map.of()));
            return listed.merge()
                    ? merge(order, listed.givesBreaks(), listed.items())
                    : restate(
                            order, listed.items().stream().map(WorkOrder::whole).toList(), now);
        }
        LedgerPeriod known = ledger.find(((Input.Deletion) input).period()).orElse(null);
        if (known == null || (ledger.left(known).isEmpty() && !hasUnitsElsewhere(known))) {
            return "duplicate";
        }
        replace(known, known.plain.order.withCounts(Map.of()), cancelled(known, any -> true));
        return "amended";
    }

    private String restate(Order order, @Nullable List<WorkOrder> items, long now) {
        LedgerPeriod known = ledger.find(order.period()).orElse(null);
        List<WorkOrder> workOrders = requireNonNullElse(items, List.of());
        if (known == null) {
            return open(order, workOrders, now);
        } else if (items == null && Tally.total(order.counts()) == 0) {
            return amend(known, order, cancelled(known, any -> true));
        }
        rejectIf(known.workOrders.isEmpty() != workOrders.isEmpty() && hasBegun(known), INVALID);
        return amend(known, order, workOrders);
    }

    private String merge(Order changes, boolean givesBreaks, @Nullable List<WorkOrder> items) {
        LedgerPeriod known = orReject(ledger.find(changes.period()).orElse(null), "unknown-period");
        rejectIf(
                known.workOrders.isEmpty()
                        ? items != null && (!known.counts().isEmpty() || hasBegun(known))
                        : Tally.total(changes.counts()) > 0,
                INVALID);
        Map<String, WorkOrder> byId = new LinkedHashMap<>();
        cancelled(known, each -> changes.counts().containsKey(requireNonNull(each.product())))
                .forEach(each -> byId.put(each.id(), each));
        for (WorkOrder item : requireNonNullElse(items, List.<WorkOrder>of())) {
            byId.compute(item.id(), (id, old) -> old == null ? item.whole() : item.laidOver(old));
        }
        Order order = OrderIntake.validated(OrderIntake.merged(known.plain.order, changes, givesBreaks));
        return amend(known, order, List.copyOf(byId.values()));
    }

    private String open(Order order, List<WorkOrder> workOrders, long now) {
        LedgerPeriod period = new LedgerPeriod(new Period(order, now, ledger.configuration), ledger.periods.size());
        rejectIf(order.pace().end() != null && order.pace().end() <= now, "period-ended");
        OrderIntake.requireWorkingTime(order.pace(), now);
        requireNewSerials(period, workOrders);
        ledger.periods.add(period);
        replace(period, order, workOrders);
        boolean isFree = ledger.heldBranches.isEmpty() && ledger.heldWorkOrders.isEmpty();
        period.sequence = isFree && period.counts().size() <= 2 ? Cycles.esa(period.counts()) : null;
        return "accepted";
    }

    private String amend(LedgerPeriod period, Order order, List<WorkOrder> workOrders) {
        Order old = period.plain.order;
        rejectIf(hasRepeats(serials(workOrders)), DUPLICATE_SERIAL);
        if (Tally.positive(order.counts()).equals(Tally.positive(old.counts()))
                && order.pace().equals(old.pace())
                && Objects.equals(order.limit(), old.limit())
                && workOrders.equals(period.workOrders)) {
            return "duplicate";
        }
        OrderIntake.requireWorkingTime(order.pace(), period.plain.arrivedAt);
        requireNewSerials(period, workOrders);
        replace(period, order, workOrders);
        return "amended";
    }

    private void replace(LedgerPeriod period, Order order, List<WorkOrder> workOrders) {
        Map<String, Integer> left = ledger.left(period);
        period.plain.order = order;
        if (!workOrders.equals(period.workOrders)) {
            period.workOrders = workOrders;
            ledger.hasHadWorkOrders = true;
            ledger.demand.followWorkOrders(period);
        }
        ledger.demand.followCounts(period);
        period.sequence = left.equals(ledger.left(period)) ? period.sequence : null;
    }

    /** A serial that the period already lists is not ordered anew, even if it has gone to another period by now. */
    private void requireNewSerials(LedgerPeriod period, List<WorkOrder> workOrders) {
        Set<String> added = new HashSet<>(serials(workOrders));
        serials(period.workOrders).forEach(added::remove);
        rejectIf(
                ledger.named.stream()
                        .anyMatch(unit -> added.contains(unit.serial)
                                && !unit.origin.equals(period)
                                && ledger.rules.reservesSerial(unit)),
                DUPLICATE_SERIAL);
    }

    /** Whether it has released, announced, carried or dropped a unit. */
    private boolean hasBegun(LedgerPeriod period) {
        Books books = period.plain.books;
        return ledger.places.stream().anyMatch(place -> place.period().equals(period))
                || !books.carriedOut.isEmpty()
                || !books.dropped.isEmpty()
                || !period.passedOn.isEmpty()
                || !ledger.namedIn(period, NamedUnit.State.DROPPED).isEmpty()
                || ledger.named.stream().anyMatch(unit -> unit.origin.equals(period) && unit.isCarried());
    }

    private boolean hasUnitsElsewhere(LedgerPeriod origin) {
        return ledger.named.stream().anyMatch(unit -> unit.origin.equals(origin) && unit.isLeft())
                || ledger.periods.stream()
                        .flatMap(period -> period.plain.books.waiting.stream())
                        .anyMatch(unit -> unit.origin().equals(origin.plain));
    }

    private static List<WorkOrder> cancelled(LedgerPeriod period, Predicate<WorkOrder> chosen) {
        return period.workOrders.stream()
                .map(each -> chosen.test(each) ? each.withQuantity(0) : each)
                .toList();
    }

    private static List<String> serials(List<WorkOrder> workOrders) {
        return workOrders.stream()
                .flatMap(each -> each.listedSerials().stream())
                .toList();
    }

    private static boolean hasRepeats(List<String> names) {
        return Set.copyOf(names).size() < names.size();
    }
}
