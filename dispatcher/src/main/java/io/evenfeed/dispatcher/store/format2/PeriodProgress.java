package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.state.Carryover;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Timing;
import io.evenfeed.model.line.state.UnitTotals;
import java.time.Instant;

/** The small part of a period that changes with every release. */
public record PeriodProgress(
        Instant orderedAt, QueueKey key, Period.Progress progress, Timing timing, Period.LastReport lastReport) {

    public static PeriodProgress of(Period period) {
        return new PeriodProgress(
                period.orderedAt(), period.key(), period.progress(), period.timing(), period.lastReport());
    }

    public Period with(Order order, Plan plan, Period.Feedback feedback, Carryover carryover, UnitTotals named) {
        return new Period(order, plan, feedback, carryover, named, orderedAt, key, progress, timing, lastReport);
    }
}
