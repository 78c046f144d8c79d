package io.evenfeed.bench.speed;

import io.evenfeed.bench.rig.Checkout;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Measures every row for this jar and for the first release's. In each pair of figures, this jar's comes first. */
record AgainstFirstRelease(Set<SpeedPart> parts, Checkout firstRelease, ComparisonTable table) implements Comparison {
    private static final int RATE_ROUNDS = 9;
    private static final int RESTORES = 3;
    private static final int JMH_FORKS = 3;
    private static final int PLAN_RUNS = 31;
    private static final int LINES = 10_000;

    @Override
    public void sharedApps(AppStarter starter) {
        try (MeasuredApp current = starter.evenfeed(Checkout.current(), "this-release");
                MeasuredApp first = starter.evenfeed(firstRelease, "first-release")) {
            Throughput ours = new Throughput(current);
            Throughput theirs = new Throughput(first);
            if (parts.contains(SpeedPart.UNITS)) {
                rate(RowNames.UNITS, 3, ours, theirs, load -> load.unitsPerSecond(Throughput.LARGE_PERIODS));
            }
            if (parts.contains(SpeedPart.ORDERS)) {
                rate(RowNames.ORDERS, 8, ours, theirs, Throughput::ordersPerSecond);
            }
            if (parts.contains(SpeedPart.IDLE)) {
                Idle.measure(starter.servers(), List.of(current, first), (state, costs) -> {
                    cost(state + RowNames.CPU, costs, Idle.Cost::cpuPercent, "%");
                    cost(state + RowNames.TRANSACTION_LOG, costs, Idle.Cost::transactionRecords, "");
                });
            }
            if (parts.contains(SpeedPart.LATENCY)) {
                latency(Latency.inTurns(current, first));
            }
        }
    }

    /**
     * The jars carry the load one after the other, because two such loads would compete for the cores. The very first pass
     * also meets a cold broker, so the first minute is the median of three passes, of which the long one is the last.
     */
    @Override
    public void manyLines(AppStarter starter) {
        List<Checkout> jars = List.of(Checkout.current(), firstRelease);
        List<Samples> cold = List.of(new Samples(), new Samples());
        int pass = 0;
        for (int jar : List.of(0, 1, 1, 0)) {
            cold.get(jar)
                    .add(ManyLines.runFirstMinute(starter, jars.get(jar), "first-minute-" + pass++, LINES)
                            .percentile(99));
        }
        ManyLines ours = ManyLines.run(starter, Checkout.current(), "lines-this-release", LINES);
        ManyLines theirs = ManyLines.run(starter, firstRelease, "lines-first-release", LINES);
        List<ManyLines> both = List.of(ours, theirs);
        cost(RowNames.LATENESS, both, run -> run.lateness().percentile(99), " ms");
        cold.get(0).add(ours.coldLateness().percentile(99));
        cold.get(1).add(theirs.coldLateness().percentile(99));
        cost(RowNames.COLD_LATENESS, cold, passes -> passes.percentile(50), " ms");
        cost(RowNames.HEAP, both, ManyLines::heapMegabytes, " MB");
        List<Double> seconds = Rounds.alternatingMedians(0, RESTORES, ours::restoreSeconds, theirs::restoreSeconds);
        table.cost(RowNames.RESTORE, seconds.get(0), seconds.get(1), " s");
    }

    @Override
    public void iteration() {
        Samples ourBytes = new Samples();
        Samples theirBytes = new Samples();
        List<Double> nanos = Rounds.alternatingMedians(
                0,
                JMH_FORKS,
                () -> iterationNanos(Checkout.current(), ourBytes),
                () -> iterationNanos(firstRelease, theirBytes));
        table.cost(RowNames.ITERATION, nanos.get(0), nanos.get(1), " ns");
        table.cost(RowNames.ALLOCATION, ourBytes.percentile(50), theirBytes.percentile(50), "");
    }

    @Override
    public void plan() {
        List<Double> millis = Rounds.alternatingMedians(
                1, PLAN_RUNS, () -> ProcessTime.ofPlan(Checkout.current()), () -> ProcessTime.ofPlan(firstRelease));
        table.cost(RowNames.PLAN, millis.get(0), millis.get(1), " ms");
    }

    @Override
    public void printSummary() {
        table.printSummary();
    }

    private void rate(String row, int warmUp, Throughput ours, Throughput theirs, ToDoubleFunction<Throughput> round) {
        List<Double> rates = Rounds.alternatingMedians(
                warmUp, RATE_ROUNDS, () -> round.applyAsDouble(ours), () -> round.applyAsDouble(theirs));
        table.rate(row, rates.get(0), rates.get(1));
    }

    private void latency(List<Latency> both) {
        for (int percent : List.of(50, 99)) {
            cost(
                    RowNames.ORDER_LATENCY + ", p" + percent,
                    both,
                    run -> run.ofOrders().percentile(percent),
                    " ms");
        }
        for (int percent : List.of(50, 99)) {
            cost(
                    RowNames.CONFIRMATION_LATENCY + ", p" + percent,
                    both,
                    run -> run.ofConfirmations().percentile(percent),
                    " ms");
        }
    }

    private <T> void cost(String row, List<T> both, ToDoubleFunction<T> figure, String unit) {
        table.cost(row, figure.applyAsDouble(both.get(0)), figure.applyAsDouble(both.get(1)), unit);
    }

    private static double iterationNanos(Checkout checkout, Samples bytes) {
        IterationCost cost = IterationCost.ofEsaIn(checkout);
        bytes.add(cost.bytes());
        return cost.nanos();
    }
}
