package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** When each alert holds. One is cleared as soon as its rule is no longer met. */
final class Alerts {
    private static final long SHORTEST_SILENCE = 30_000;
    private static final int BEATS_MISSED = 3;
    private static final int FEWEST_ARRIVALS = 10;

    private Alerts() {}

    /**
     * The period's alerts. {@code late}, {@code held} and {@code stalled} concern only the period at the front of the
     * line. {@code uneven} stays as it was reported; see {@link #isUneven}.
     */
    static Set<Alert> of(Period period, Turn turn) {
        Set<Alert> alerts = EnumSet.noneOf(Alert.class);
        if (period.name().equals(turn.front())) {
            if (lateAt(period, turn) <= turn.now) {
                alerts.add(Alert.LATE);
            }
            if (turn.holds.line() || !period.plan().held().isEmpty()) {
                alerts.add(Alert.HELD);
            }
            if (stalledAt(period, turn) <= turn.now) {
                alerts.add(Alert.STALLED);
            }
        }
        if (period.plan().units() > period.needed().total()) {
            alerts.add(Alert.EXCESS);
        }
        if (period.reported().alerts().contains(Alert.UNEVEN)) {
            alerts.add(Alert.UNEVEN);
        }
        return alerts;
    }

    /** When the mere passing of time raises the front period's next alert. */
    static long nextAt(Period front, Turn turn) {
        long late = lateAt(front, turn);
        long stalled = stalledAt(front, turn);
        return Math.min(late > turn.now ? late : LineState.NEVER, stalled > turn.now ? stalled : LineState.NEVER);
    }

    /**
     * Whether the arrivals scatter more than twice as much as the units released, plus a quarter for each unit. Once
     * raised, the alert holds until half of that margin is regained. The gap round the cycle is left out: on a part of
     * a period it says where the part was cut, not how even it is.
     */
    static boolean isUneven(Period period) {
        Trace arrivals = period.feedback().arrivals();
        if (arrivals.units() < FEWEST_ARRIVALS) {
            return false;
        }
        Plan plan = period.plan();
        Counts shares = plan.counts(plan.units());
        double released =
                scatter(plan.trace(Math.max(arrivals.units(), plan.before().units())), shares);
        double margin = released + arrivals.units() / 4.0;
        boolean raised = period.reported().alerts().contains(Alert.UNEVEN);
        return scatter(arrivals, shares) > released + (raised ? margin / 2 : margin);
    }

    private static long lateAt(Period front, Turn turn) {
        Timetable timetable = Timetable.of(front);
        return timetable == null ? LineState.NEVER : timetable.lateAt(turn.flow, turn.now);
    }

    /** A unit waits for the limit, and none has left for three takts, three of the usual waits, and 30 seconds. */
    private static long stalledAt(Period front, Turn turn) {
        if (turn.holds.line() || Releases.room(front, turn.flow) > 0) {
            return LineState.NEVER;
        }
        Timetable timetable = Timetable.of(front);
        long beat = Math.max(turn.flow.rhythm(), timetable == null ? 0 : timetable.wholeTakt());
        long since = Math.max(turn.flow.movedAt(), front.start());
        return front.order().pace().after(since, Math.max(SHORTEST_SILENCE, BEATS_MISSED * beat));
    }

    /** Σ (gap − N/m)², summed in a fixed order. */
    private static double scatter(Trace trace, Counts shares) {
        double scatter = 0;
        for (Map.Entry<String, Track> entry : new TreeMap<>(trace.tracks()).entrySet()) {
            Track track = entry.getValue();
            double ideal = (double) shares.total() / shares.get(entry.getKey());
            scatter += (double) track.innerSquares()
                    - 2 * ideal * (track.last() - track.first())
                    + (track.count() - 1) * ideal * ideal;
        }
        return scatter;
    }
}
