package io.evenfeed.dispatcher.board;

import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.line.input.Warning;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/** The board's lines by name. It is not thread-safe. */
final class WatchedLines {
    /** The progress of a line without settings is followed only once its page is opened, and for so many lines. */
    static final int MOST_OPENED = 100;

    private final InstantSource clock;
    private final Instant start;
    private final Map<String, WatchedLine> lines = new HashMap<>();
    private final Set<String> withoutOrder = new HashSet<>();
    private final Queue<WatchedLine> opened = new ArrayDeque<>();

    /** Of the lines that have had an order. Empty until it is first needed, which on most plants is never. */
    private final Map<String, String> linesByLooseName = new HashMap<>();

    WatchedLines(InstantSource clock) {
        this.clock = clock;
        start = clock.instant();
    }

    void see(PeriodView period) {
        WatchedLine line = lines.computeIfAbsent(period.line(), name -> new WatchedLine());
        if (!line.hasHadAnOrder()) {
            withoutOrder.remove(period.line());
            if (!linesByLooseName.isEmpty()) {
                indexByLooseName(period.line());
            }
        }
        line.see(period, start);
    }

    void see(LineRecord record) {
        WatchedLine line = lines.computeIfAbsent(record.line(), name -> new WatchedLine());
        line.see(record, start);
        if (!line.hasHadAnOrder()) {
            withoutOrder.add(record.line());
        }
    }

    void forgetPeriod(String line, String period) {
        Optional.ofNullable(lines.get(line)).ifPresent(known -> known.forgetPeriod(period));
    }

    void forgetRecord(String line) {
        if (withoutOrder.remove(line)) {
            lines.remove(line);
        }
        Optional.ofNullable(lines.get(line)).ifPresent(WatchedLine::forgetRecord);
    }

    void forgetAllRecords() {
        List.copyOf(lines.keySet()).forEach(this::forgetRecord);
    }

    List<LineView> views() {
        Instant now = clock.instant();
        return lines.values().stream().map(line -> line.view(now)).toList();
    }

    Optional<LineView.Detail> open(String name) {
        WatchedLine line = lines.get(name);
        if (line == null) {
            return Optional.empty();
        }
        Instant now = clock.instant();
        if (line.followProgress(now)) {
            opened.add(line);
            if (opened.size() > MOST_OPENED) {
                opened.remove().stopFollowingUnlessItHasSettings();
            }
        }
        return Optional.of(line.detail(now));
    }

    boolean has(String name) {
        return lines.containsKey(name);
    }

    boolean hasWorkOrders(String name) {
        WatchedLine line = lines.get(name);
        return line != null && line.hasWorkOrders();
    }

    /** The last {@code unknown-line} warning of each line that has had no order. */
    List<LineWarning> warningsOfUnknownLines() {
        Instant now = clock.instant();
        return withoutOrder.stream()
                .flatMap(name -> Optional.ofNullable(lines.get(name)).stream())
                .map(line -> line.view(now))
                .flatMap(line -> line.warnings().stream()
                        .filter(warning -> warning.code().equals(Warning.Code.UNKNOWN_LINE.text()))
                        .reduce((earlier, later) -> later)
                        .map(warning -> new LineWarning(line.name(), warning, line.at()))
                        .stream())
                .toList();
    }

    Optional<String> similarTo(String name) {
        if (linesByLooseName.isEmpty()) {
            lines.keySet().stream()
                    .filter(line -> !withoutOrder.contains(line))
                    .sorted()
                    .forEach(this::indexByLooseName);
        }
        return Optional.ofNullable(linesByLooseName.get(Spelling.loose(name))).filter(line -> !line.equals(name));
    }

    private void indexByLooseName(String line) {
        linesByLooseName.putIfAbsent(Spelling.loose(line), line);
    }
}
