package io.evenfeed.model.line.report;

import java.util.List;

/**
 * What a line says to a {@link Query}.
 *
 * @param lastSeq that of the line's last released unit
 * @param frozen how many units are announced
 * @param more whether there are units beyond those given
 * @param workOrders the progress of the work order that was looked for, in each period that has it
 */
public record Answer(
        long lastSeq, int frozen, List<UnitView> units, boolean more, List<WorkOrderProgress> workOrders) {}
