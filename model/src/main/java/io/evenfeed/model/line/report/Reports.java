package io.evenfeed.model.line.report;

import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.Notices;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which periods get a monitor record: at once for a change of status, order, plan, holds, alerts or warnings, and
 * at most once a second for mere progress. Progress that has to wait is remembered, so the last change is always written.
 */
public final class Reports {
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(1);

    /** Keeps the line's state small when events for very many periods come within a second. */
    private static final int MOST_UNREPORTED = 64;

    private final PendingChanges line;
    private final @Nullable Wait wait;
    private final @Nullable String current;
    private final @Nullable String reporting;
    private final List<Report> reports = new ArrayList<>();

    private Reports(PendingChanges line, @Nullable Wait wait) {
        this.line = line;
        this.wait = wait;
        Period period = line.current();
        current = period == null ? null : period.name();
        reporting = reportingPeriod(current, line);
    }

    public static List<Report> write(PendingChanges line, @Nullable Wait wait) {
        return new Reports(line, wait).write();
    }

    /** The record of the line's current period, with the {@code fault} alert. It leaves out what may have failed. */
    public static Report ofFault(PendingChanges line) {
        Period period = line.periods().get(line.periods().nearest(1).iterator().next());
        Set<Alert> alerts = EnumSet.allOf(Alert.class);
        alerts.removeIf(alert -> alert != Alert.FAULT && !alert.wasReportedFor(period));
        return Report.of(period, alerts, null, null, line);
    }

    /**
     * The period whose record carries the line's own figures: the current one or, on a line that has finished everything,
     * the one that it finished last. The latter is looked up only if those figures have changed.
     */
    private static @Nullable String reportingPeriod(@Nullable String current, PendingChanges line) {
        boolean lineChanged = !line.flow().equals(line.before().flow())
                || !line.holds().equals(line.before().holds())
                || !line.notices().equals(line.noticesBefore());
        return current == null && lineChanged ? line.periods().finishedLast() : current;
    }

    private List<Report> write() {
        Set<String> progressed = progressedPeriods();
        Set<String> concerned = new LinkedHashSet<>();
        addTo(concerned, line.before().current());
        concerned.addAll(progressed);
        if (!line.notices().equals(line.noticesBefore())) {
            Stream.of(line.noticesBefore(), line.notices())
                    .flatMap(notices -> notices.warnings().stream())
                    .filter(warning -> warning.code().concernsPeriod())
                    .forEach(warning -> addTo(concerned, warning.subject()));
        }
        addTo(concerned, reporting);
        for (String name : concerned) {
            Period period = line.periods().find(name);
            if (period != null) {
                consider(period, progressed.contains(name));
            }
        }
        return reports;
    }

    private Set<String> progressedPeriods() {
        LineState before = line.before();
        Set<String> progressed = new LinkedHashSet<>(before.unreported());
        line.periods().changes().forEach(change -> progressed.add(change.period()));
        if (!line.flow().equals(before.flow())) {
            addTo(progressed, reporting);
        }
        if (Report.showsComingUnits(line) && !line.periods().changes().isEmpty()) {
            addTo(progressed, current);
        }
        if (!Objects.equals(current, before.current())
                || !Objects.equals(line.waiting().reason(), before.waiting().reason())) {
            addTo(progressed, before.current());
            addTo(progressed, current);
        }
        return progressed;
    }

    private void consider(Period period, boolean progressed) {
        boolean isCurrent = period.name().equals(current);
        Set<Alert> alerts = Alert.of(period, isCurrent, line);
        boolean urgent =
                isNews(period) || !codes(alerts).equals(period.lastReport().alerts()) || hasOtherNotices(period);
        Instant last = period.lastReport().at();
        Instant next = last.plus(PROGRESS_INTERVAL);
        boolean tooSoon = !line.now().isBefore(last) && line.now().isBefore(next);
        if (!urgent && progressed && tooSoon && line.unreported().size() < MOST_UNREPORTED) {
            line.unreported().add(period.name());
            line.wakeBy(next);
        } else if (urgent || progressed) {
            alerts.remove(Alert.UNEVEN);
            if (Unevenness.isTooHigh(period)) {
                alerts.add(Alert.UNEVEN);
            }
            reports.add(Report.of(period, alerts, Report.Forecast.of(period, line), isCurrent ? wait : null, line));
            line.periods().put(period.with(new Period.LastReport(line.now(), codes(alerts))));
        }
    }

    @SuppressWarnings("ReferenceEquality") // What a step leaves alone stays the same object.
    private boolean isNews(Period period) {
        Period stored = line.periods().asStored(period.name());
        return stored == null
                || line.wasReconfigured()
                || stored.carryover() != period.carryover()
                || line.units().hasChanged(period)
                || stored.status() != period.status()
                || stored.order() != period.order()
                || stored.plan() != period.plan()
                || (period.name().equals(reporting)
                        && !line.holds().equals(line.before().holds()));
    }

    private boolean hasOtherNotices(Period period) {
        Notices before = line.noticesBefore();
        if (line.notices().equals(before)) {
            return false;
        }
        String name = period.name();
        boolean showedFault = before.faulted()
                && (name.equals(reporting) || name.equals(line.before().current()));
        return showedFault || !line.notices().shownOn(name).equals(before.shownOn(name));
    }

    private static Set<String> codes(Set<Alert> alerts) {
        return alerts.isEmpty() ? Set.of() : alerts.stream().map(Alert::code).collect(Collectors.toUnmodifiableSet());
    }

    private static void addTo(Set<String> names, @Nullable String name) {
        if (name != null) {
            names.add(name);
        }
    }
}
