package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Takes a finished run's records, and reports which guarantees they break. The inputs come first, a line's settings
 * before its orders, and the schedule before the feed. It covers only what the workload sends: orders and settings with
 * revisions, orders with a fractional count, events that confirm a unit in one way, holds of lines and work orders, and
 * work orders only on lines with settings.
 */
final class Checker {
    private static final int MAX_VIOLATIONS_SHOWN = 20;

    private final Function<Map<String, Integer>, String> planned;
    private final StopIntervals stops;
    private final Map<String, PeriodHistory> periods = new TreeMap<>();
    private final Outcomes outcomes = new Outcomes(this::violation);
    private final Map<String, LineHistory> lines = new TreeMap<>();

    /** Only the lines with settings have books. Each period of the other lines is checked by itself. */
    private final Map<String, Books> books = new TreeMap<>();

    private final List<String> violations = new ArrayList<>();

    /** {@code planned} gives the sequence of an undisturbed period. */
    Checker(Function<Map<String, Integer>, String> planned, StopIntervals stops) {
        this.stops = stops;
        this.planned = planned;
    }

    void order(SentInput sent) {
        JsonNode order = sent.value();
        PeriodHistory period = period(order);
        LineHistory line = lineOf(order);
        if (line.settings != null) {
            line.settings.endOf(order).ifPresent(end -> period.end = end);
        }
        long revision = order.get("revision").asLong();
        boolean tooLate = period.revision < 0 && order.has("shift") && sent.answeredAt() >= period.end;
        if (tooLate
                || revision < period.revision
                || order.path("counts").valueStream().anyMatch(count -> !count.isInt())
                || line.workOrders.repeatsASerial(order, name(order))) {
            outcomes.expect(sent, "rejected");
        } else if (revision == period.revision) {
            outcomes.expect(sent, "duplicate");
        } else {
            outcomes.expect(sent, period.revision < 0 ? "accepted" : "amended");
            period.order(line.order(sent, name(order), period.lastOrdered()), revision, sent.answeredAt());
            // A period that was cut to nothing may still release the units that were carried into it.
            if (period.lastOrdered().isEmpty() && line.settings == null) {
                stops.stop(name(order), sent.at());
            }
        }
    }

    void event(SentInput sent) {
        JsonNode event = sent.value();
        String name = event.get("line").asText();
        LineHistory line = lineOf(event);
        switch (event.get("type").asText()) {
            case "configure" -> {
                if (line.settings == null) {
                    line.settings = new SettingsHistory();
                    books.put(name, new Books(name, this::violation));
                }
                outcomes.expect(sent, line.settings.configure(sent));
            }
            case "hold", "resume" -> outcomes.expectNews(sent, holdOrResume(sent, line));
            case "thaw" -> {
                line.announcements.allowWithdrawals(sent);
                outcomes.expect(sent, "accepted", "duplicate");
            }
            case "expedite" -> outcomes.expect(sent, "accepted", "duplicate");
            default -> outcomes.expectNews(sent, line.unitEvent(sent));
        }
    }

    void receipt(JsonNode receipt) {
        outcomes.receipt(receipt);
    }

    void rejected(JsonNode record) {
        outcomes.rejected(record);
    }

    /** A record of the schedule topic, and its timestamp. */
    void schedule(JsonNode record, long at) {
        LineHistory line = lineOf(record);
        if (!line.hasFrozenZone()) {
            violation("schedule: of a line without a frozen zone: " + record);
        }
        line.announcements.read(record, at);
    }

    void unit(JsonNode unit) {
        String line = unit.get("line").asText();
        PeriodHistory period = period(unit);
        lineOf(unit).release(unit, period);
        booksOf(unit).ifPresent(book -> book.release(unit.get("product").asText(), LineHistory.releasedAt(unit)));
        int ordinal = period.release(unit.get("product").asText());
        if (unit.get("ordinal").asInt() != ordinal || unit.get("position").asInt() != period.units()) {
            violation("numbering: " + unit + " should be position " + period.units() + ", ordinal " + ordinal);
        }
        for (String name : List.of(line, name(unit))) {
            if (stops.has(name) && stops.covers(name, LineHistory.releasedAt(unit))) {
                violation("outage: " + unit + " passed a hold or a cut that was sent before the restart");
            }
        }
    }

    void monitor(JsonNode record) {
        period(record).monitor = record;
        booksOf(record).ifPresent(book -> book.checkRecord(record));
    }

    /** A record of the lines topic. */
    void line(JsonNode record) {
        lineOf(record).lastRecord = record;
    }

