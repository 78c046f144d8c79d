package io.evenfeed.dispatcher.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A message to the line, as docs/messages.md describes it. */
sealed interface Input {
    /** A whole order. */
    record Order(
            String period,
            Map<String, Integer> counts,
            @Nullable Integer revision,
            Pace pace,
            @Nullable Integer limit,
            @Nullable ShiftName shift)
            implements Input {
        Order withCounts(Map<String, Integer> other) {
            return new Order(period, other, revision, pace, limit, shift);
        }

        Order withRevision(@Nullable Integer other) {
            return new Order(period, counts, other, pace, limit, shift);
        }

        Order withPace(Pace other) {
            return new Order(period, counts, revision, other, limit, shift);
        }

        Order withLimit(@Nullable Integer other) {
            return new Order(period, counts, revision, pace, other, shift);
        }

        Order withShift(@Nullable ShiftName other) {
            return new Order(period, counts, revision, pace, limit, other);
        }
    }

    /** An order's {@code date} and {@code shift}. With {@code namesPeriod}, the message has no {@code period}. */
    record ShiftName(LocalDate date, String name, boolean namesPeriod) {}

    /** An order with {@code merge}. With {@code givesBreaks} it has that field, even if the list is empty. */
    record Merge(Order changes, boolean givesBreaks) implements Input {}

    /** An order or a merge that has {@code workOrders} in place of the counts of {@code order}. */
    record Listed(Order order, List<WorkOrder> items, boolean merge, boolean givesBreaks) implements Input {
        Listed(Order order, List<WorkOrder> items, boolean merge) {
            this(order, items, merge, !order.pace().breaks().isEmpty());
        }
    }

    /** The deletion of an order's row in a database. */
    record Deletion(String period) implements Input {}

    /** A line event, with its {@code eventId} if it has one. */
    record Event(Fact fact, @Nullable String id) implements Input {}

    /** What a line event says. */
    sealed interface Fact {}

    /** The type is {@code arrived}, {@code completed} or {@code scrapped}. */
    record UnitFact(
            String type,
            int seq,
            @Nullable String period,
            @Nullable String product) implements Fact {
        boolean contradicts(Unit unit) {
            return (period != null && !period.equals(unit.period()))
                    || (product != null && !product.equals(unit.product()));
        }
    }

    /** The same three types. A {@code seq} beside the serial outranks it. */
    record SerialFact(String type, String serial, @Nullable Integer seq) implements Fact {}

    /** The type is {@code hold}, {@code resume} or {@code expedite}. */
    record WorkOrderFact(String type, String id, @Nullable String product) implements Fact {}

    record Thaw() implements Fact {}

    record Configure(
            Settings settings, boolean merge, @Nullable Integer revision) implements Fact {}

    record Cleared(int seq) implements Fact {}

    /** Without a product it concerns the whole line. */
    record Hold(@Nullable String product) implements Fact {}

    record Resume(@Nullable String product) implements Fact {}
}
