package io.evenfeed.dispatcher.board;

import io.evenfeed.client.output.MonitorMessage;
import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.line.state.Warning;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;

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
            "stale-revision",
            "conflicting-revision",
            "period-ended",
            "unknown-period",
            "unknown-shift",
            "unknown-unit",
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

    private final Map<String, WatchedLine> lines = new HashMap<>();
    private final List<Rejection> rejections = new ArrayList<>();
    private final Map<String, Long> rejectionCounts = new TreeMap<>();
    /** Empty until it is first needed, which on most plants is never. */
    private final Map<String, String> linesByLooseName = new HashMap<>();

    private final Deque<LineWarning> warnings = new ArrayDeque<>();
    private final Map<String, Long> warningCounts = new TreeMap<>();
    private final LongAdder skippedInputs = new LongAdder();
    private volatile Freshness freshness = Freshness.LOADING;

    public Board() {
        REASONS.forEach(reason -> rejectionCounts.put(reason, 0L));
        Arrays.stream(Warning.Code.values()).forEach(code -> warningCounts.put(code.text(), 0L));
    }

    /** Takes a record of the monitor topic. */
    public void seeMonitor(String json) {
        PeriodView.read(json).ifPresent(this::see);
    }

    /** Takes a tombstone of the monitor topic. */
    public synchronized void seeForgotten(String key) {
        WatchedLine line = lines.get(MonitorMessage.lineOf(key));
        if (line != null) {
            line.forget(MonitorMessage.periodOf(key));
        }
    }

    /** Takes a record of the rejected topic, and counts it if it is {@code fresh}: written since this process began. */
    public void seeRejected(String json, boolean fresh) {
        Rejection.read(json).ifPresent(rejection -> see(rejection, fresh));
    }

    /** Takes a warning that this instance gave. A line without orders has no monitor record that could carry it. */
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

    public Freshness freshness() {
        return freshness;
    }

    /** In no particular order. */
    public synchronized List<LineView> lines() {
        return lines.values().stream().map(WatchedLine::view).toList();
    }

    public synchronized Optional<LineView.Detail> line(String name) {
        return Optional.ofNullable(lines.get(name)).map(WatchedLine::detail);
    }

    /** A known line whose name is a near match of this one. */
    public synchronized Optional<String> lineSimilarTo(String name) {
        if (linesByLooseName.isEmpty()) {
            lines.keySet().stream().sorted().forEach(this::indexByLooseName);
        }
        return Optional.ofNullable(linesByLooseName.get(Spelling.loose(name))).filter(line -> !line.equals(name));
    }

    /** The latest warning for each line that still has no order, newest first. */
    public synchronized List<LineWarning> warningsOfUnknownLines() {
        return List.copyOf(warnings);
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
        WatchedLine line = lines.computeIfAbsent(period.line(), name -> {
            if (!linesByLooseName.isEmpty()) {
                indexByLooseName(name);
            }
            return new WatchedLine(period);
        });
        line.see(period);
    }

    private void indexByLooseName(String line) {
        linesByLooseName.putIfAbsent(Spelling.loose(line), line);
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
