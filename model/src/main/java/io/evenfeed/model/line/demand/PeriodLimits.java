package io.evenfeed.model.line.demand;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.state.Period;

/** Refuses a period that has grown past what one period can hold. */
final class PeriodLimits {

    private PeriodLimits() {}

    /** The limits hold for the order together with the units carried in, and those released that it no longer asks for. */
    static void check(Period period) {
        Counts released = period.released().withoutZeros();
        Counts settled = released.plus(period.carryover().carriedOut())
                .plus(period.carryover().shortfall());
        Counts whole = period.demand().combine(settled.beyond(period.feedback().scrapped()), Math::max);
        Limits.check(whole);
        if (whole.combine(released, Math::max).variety() > 2 && whole.total() > Limits.UNITS_OF_MORE_PRODUCTS) {
            throw Limits.passed(
                    "with its scrap the period has more than two products, for which the limit is %,d units",
                    Limits.UNITS_OF_MORE_PRODUCTS);
        }
        if (Names.bytes(whole.products()) > Limits.MESSAGE_BYTES) {
            throw Limits.passed("the names of the period's products pass the limit of 256 KB");
        }
    }
}
