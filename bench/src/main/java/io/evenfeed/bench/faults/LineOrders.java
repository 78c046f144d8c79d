package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The orders of a {@link ConfiguredLine}, and their repeats and amendments. */
interface LineOrders {
    /** Of every three shifts, one is ordered more than it can build, and the other two can make up for that. */
    int SHIFTS_IN_ROUND = 3;

    /** A line without a calendar keeps this many units on order. */
    int UNITS_AHEAD = 10;

    /** The last few orders are repeated and amended, so most of them have ended and have had their units carried. */
    int ORDERS_AMENDED = 5;

    void onUnit(JsonNode unit);

    void orderIfFewAreLeft();

    void orderFor(ShortShift shift);

    /** Sends an order that must change nothing. */
    void repeatOne();

    void raiseOne();

    void cutOne();

    static <T> Optional<T> recent(List<T> orders, Random random) {
        return orders.isEmpty()
                ? Optional.empty()
                : Optional.of(orders.get(orders.size() - 1 - random.nextInt(Math.min(ORDERS_AMENDED, orders.size()))));
    }
}
