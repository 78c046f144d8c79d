package io.evenfeed.bench.speed;

import io.evenfeed.bench.rig.Checkout;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;

/** Measures this jar beside the bare clients and the obvious application, and states each target. */
record AgainstBaselines(Set<SpeedPart> parts, TargetTable table) implements Comparison {
    private static final String OBVIOUS = "Obvious application";
    private static final int PLAN_RUNS = 15;

    @Override
    public void sharedApps(AppStarter starter) {
        try (MeasuredApp evenfeed = starter.evenfeed(Checkout.current(), "evenfeed");
                MeasuredApp obvious = starter.baseline(ObviousApp.class, "obvious")) {
            Throughput ours = new Throughput(evenfeed);
            Throughput theirs = new Throughput(obvious);
            if (parts.contains(SpeedPart.UNITS)) {
                units(starter, ours, theirs);
            }
            if (parts.contains(SpeedPart.ORDERS)) {
                List<Double> rates = Rounds.medians(8, ours::ordersPerSecond, theirs::ordersPerSecond);
                table.atLeast(1.5, RowNames.ORDERS, rates.get(0), OBVIOUS, rates.get(1), "");
            }
            if (parts.contains(SpeedPart.IDLE)) {
                Idle.measure(starter.servers(), List.of(evenfeed), (state, costs) -> {
                    table.under(3, state + RowNames.CPU, costs.get(0).cpuPercent(), "%");
                    table.none(state + RowNames.TRANSACTION_LOG, costs.get(0).transactionRecords());
                });
            }
            if (parts.contains(SpeedPart.LATENCY)) {
                List<Latency> both = Latency.inTurns(evenfeed, obvious);
                latency(
                        RowNames.ORDER_LATENCY,
                        both.get(0).ofOrders(),
                        both.get(1).ofOrders());
                latency(
                        RowNames.CONFIRMATION_LATENCY,
                        both.get(0).ofConfirmations(),
                        both.get(1).ofConfirmations());
            }
            if (parts.contains(SpeedPart.WEEKEND)) {
                String state = "1,000 lines wait for their next shift";
                Idle.Cost cost = Idle.waitingForAShift(starter.servers(), evenfeed, 1_000);
                table.under(3, state + RowNames.CPU, cost.cpuPercent(), "%");
                table.none(state + RowNames.TRANSACTION_LOG, cost.transactionRecords());
            }
        }
    }

    @Override
    public void serials(AppStarter starter) {
        try (MeasuredApp evenfeed = starter.evenfeed(Checkout.current(), "serials")) {
            Serials.measure(evenfeed, table);
        }
    }

    @Override
    public void manyLines(AppStarter starter) {
        String fewer = "1,000 lines";
        ManyLines few = ManyLines.run(starter, Checkout.current(), "lines-1000", 1_000);
        double fewRestore = few.restoreSeconds();
        ManyLines many = ManyLines.run(starter, Checkout.current(), "lines-10000", 10_000);
        double manyRestore = many.restoreSeconds();
        double late = many.lateness().percentile(99);
        table.under(100, RowNames.LATENESS, late, " ms");
        table.atMost(2, "The same", late, fewer, few.lateness().percentile(99), " ms");
        table.beside(
                RowNames.COLD_LATENESS,
                many.coldLateness().percentile(99),
                fewer,
                few.coldLateness().percentile(99),
                " ms");
        table.atMost(10, RowNames.HEAP, many.heapMegabytes(), fewer, few.heapMegabytes(), " MB");
        table.atMost(10, RowNames.RESTORE, manyRestore, fewer, fewRestore, " s");
    }

    @Override
    public void iteration() throws RunnerException {
        IterationCost esa = IterationCost.of("esa");
        double roundRobin = IterationCost.of("smoothRoundRobin").nanos();
        table.atMost(1, RowNames.ITERATION, esa.nanos(), "Smooth round robin", roundRobin, " ns");
        table.none(RowNames.ALLOCATION, esa.bytes());
    }

    @Override
    public void plan() {
        List<Double> millis = Rounds.alternatingMedians(
                1, PLAN_RUNS, () -> ProcessTime.ofPlan(Checkout.current()), ProcessTime::ofOneLineProgram);
        table.atMost(8, RowNames.PLAN, millis.get(0), "One line of Java", millis.get(1), " ms");
    }

    private void units(AppStarter starter, Throughput ours, Throughput obvious) {
        try (BareProducer producer = new BareProducer(starter);
                MeasuredApp streams = starter.baseline(BareStreams.class, "streams")) {
            Throughput bare = new Throughput(streams);
            List<Double> rates = Rounds.medians(
                    3,
                    () -> ours.unitsPerSecond(Throughput.LARGE_PERIODS),
                    producer::unitsPerSecond,
                    () -> bare.unitsPerSecond(Throughput.LARGE_PERIODS),
                    // The obvious application is so much slower that it gets half as many periods.
                    () -> obvious.unitsPerSecond(Throughput.LARGE_PERIODS / 2));
            table.atLeast(0.7, RowNames.UNITS, rates.get(0), "Bare producer", rates.get(1), "");
            table.beside("The same", rates.get(0), "Bare Streams", rates.get(2), "");
            table.atLeast(2, "The same", rates.get(0), OBVIOUS, rates.get(3), "");
        }
    }

    private void latency(String measure, Samples ours, Samples theirs) {
        table.beside(measure + ", p50", ours.percentile(50), OBVIOUS, theirs.percentile(50), " ms");
        table.atMost(1, measure + ", p99", ours.percentile(99), OBVIOUS, theirs.percentile(99), " ms");
    }
}
