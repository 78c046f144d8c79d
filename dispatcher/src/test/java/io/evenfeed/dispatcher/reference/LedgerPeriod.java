package io.evenfeed.dispatcher.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A period in the {@link Ledger}. */
final class LedgerPeriod {
    /** Its order and the books of its plain units. An order of work orders has no counts there. */
    final Period plain;

    /** Periods are numbered as they arrive. */
    final int number;

    /** The ids that were expedited here, the latest first. */
    final List<String> expedited = new ArrayList<>();

    /** The named units of other orders that went on from here to another period. */
    final List<NamedUnit> passedOn = new ArrayList<>();

    List<WorkOrder> workOrders = List.of();

    /** Whether it has released named units that none of its work orders asks for. */
    boolean hasNamedExcess;

    /** The products that its counts alone give, for as long as nothing has disturbed it. */
    @Nullable
    List<String> sequence;

    LedgerPeriod(Period plain, int number) {
        this.plain = plain;
        this.number = number;
    }

    String name() {
        return plain.name();
    }

    Optional<WorkOrder> workOrder(String id) {
        return workOrders.stream().filter(each -> each.id().equals(id)).findAny();
    }

    /** Its counts, or the sums of its work orders. */
    Map<String, Integer> counts() {
        Map<String, Integer> counts = new TreeMap<>(plain.order.counts());
        workOrders.forEach(each -> counts.merge(requireNonNull(each.product()), each.units(), Integer::sum));
        return Tally.positive(counts);
    }

    @Override
    public String toString() {
        return name();
    }
}
