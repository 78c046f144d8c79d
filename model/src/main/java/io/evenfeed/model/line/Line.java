package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.demand.Orders;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.Cancellation;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.input.WantedRuleSearch;
import io.evenfeed.model.line.pacing.Fit;
import io.evenfeed.model.line.release.FrozenZone;
import io.evenfeed.model.line.release.Releases;
import io.evenfeed.model.line.report.Answer;
import io.evenfeed.model.line.report.Answers;
import io.evenfeed.model.line.report.LineReport;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.line.report.Reports;
import io.evenfeed.model.line.report.WorkOrderTallies;
import io.evenfeed.model.line.rules.RuleWarnings;
import io.evenfeed.model.line.schedule.Drafts;
import io.evenfeed.model.line.schedule.RuleSearches;
import io.evenfeed.model.line.schedule.Rulings;
import io.evenfeed.model.line.schedule.Schedule;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.StateChanges;
import io.evenfeed.model.line.state.StoredLine;
import io.evenfeed.model.line.state.UnitChanges;
import io.evenfeed.model.rules.search.RuleTask;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a line does next. The same state, input and time give the same step, and the work for a step is bounded.
 *
 * <p>Every input runs through one pipeline. First it changes facts: the demand, the settings or what is tracked. Then the schedule
 * follows the facts, units are released until there is a reason to wait, and the monitor is told.
 */
public final class Line {
    /** The most units that an order or an event releases by itself; ticks release the rest. */
    private static final int FIRST_SLICE = 1000;

    private Line() {}

    public static Step apply(LineState state, StoredLine stored, Input input, Instant now) {
        return apply(state, stored, Request.of(input), now);
    }

    /**
     * The caller stores the step, and sends a {@link Tick} once the new state's {@code wakeAt} has come.
     *
     * @throws Refusal if the input cannot be taken; nothing has changed then
     */
    public static Step apply(LineState state, StoredLine stored, Request request, Instant now) {
        return step(new PendingChanges(state, stored, now), request, false);
    }

    /** The same, for a caller that has more inputs to apply before any unit may go. What is due waits for a tick. */
    public static Step applyWhileCatchingUp(LineState state, StoredLine stored, Request request, Instant now) {
        return step(new PendingChanges(state, stored, now), request, true);
    }

    /** Answers from what is stored. There is nothing to store. */
    public static Answer answer(LineState state, StoredLine stored, Query query, Instant now) {
        return Answers.to(query, new PendingChanges(state, stored, now));
    }

    /** The task of the search that the line's last step has wanted. That step is stored. */
    public static RuleTask ruleTask(LineState state, StoredLine stored, WantedRuleSearch wanted, Instant now) {
        return RuleSearches.task(wanted, new PendingChanges(state, stored, now));
    }

    /** Raises the {@code fault} alert after a step has failed, and changes nothing else. The next step clears it. */
    public static Step reportFault(LineState state, StoredLine stored, Instant now) {
        PendingChanges line = new PendingChanges(state, stored, now);
        StateChanges changes = new StateChanges(
                state,
                state,
                List.of(),
                Map.of(),
                line.notices().withFault(true),
                null,
                null,
                null,
                UnitChanges.NONE,
                Map.of());
        return new Step(
                Outcome.ACCEPTED,
                null,
                null,
                List.of(),
                changes,
                List.of(),
                List.of(),
                List.of(Reports.ofFault(line)),
                null,
                null,
                null);
    }

    private static Step step(PendingChanges line, Request request, boolean catchingUp) {
        line.setNotices(line.notices().withFault(false));
        request.warnings().forEach(line::warnSender);
        Outcome outcome = take(request, line);
        Schedule.followDemand(line);
        if (request.input() instanceof RuleSearchResult result) {
            // It changes no fact, and following its unit list would put the units back in the order of their urgency.
            RuleSearches.adopt(result, line);
        }
        Optional.ofNullable(line.orderedPeriod()).ifPresent(period -> warnAhead(period, line));
        if (!line.settings().sequenceRules().equals(line.settingsBefore().sequenceRules())) {
            Optional.ofNullable(line.current()).ifPresent(period -> RuleWarnings.send(period, line));
        }
        int mostUnits = request.input() instanceof Tick tick ? tick.units() : FIRST_SLICE;
        Releases.Result released = Releases.run(line, mostUnits, catchingUp);
        Counts wanted = Drafts.wantedSearch(line);
        WantedRuleSearch wantedRuleSearch = RuleSearches.wanted(line);
        Rulings.countForOtherPeriods(line);
        List<Report> reports = Reports.write(line, released.reasonToWait());
        LineReport lineReport = LineReport.ifDue(!reports.isEmpty(), released.reasonToWait(), line);
        Period ordered = line.orderedPeriod();
        return new Step(
                outcome,
                ordered == null ? null : ordered.status(),
                line.eventUnit(),
                line.warningsForSender(),
                line.finish(wanted != null || wantedRuleSearch != null),
                released.slices(),
                line.announcements(),
                reports,
                lineReport,
                wanted,
                wantedRuleSearch);
    }

    private static void warnAhead(Period ordered, PendingChanges line) {
        Fit.asOrdered(ordered, line).ifPresent(line::warnSender);
        FrozenZone.blocks(ordered, line).ifPresent(line::warnSender);
        RuleWarnings.send(ordered, line);
        if (ordered.named().hasList()) {
            new WorkOrderTallies(ordered, line).missesDue().ifPresent(line::warnSender);
        }
    }

    private static Outcome take(Request request, PendingChanges line) {
        Input input = request.input();
        if (input instanceof Order order) {
            return Orders.take(order, request, line);
        } else if (input instanceof Amendment amendment) {
            return Orders.merge(amendment, request, line);
        } else if (input instanceof Cancellation cancellation) {
            return Orders.cancel(cancellation, request, line);
        } else if (input instanceof LineEvent event) {
            return Events.take(event, request, line);
        } else if (input instanceof SearchResult result) {
            Drafts.adopt(result, line);
        }
        return Outcome.ACCEPTED;
    }
}
