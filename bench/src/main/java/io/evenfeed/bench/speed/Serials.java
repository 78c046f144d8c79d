package io.evenfeed.bench.speed;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Measures what serials cost, each time beside the same load without them or in a smaller period. */
final class Serials {
    private static final int LINES = 4;
    private static final int LARGE = 15_000;
    private static final int SMALL = 1_500;
    private static final int WARM_UP = 3;
    private static final int MEASURED = 5;
    private static final int EVENTS_OF_A_LINE = LARGE / (WARM_UP + MEASURED);
    private static final int PERIODS = 8;

    /** The code for an order runs once a period, so the JIT compiler needs more rounds for it than for the events. */
    private static final int WARM_UP_OF_ORDERS = 20;

    /** Plain units are faster, so they need more periods for a round that is long enough to time. */
    private static final int PLAIN_PERIODS = 32;

    /** Two measurements of the same cost differ by up to a fifth. */
    private static final double SAME_COST = 1.2;

    private Serials() {}

    static void measure(MeasuredApp app, TargetTable table) {
        units(new Throughput(app), table);
        events(app, table);
        confirmations(app, table);
    }

    private static void units(Throughput load, TargetTable table) {
        List<Double> lots = Rounds.alternatingMedians(
                WARM_UP_OF_ORDERS,
                MEASURED,
                () -> LARGE
                        * load.ordersPerSecond(
                                "lots-",
                                LINES,
                                PERIODS,
                                LARGE,
                                (line, period) -> SerialOrders.lots(line, period, LARGE, SerialOrders.TWO_PRODUCTS)),
                () -> LARGE * load.ordersPerSecond("plain-", LINES, PLAIN_PERIODS, LARGE));
        table.atLeast(0.5, "Units a second with serials, periods of 15,000", lots.get(0), "Plain", lots.get(1), "");
        List<Double> days = Rounds.alternatingMedians(
                WARM_UP_OF_ORDERS,
                MEASURED,
                () -> SMALL
                        * load.ordersPerSecond(
                                "vehicles-",
                                LINES,
                                PERIODS,
                                SMALL,
                                (line, period) -> SerialOrders.vehicles(line, period, SMALL)),
                () -> SMALL * load.ordersPerSecond("plain-", LINES, PLAIN_PERIODS, SMALL));
        table.beside("The same, days of 1,500 vehicles with 15 attributes", days.get(0), "Plain", days.get(1), "");
    }

    private static void events(MeasuredApp app, TargetTable table) {
        EventsByOneField bySerial = new EventsByOneField(app, "serial", LINES, LARGE);
        EventsByOneField bySeq = new EventsByOneField(app, "seq", LINES, LARGE);
        List<Double> rates = Rounds.alternatingMedians(
                WARM_UP,
                MEASURED,
                () -> bySerial.eventsPerSecond(EVENTS_OF_A_LINE),
                () -> bySeq.eventsPerSecond(EVENTS_OF_A_LINE));
        table.atLeast(0.8, "Events a second by `serial`", rates.get(0), "By `seq`", rates.get(1), "");
    }

    /**
     * The rounds go through most of one large period. Each round has new small periods, which are ordered before its time
     * starts, so that the search for their sequence does not count.
     */
    private static void confirmations(MeasuredApp app, TargetTable table) {
        int ofEachLine = SMALL - PulledSerials.WIP_LIMIT;
        PulledSerials large = new PulledSerials(app, "large", LARGE);
        AtomicInteger round = new AtomicInteger();
        List<Double> micros = Rounds.alternatingMedians(
                WARM_UP,
                MEASURED,
                () -> large.microsPerConfirmation(ofEachLine),
                () -> new PulledSerials(app, "small-" + round.incrementAndGet(), SMALL)
                        .microsPerConfirmation(ofEachLine));
        table.atMost(
                SAME_COST, "A confirmation in a period of 15,000", micros.get(0), "Of 1,500", micros.get(1), " us");
    }
}
