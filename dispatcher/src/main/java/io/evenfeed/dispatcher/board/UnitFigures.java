package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * What a monitor record counts of work orders and the frozen zone.
 *
 * @param frozen the announced units of the whole line
 * @param heldWorkOrders of the whole line
 * @param workOrders null for a period of counts
 * @param adherence null until a unit of the period has arrived on a line with a frozen zone
 */
public record UnitFigures(
        long frozen,
        int heldWorkOrders,
        @Nullable WorkOrders workOrders,
        @Nullable Adherence adherence) {

    private static final UnitFigures NONE = new UnitFigures(0, 0, null, null);

    /** A work order is finished when it has no unit left to release. */
    public record WorkOrders(long total, long finished) {}

    /** {@code outOfOrder} units arrived after one with a higher {@code seq}, by {@code furthestBehind} at most. */
    public record Adherence(long arrived, long outOfOrder, long furthestBehind) {}

    static UnitFigures of(JsonNode record) {
        JsonNode totals = record.path("workOrderTotals");
        JsonNode adherence = record.path("adherence");
        UnitFigures figures = new UnitFigures(
                record.path("frozen").asLong(),
                record.path("heldWorkOrders").size(),
                totals.isObject()
                        ? new WorkOrders(
                                totals.path("total").asLong(),
                                totals.path("finished").asLong())
                        : null,
                adherence.isObject()
                        ? new Adherence(
                                adherence.path("arrived").asLong(),
                                adherence.path("outOfOrder").asLong(),
                                adherence.path("furthestBehind").asLong())
                        : null);
        return figures.equals(NONE) ? NONE : figures;
    }
}
