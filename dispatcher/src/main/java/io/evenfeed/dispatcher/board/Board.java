package io.evenfeed.dispatcher.board;

import io.evenfeed.client.output.MonitorMessage;
import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.model.line.input.Warning;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** The state of the plant, from the output topics and this instance's warnings. It is thread-safe. */
public final class Board {

    static final int REJECTIONS_KEPT = 500;
    private static final int WARNINGS_KEPT = 100;

    /** Counters begin at 0, or Prometheus would not see the first rejection of a kind as an increase. */
    private static final List<String> REASONS = List.of(
            "invalid-text",
            "invalid-json",
            "missing-field",
            "invalid-field",
            "unknown-field",
            "invalid-name",
            "invalid-count",
            "invalid-revision",
            "invalid-time",
            "invalid-pace",
            "invalid-limit",
            "invalid-calendar",
            "invalid-rule",
            "stale-revision",
            "conflicting-revision",
            "period-ended",
            "unknown-period",
            "unknown-shift",
            "unknown-unit",
            "unit-forgotten",
            "invalid-work-order",
            "unknown-work-order",
            "duplicate-serial",
            "unknown-line",
            "missing-topic",
            "event-too-old",
            "over-limit",
            "input-gap",
            "internal-error");

    /** Whether the board is up to date. */
    public enum Freshness {
        /** The topics are still being read from their beginning. */
        LOADING,
        LIVE,
        /** Kafka does not answer. */
        CUT_OFF
    }

    private final InstantSource clock;
    private final WatchedLines lines;
    private final List<Rejection> rejections = new ArrayList<>();
    private final Map<String, Long> rejectionCounts = new TreeMap<>();
    private final Deque<LineWarning> warnings = new ArrayDeque<>();
    private final Map<String, Long> warningCounts = new TreeMap<>();
    private final LongAdder skippedInputs = new LongAdder();
    private volatile Freshness freshness = Freshness.LOADING;

    public Board() {
        this(InstantSource.system());
    }

    public Board(InstantSource clock) {
        this.clock = clock;
        lines = new WatchedLines(clock);
        REASONS.forEach(reason -> rejectionCounts.put(reason, 0L));
        Arrays.stream(Warning.Code.values()).forEach(code -> warningCounts.put(code.text(), 0L));
    }

    /** Takes a record of the monitor topic. */
    public void seeMonitor(String json) {
        PeriodView.read(json).ifPresent(this::see);
    }

    /** Takes a tombstone of the monitor topic. */
    public synchronized void seeForgotten(String key) {
        lines.forgetPeriod(MonitorMessage.lineOf(key), MonitorMessage.periodOf(key));
    }

    /** Takes a record of the lines topic. */
    public void seeLine(String json) {
        if (!LineRecord.onlyRepeatsTheMonitor(json)) {
            LineRecord.read(json).ifPresent(this::see);
        }
    }

    /** Takes a tombstone of the lines topic. */
    public synchronized void seeForgottenLine(String line) {
        lines.forgetRecord(line);
        endWarningOfUnknownLine(line);
    }

    /** The lines topic can no longer be read, so what it said would grow stale. */
    synchronized void forgetLinesTopic() {
        lines.forgetAllRecords();
    }

    /** Takes a record of the rejected topic, and counts it if it is {@code fresh}: written since this process began. */
    public void seeRejected(String json, boolean fresh) {
        Rejection.read(json).ifPresent(rejection -> see(rejection, fresh));
    }

    /**
     * Counts a warning that this instance gave. Those that hold come back on the monitor, and the others concern only
     * their sender. {@code unknown-line} is kept as well, because without the lines topic no record carries it.
     */
    public synchronized void seeWarning(String line, Warning warning, Instant at) {
        warningCounts.merge(warning.code().text(), 1L, Long::sum);
        if (warning.code() == Warning.Code.UNKNOWN_LINE) {
            endWarningOfUnknownLine(line);
            warnings.addFirst(new LineWarning(line, WarningMessage.of(warning), at));
            if (warnings.size() > WARNINGS_KEPT) {
                warnings.removeLast();
            }
        }
    }

    public synchronized void endWarningOfUnknownLine(String line) {
        warnings.removeIf(warning -> warning.line().equals(line));
    }

    /** Counts an input that this instance read again and skipped. */
    public void countSkippedInput() {
        skippedInputs.increment();
    }

    public void setFreshness(Freshness now) {
        freshness = now;
    }

    public Instant now() {
        return clock.instant();
    }

    public Freshness freshness() {
        return freshness;
    }

    /** In no particular order. */
    public synchronized List<LineView> lines() {
        return lines.views();
    }

    /** From the first call on, the board follows the line's progress even if it has no settings. */
    public synchronized Optional<LineView.Detail> line(String name) {
        return lines.open(name);
    }

    /** Whether a period of this line has had work orders. */
    public synchronized boolean hasWorkOrders(String line) {
        return lines.hasWorkOrders(line);
    }

    /** A line that has had an order, and whose name is a near match of this one. */
    public synchronized Optional<String> lineSimilarTo(String name) {
        return lines.similarTo(name);
    }

    /** The latest warning for each line that still has no order, newest first. */
    public synchronized List<LineWarning> warningsOfUnknownLines() {
        return Stream.concat(
                        lines.warningsOfUnknownLines().stream(),
                        warnings.stream().filter(warning -> !lines.has(warning.line())))
                .sorted(Comparator.comparing(LineWarning::at).reversed())
                .toList();
    }

    public synchronized Map<String, Long> warningCounts() {
        return new TreeMap<>(warningCounts);
    }

    public long skippedInputs() {
        return skippedInputs.sum();
    }

    /** The most recent ones, newest first. */
    public synchronized List<Rejection> rejections() {
        return List.copyOf(rejections);
    }

    public synchronized Map<String, Long> rejectionCounts() {
        return new TreeMap<>(rejectionCounts);
    }

    private synchronized void see(PeriodView period) {
        lines.see(period);
    }

    private synchronized void see(LineRecord record) {
        lines.see(record);
    }

    private synchronized void see(Rejection rejection, boolean fresh) {
        if (fresh) {
            rejectionCounts.merge(REASONS.contains(rejection.reason()) ? rejection.reason() : "other", 1L, Long::sum);
        }
        rejections.add(0, rejection);
        rejections.sort(Comparator.comparing(Rejection::at).reversed());
        if (rejections.size() > REJECTIONS_KEPT) {
            rejections.remove(REJECTIONS_KEPT);
        }
    }
}
