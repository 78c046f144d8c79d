package io.evenfeed.model.line.report;

import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.pacing.Fit;
import io.evenfeed.model.line.pacing.Timetable;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.state.Holds;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.Ruling;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.Transfers;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The whole state of a period, for the monitor.
 *
 * @param start that of the order, or when it arrived
 * @param wipLimit the order's, or else the line's
 * @param figures of the released units followed by the planned rest
 * @param provisional whether a search will replace or improve the plan
 * @param ruling null for a period that has no sequence rules, or has yet to be planned under them
 * @param latest the last few units released, oldest first
 * @param next the next few units, leaving out held branches
 * @param reasonToWait only of the current period
 * @param seq of the line's last unit, in whichever period
 * @param inFlight the line's units, of any period, that are released and have not left
 * @param recent null on a line that has never had settings
 * @param workOrders null for a period that has only had plain units
 * @param coming the line's next few units, on the current period of a line with work orders or a frozen zone
 * @param frozen how many of the line's units are announced
 */
public record Report(
        Order order,
        Status status,
        Instant start,
        @Nullable Integer wipLimit,
        Counts released,
        Counts left,
        Transfers transfers,
        Period.Feedback feedback,
        Figures figures,
        boolean provisional,
        @Nullable Ruling ruling,
        Fraction batchVariance,
        List<String> latest,
        List<String> next,
        @Nullable Forecast forecast,
        @Nullable Wait reasonToWait,
        long seq,
        long inFlight,
        @Nullable RecentFigures recent,
        WorkOrderTallies.@Nullable Summary workOrders,
        @Nullable List<UnitView> coming,
        int frozen,
        Holds holds,
        Set<Alert> alerts,
        List<Warning> warnings,
        Instant at) {

    /** Of a paced period that is not complete. {@code lateness} is zero when it is on time, and {@code expectedEnd} null if the working time runs out first. */
    public record Forecast(Fraction taktMillis, @Nullable Instant expectedEnd, Duration lateness) {

        static @Nullable Forecast of(Period period, PendingChanges line) {
            Timetable timetable =
                    period.status() == Status.COMPLETE ? null : Timetable.of(PeriodSettings.of(period, line));
            if (timetable == null) {
                return null;
            }
            Duration lateness = timetable.lateness(line.flow(), line.now());
            return new Forecast(
                    timetable.expectedTakt(line.flow(), line.now()),
                    timetable.expectedEnd(line.flow(), line.now()).orElse(null),
                    lateness.isNegative() ? Duration.ZERO : lateness);
        }
    }

    static Report of(
            Period period, Set<Alert> alerts, @Nullable Forecast forecast, @Nullable Wait wait, PendingChanges line) {
        Plan plan = period.plan();
        int released = period.progress().units();

        Holds holds = new Holds(
                line.holds().line(),
                line.holds().branchesIn(period),
                line.holds().workOrders());
        List<String> next = plan.between(released, Math.min(plan.heldFrom(), released + Plan.UNITS_SHOWN));
        next.removeIf(holds.branches()::contains);
        List<Warning> warnings = new ArrayList<>(line.notices().shownOn(period.name()));
        if (forecast != null) {
            Fit.asExpected(period, line).ifPresent(warnings::add);
        }
        // A report of a fault leaves out what may have failed.
        boolean faulted = alerts.contains(Alert.FAULT);
        WorkOrderTallies tallies = period.named().hasList() && !faulted ? new WorkOrderTallies(period, line) : null;
        if (tallies != null) {
            tallies.missesDue().ifPresent(warnings::add);
        }
        Period current = line.current();
        boolean showsComing = !faulted
                && showsComingUnits(line)
                && current != null
                && current.name().equals(period.name());
        return new Report(
                period.order(),
                period.status(),
                period.start(),
                PeriodSettings.of(period, line).wipLimit(),
                period.order().cancelled().counts().plus(period.released().withoutZeros()),
                period.left(),
                period.transfers(),
                period.feedback(),
                plan.figures(),
                plan.isProvisional() && period.openUnits() > 0,
                plan.ruling(),
                Bounds.batch(plan.counts(plan.units())),
                plan.latestBefore(released),
                next,
                forecast,
                wait,
                line.flow().seq(),
                line.flow().inFlight(),
                RecentFigures.of(line),
                tallies == null ? null : tallies.summary(),
                showsComing ? Answers.coming(line) : null,
                line.zone().units(),
                holds,
                alerts,
                warnings,
                line.now());
    }

    static boolean showsComingUnits(PendingChanges line) {
        return line.hasWorkOrders()
                || line.settings().frozenUnits() > 0
                || !line.zone().isEmpty();
    }
}
