package io.evenfeed.dispatcher.http;

import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.board.LineView;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.model.line.report.Alert;
import io.prometheus.metrics.model.registry.MultiCollector;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.List;
import java.util.Map;

/** Every line's figures, those of its current period, read from the board at each scrape. No label names a period. */
final class BoardMetrics implements MultiCollector {
    private final Board board;

    BoardMetrics(Board board) {
        this.board = board;
    }

    /** While the board loads it passes through old states, which would make counters jump and old alerts fire. */
    @Override
    public MetricSnapshots collect() {
        List<LineView> lines = board.freshness() == Board.Freshness.LIVE ? board.lines() : List.of();
        MetricSnapshots.Builder all = MetricSnapshots.builder();
        LineGauge.ALL.forEach(gauge -> all.metricSnapshot(gauge(gauge, lines)));
        return all.metricSnapshot(alerts(lines))
                .metricSnapshot(waiting(lines))
                .metricSnapshot(released(lines))
                .metricSnapshot(counters(
                        "evenfeed_rejections",
                        "Inputs rejected by any instance since this one started",
                        "reason",
                        board.rejectionCounts()))
                .metricSnapshot(counters(
                        "evenfeed_warnings", "Warnings that this instance has given", "code", board.warningCounts()))
                .metricSnapshot(CounterSnapshot.builder()
                        .name("evenfeed_inputs_skipped")
                        .help("Inputs that this instance read again and did not take twice")
                        .dataPoint(count(board.skippedInputs(), Labels.EMPTY))
                        .build())
                .build();
    }

    private static GaugeSnapshot gauge(LineGauge gauge, List<LineView> lines) {
        GaugeSnapshot.Builder points =
                GaugeSnapshot.builder().name("evenfeed_line_" + gauge.name()).help(gauge.help());
        for (LineView line : lines) {
            double value = gauge.value().applyAsDouble(line);
            if (!Double.isNaN(value)) {
                points.dataPoint(new GaugeDataPointSnapshot(value, Labels.of("line", line.name()), null));
            }
        }
        return points.build();
    }

    private static GaugeSnapshot alerts(List<LineView> lines) {
        GaugeSnapshot.Builder points =
                GaugeSnapshot.builder().name("evenfeed_line_alert").help("1 while the alert is raised");
        for (LineView line : lines) {
            for (Alert alert : Alert.values()) {
                String name = alert.code();
                boolean raised = line.alerts().contains(name);
                if (raised || canHave(line, alert)) {
                    points.dataPoint(new GaugeDataPointSnapshot(
                            raised ? 1 : 0, Labels.of("line", line.name(), "alert", name), null));
                }
            }
        }
        return points.build();
    }

    /** A series that could never be 1 is left out. */
    private static boolean canHave(LineView line, Alert alert) {
        LineView.Periods periods = line.periods();
        return switch (alert) {
            case NO_WORKING_TIME -> line.hasSettings();
            case RULES -> periods != null && periods.current().violations() != null;
            default -> true;
        };
    }

    /** A line has a series only for its present reason, because a series for each would be ten more a line. */
    private static GaugeSnapshot waiting(List<LineView> lines) {
        GaugeSnapshot.Builder points =
                GaugeSnapshot.builder().name("evenfeed_line_waiting").help("1 for the reason why the next unit waits");
        for (LineView line : lines) {
            LineView.Periods periods = line.periods();
            PeriodView.Waiting waiting = periods == null ? null : periods.waiting();
            if (waiting != null) {
                points.dataPoint(new GaugeDataPointSnapshot(
                        1, Labels.of("line", line.name(), "reason", waiting.reason()), null));
            }
        }
        return points.build();
    }

    private static CounterSnapshot released(List<LineView> lines) {
        CounterSnapshot.Builder points = CounterSnapshot.builder()
                .name("evenfeed_line_units_released")
                .help("Units that the line has ever released");
        for (LineView line : lines) {
            LineView.Periods periods = line.periods();
            points.dataPoint(count(periods == null ? 0 : periods.newest().lastSeq(), Labels.of("line", line.name())));
        }
        return points.build();
    }

    private static CounterSnapshot counters(String name, String help, String label, Map<String, Long> counts) {
        CounterSnapshot.Builder points = CounterSnapshot.builder().name(name).help(help);
        counts.forEach((value, count) -> points.dataPoint(count(count, Labels.of(label, value))));
        return points.build();
    }

    private static CounterDataPointSnapshot count(long count, Labels labels) {
        return CounterDataPointSnapshot.builder()
                .value((double) count)
                .labels(labels)
                .build();
    }
}
