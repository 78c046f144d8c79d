package io.evenfeed.bench.speed;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The groups of rows that {@code --only} selects. */
enum SpeedPart {
    UNITS,
    ORDERS,
    IDLE,
    LATENCY,
    /** The first release has no calendars, so the comparison with it leaves this out. */
    WEEKEND,
    /** The first release has no work orders, so the comparison with it leaves this out. */
    SERIALS,
    LINES,
    ITERATION,
    PLAN;

    static boolean needBroker(Set<SpeedPart> parts) {
        return shareApps(parts) || parts.contains(SERIALS) || parts.contains(LINES);
    }

    /** Whether any of the parts runs on the applications that stay up from one part to the next. */
    static boolean shareApps(Set<SpeedPart> parts) {
        return !Collections.disjoint(parts, EnumSet.of(UNITS, ORDERS, IDLE, LATENCY, WEEKEND));
    }
}
