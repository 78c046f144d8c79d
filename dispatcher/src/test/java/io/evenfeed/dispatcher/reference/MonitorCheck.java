package io.evenfeed.dispatcher.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Compares the product's monitor records with the reference, when they are written and for as long as they stand. */
final class MonitorCheck {
    static final long PROGRESS_INTERVAL = 1000;
    private static final int UNITS_SHOWN = 24;

    /** The monitor rounds its fractions. */
    private static final double ROUNDING = 1e-6;

    private record Written(JsonNode json, long at) {}

    private final ReferenceLine line;
    private final Map<String, Written> lastRecords = new HashMap<>();

    MonitorCheck(ReferenceLine line) {
        this.line = line;
    }

    /** A new record is exact in every field. */
    void checkNew(JsonNode record, long now) {
        String name = record.path("period").asText();
        Period period = line.find(name);
        if (period == null) {
            throw new Mismatch("the product reports period " + name + ", which the reference does not have");
        }
        lastRecords.put(name, new Written(record, now));
        MonitorRecord actual = new MonitorRecord(record);
        actual.requireTime("at", now);
        actual.requireText("wipLimit", period.limit());
        checkProgress(period, actual, now);
        checkLineFigures(actual);
        checkTiming(period, actual, now);
        checkSequence(period, actual);
    }

    /** The last record of each period shows news at once, and progress when a second has passed since it was written. */
    void checkStanding(long now) {
        Period reporting = line.reporting();
        for (Period period : line.periods) {
            Written last = lastRecords.get(period.name());
            if (last == null) {
                throw new Mismatch("the product has not reported period " + period.name());
            }
            MonitorRecord actual = new MonitorRecord(last.json());
            checkNews(period, actual, now);
            if (now >= last.at() + PROGRESS_INTERVAL) {
                checkProgress(period, actual, now);
                if (period.equals(reporting)) {
                    checkLineFigures(actual);
                }
            }
        }
    }

    private void checkNews(Period period, MonitorRecord actual, long now) {
        actual.requireText("status", period.status.name().toLowerCase(Locale.ROOT));
        actual.requireCounts("counts", period.order.counts());
        actual.requireText("revision", period.order.revision());
        if (period.status != Period.Status.COMPLETE) {
            actual.requireText("wipLimit", period.limit());
        }
        actual.requireTime("start", period.start());
        actual.requireTime("end", period.pace().end());
        actual.requireText("date", period.shift == null ? null : period.shift.date());
        actual.requireText("shift", period.shift == null ? null : period.shift.name());
        actual.requireCounts("carriedIn", Books.tally(period.books.carriedIn));
        actual.requireCounts("carriedOut", Books.tally(period.books.carriedOut));
        actual.requireCounts("shortfall", Books.tally(period.books.dropped));
        actual.requireText("provisional", period.searchAt == null ? null : true);
        Set<String> shown = new TreeSet<>(actual.texts("alerts"));
        shown.remove("uneven");
        actual.require("alerts", alerts(period, now), shown);
    }

    private void checkProgress(Period period, MonitorRecord actual, long now) {
        actual.requireCounts("released", Tally.of(period.released()));
        actual.requireCounts("left", period.left());
        actual.requireCounts("confirmed", Tally.of(period.confirmed));
        actual.requireCounts("scrapped", Tally.of(period.scrapped));
        actual.requireText("observed/units", period.arrived.size());
        Wait wait = waiting(period, now);
        actual.requireText("waiting/reason", wait == null ? null : wait.reason());
    }

    private void checkLineFigures(MonitorRecord actual) {
        actual.requireText("lastSeq", line.units.size());
        actual.requireText("inFlight", line.inFlight());
        actual.requireText("lineHeld", line.lineHeld);
        actual.require("heldBranches", List.copyOf(line.heldBranches), actual.texts("heldBranches"));
    }

    private void checkTiming(Period period, MonitorRecord actual, long now) {
        Wait wait = waiting(period, now);
        actual.requireTime("waiting/until", wait == null ? null : wait.until());
        Forecast forecast = line.forecast(period, now).orElse(null);
        if (forecast == null) {
            actual.requireText("taktSeconds", null);
        } else {
            actual.requireNear("taktSeconds", forecast.takt.toDouble() / 1000, ROUNDING);
            actual.requireTime("expectedEnd", forecast.end());
            actual.requireNear("lateSeconds", Math.max(0, forecast.lateness()) / 1000.0, ROUNDING);
        }
        actual.require("does-not-fit", forecast == null ? 0 : forecast.unitsOverAtBest(), actual.unitsThatDoNotFit());
    }

    private void checkSequence(Period period, MonitorRecord actual) {
        List<String> released = period.released();
        int size = released.size();
        actual.require("latest", released.subList(Math.max(0, size - UNITS_SHOWN), size), actual.texts("latest"));
        actual.requireNear("observed/variance", Cycles.variance(period.arrived), ROUNDING);
        List<String> whole = period.status == Period.Status.COMPLETE ? released : period.requiredSequence();
        if (whole != null
                && Collections.disjoint(line.heldBranches, period.left().keySet())) {
            actual.require(
                    "next", whole.subList(size, Math.min(whole.size(), size + UNITS_SHOWN)), actual.texts("next"));
            actual.requireNear("variance", Cycles.variance(whole), ROUNDING);
            actual.requireNear("maxDeviation", Cycles.maxDeviation(whole), ROUNDING);
        }
    }

    Set<String> alerts(Period period, long now) {
        Set<String> alerts = new TreeSet<>();
        if (period.owed().values().stream().anyMatch(owed -> owed < 0)) {
            alerts.add("excess");
        }
        if (period.equals(line.current())) {
            if (period.takt != null
                    && line.rules.isLate(new Forecast(line, period, period.takt, now).lateness(), period.takt)) {
                alerts.add("late");
            }
            if (line.lineHeld
                    || !Collections.disjoint(line.heldBranches, period.left().keySet())) {
                alerts.add("held");
            }
            if (line.configuration.hasNoWorkingTimeAhead(now)) {
                alerts.add("no-working-time");
            }
            if (line.stallTimer.isStalled(period, now)) {
                alerts.add("stalled");
            }
        }
        return alerts;
    }

    private @Nullable Wait waiting(Period period, long now) {
        return period.equals(line.current()) ? line.waiting(period, now) : null;
    }
}
