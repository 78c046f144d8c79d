package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An order with {@code merge}: it changes a known period, and what it leaves out stays as it was.
 *
 * @param given the fields and the products that change
 * @param replacesBreaks whether {@code breaks} was given, as an empty list removes them
 */
public record Amendment(Order given, boolean replacesBreaks) implements OrderInput {
    /** The fields of a whole order as changes. Without breaks it keeps the period's. */
    public static Amendment of(Order given) {
        return new Amendment(given, !given.pace().breaks().isEmpty());
    }

    @Override
    public String line() {
        return given.line();
    }

    @Override
    public OrderInput after(OrderInput earlier) {
        Order both = appliedTo(earlier.given());
        List<GivenWorkOrder> had = earlier.given().workOrders();
        List<GivenWorkOrder> changes = given.workOrders();
        if ((had != null && given.counts().total() > 0)
                || (changes != null && had == null && earlier.given().counts().total() > 0)) {
            throw mixed(given.period());
        }
        List<GivenWorkOrder> items =
                had == null || changes == null ? either(changes, had) : GivenWorkOrder.merged(had, changes);
        if (earlier instanceof Amendment first) {
            return new Amendment(both.withWorkOrders(items), replacesBreaks || first.replacesBreaks);
        }
        return items == null ? both : both.ofWorkOrders(items).validated();
    }

    /** The refusal of an amendment that would give a period both counts and work orders. */
    public static Refusal mixed(String period) {
        return new Refusal(
                "invalid-work-order",
                "period " + period
                        + " cannot have both counts and workOrders; merge the kind that it was ordered with");
    }

    /** A takt and an end both set the pace, so giving one replaces the other. The result has no work orders. */
    public Order appliedTo(Order current) {
        Map<String, Integer> counts = new HashMap<>(current.counts().asMap());
        counts.putAll(given.counts().asMap());
        Pace pace = given.pace();
        Pace kept = current.pace();
        Pace rate = pace.setsRate() ? pace : kept;
        return new Order(
                        current.line(),
                        current.period(),
                        Counts.of(counts),
                        given.revision(),
                        new Pace(
                                either(pace.start(), kept.start()),
                                rate.takt(),
                                rate.end(),
                                replacesBreaks ? pace.breaks() : kept.breaks()),
                        either(given.wipLimit(), current.wipLimit()),
                        either(given.shift(), current.shift()),
                        null,
                        either(given.sequenceRules(), current.sequenceRules()))
                .validated();
    }

    private static <T> @Nullable T either(@Nullable T changed, @Nullable T kept) {
        return changed != null ? changed : kept;
    }
}
