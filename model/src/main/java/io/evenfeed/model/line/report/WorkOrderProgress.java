package io.evenfeed.model.line.report;

import io.evenfeed.model.line.input.WorkOrder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What has become of a work order's units in one period.
 *
 * @param carriedFrom the period that ordered it, if that is another
 * @param quantity as ordered here; 0 for a work order that was carried in or is no longer ordered
 * @param completed those that have left the line and are not scrap
 * @param expectedAt when its last unit is expected to be released, if the period is paced and none of them is held
 */
public record WorkOrderProgress(
        String period,
        WorkOrder.Details workOrder,
        @Nullable String carriedFrom,
        int quantity,
        int released,
        int completed,
        int scrapped,
        int left,
        int carriedOut,
        int dropped,
        boolean held,
        boolean expedited,
        @Nullable Instant expectedAt) {}