    /** Call once, after all records. */
    List<String> violations() {
        outcomes.checkAllAnswered();
        periods.forEach((name, period) -> {
            if (!books.containsKey(name.substring(0, name.indexOf('/')))) {
                checkPeriod(name, period);
            }
        });
        lines.forEach((name, line) -> {
            Optional.ofNullable(books.get(name)).ifPresent(book -> book.check(line.held, line.workOrders));
            line.checkLastRecord();
        });
        return List.copyOf(violations);
    }

    long inputs() {
        return outcomes.inputs();
    }

    long units() {
        return periods.values().stream().mapToLong(PeriodHistory::units).sum();
    }

    Coverage coverage() {
        return new Coverage(
                total("carriedOut"),
                total("shortfall"),
                lines.values().stream()
                        .mapToLong(line -> line.workOrders.serials())
                        .sum(),
                lines.values().stream()
                        .mapToLong(line -> line.workOrders.replacements())
                        .sum(),
                lines.values().stream()
                        .mapToLong(line -> line.announcements.withdrawn())
                        .sum());
    }

    /** The sum of a field of the monitor, such as shortfall, over all periods and products. */
    private long total(String field) {
        return books.values().stream()
                .flatMap(book -> book.reported(field).values().stream())
                .mapToLong(Integer::longValue)
                .sum();
    }

    private void checkPeriod(String name, PeriodHistory period) {
        if (period.ordered.isEmpty()) {
            if (period.units() > 0) {
                violation("counts: " + name + " was released and never ordered");
            }
            return;
        }
        Map<String, Integer> last = period.lastOrdered();
        Set<String> products = new HashSet<>(period.released.keySet());
        products.addAll(last.keySet());
        boolean excess = false;
        for (String product : products) {
            int good = period.released.getOrDefault(product, 0) - period.scrapped.getOrDefault(product, 0);
            int most = Collections.max(period.ordered.stream()
                    .map(counts -> counts.getOrDefault(product, 0))
                    .toList());
            excess |= good > last.getOrDefault(product, 0);
            if (good < last.getOrDefault(product, 0) || good > most) {
                violation("counts: " + name + " released " + period.released + " for " + period.ordered + " and scrap "
                        + period.scrapped);
            }
        }
        boolean undisturbed =
                period.scrapped.isEmpty() && period.ordered.stream().allMatch(last::equals);
        if (undisturbed && !period.sequence().equals(planned.apply(last))) {
            violation("sequence: " + name + " is not as planned");
        }
        JsonNode monitor = period.monitor;
        if (monitor == null
                || !monitor.get("status").asText().equals("complete")
                || !PeriodHistory.counts(monitor.get("counts")).equals(last)
                || !PeriodHistory.counts(monitor.get("released")).equals(period.released)
                || Math.abs(monitor.get("variance").asDouble() - period.variance()) > 1e-9 * (1 + period.variance())
                || monitor.get("alerts").toString().contains("excess") != excess) {
            violation("monitor: " + name + " released " + period.released + " with variance " + period.variance()
                    + ", not " + monitor);
        }
    }

    /** Returns whether the event changes anything. */
    private boolean holdOrResume(SentInput sent, LineHistory line) {
        JsonNode event = sent.value();
        boolean hold = event.get("type").asText().equals("hold");
        if (event.has("workOrder")) {
            String id = event.get("workOrder").asText();
            return hold ? line.workOrders.hold(id, sent.answeredAt()) : line.workOrders.resume(id, sent.answeredAt());
        }
        if (hold) {
            stops.stop(event.get("line").asText(), sent.at());
        } else {
            stops.resume(event.get("line").asText(), sent.at());
        }
        boolean changes = line.held != hold;
        line.held = hold;
        return changes;
    }

    private PeriodHistory period(JsonNode record) {
        PeriodHistory period = periods.computeIfAbsent(name(record), name -> new PeriodHistory());
        booksOf(record).ifPresent(book -> book.add(period));
        return period;
    }

    private LineHistory lineOf(JsonNode record) {
        return lines.computeIfAbsent(record.get("line").asText(), name -> new LineHistory(name, this::violation));
    }

    private Optional<Books> booksOf(JsonNode record) {
        return Optional.ofNullable(books.get(record.get("line").asText()));
    }

    private static String name(JsonNode record) {
        String period = record.has("period")
                ? record.get("period").asText()
                : record.get("date").asText() + "-" + record.get("shift").asText();
        return record.get("line").asText() + "/" + period;
    }

    private void violation(String text) {
        if (violations.size() < MAX_VIOLATIONS_SHOWN) {
            violations.add(text);
        }
    }
}
