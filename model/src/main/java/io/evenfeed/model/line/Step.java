package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.WantedRuleSearch;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.report.LineReport;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.EventUnit;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.Slice;
import io.evenfeed.model.line.state.StateChanges;
import io.evenfeed.model.line.state.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a line does with one input: the changes to store and the records to send, all together or not at all.
 *
 * @param status of the period that an order changed
 * @param warnings for the sender of the input
 * @param wanted counts for which the caller is to run the search and send a {@link SearchResult}
 * @param wantedRuleSearch for which the caller is to run {@link Line#ruleTask} and send a {@link RuleSearchResult}
 */
public record Step(
        Outcome outcome,
        @Nullable Status status,
        @Nullable EventUnit unit,
        List<Warning> warnings,
        StateChanges changes,
        List<Slice> slices,
        List<Announcement> announcements,
        List<Report> reports,
        @Nullable LineReport lineReport,
        @Nullable Counts wanted,
        @Nullable WantedRuleSearch wantedRuleSearch) {

    public LineState state() {
        return changes.after();
    }
}
