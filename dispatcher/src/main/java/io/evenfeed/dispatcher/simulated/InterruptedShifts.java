package io.evenfeed.dispatcher.simulated;

import io.evenfeed.dispatcher.board.PeriodDetail;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.report.Alert;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Cuts the orders of shifts in which the demo was stopped to what they have released, as a planner would after a
 * shutdown. Otherwise the next demo would begin with their backlog or their shortfall.
 */
final class InterruptedShifts {
    private final Map<String, Counts> sent = new HashMap<>();

    /** A unit can go out just before a cut takes effect, so a period may need a second one. */
    Optional<Amendment> cut(PeriodView period) {
        if (period.complete()
                && period.books().givenUp() <= period.books().scrapped()
                && !period.alerts().contains(Alert.EXCESS.code())) {
            return Optional.empty();
        }
        Map<String, Integer> own = new HashMap<>();
        for (PeriodDetail.Product product : period.detail().products()) {
            long released = product.released()
                    - product.books().scrapped()
                    - product.books().carriedIn();
            own.put(product.name(), (int) Math.max(0, released));
        }
        Counts counts = Counts.of(own);
        return counts.equals(sent.put(period.period(), counts))
                ? Optional.empty()
                : Optional.of(new Amendment(Order.of(period.line(), period.period(), counts), false));
    }
}
