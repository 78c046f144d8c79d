package io.evenfeed.dispatcher.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The plant as the output topics tell it. One thread writes, and any may read. */
public final class Board {

    static final int REJECTIONS_KEPT = 500;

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
            "stale-revision",
            "conflicting-revision",
            "period-ended",
            "unknown-unit",
            "event-too-old",
            "over-limit",
            "internal-error");

    /** How far what is shown can be trusted. */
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
    private volatile Freshness freshness = Freshness.LOADING;

    public Board() {
        REASONS.forEach(reason -> rejectionCounts.put(reason, 0L));
    }

    /** Takes a record of the monitor topic. */
    public void seeMonitor(String json) {
        PeriodView.read(json).ifPresent(this::see);
    }

    /** Takes a record of the rejected topic, and counts it if it is {@code fresh}: written since this process began. */
    public void seeRejected(String json, boolean fresh) {
        Rejection.read(json).ifPresent(rejection -> see(rejection, fresh));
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

    /** The most recent ones, newest first. */
    public synchronized List<Rejection> rejections() {
        return List.copyOf(rejections);
    }

    public synchronized Map<String, Long> rejectionCounts() {
        return new TreeMap<>(rejectionCounts);
    }

    private synchronized void see(PeriodView period) {
        lines.computeIfAbsent(period.line(), name -> new WatchedLine(period)).see(period);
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
