package io.evenfeed.dispatcher.simulated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.output.LineMessage;
import io.evenfeed.client.output.MonitorMessage;
import io.evenfeed.dispatcher.board.LineRecord;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.dispatcher.store.MemoryLine;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.input.WantedRuleSearch;
import io.evenfeed.model.line.report.LineReport;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.rules.search.RuleSearch;
import io.evenfeed.model.rules.search.RuleTask;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the demo's planner against a real line, with no broker, over midnight. */
class ShiftPlannerTest {
    private final MemoryLine stored = new MemoryLine();
    private final Map<String, PeriodView> periods = new LinkedHashMap<>();
    private final List<String> trouble = new ArrayList<>();

    /** The first letter of each released unit. */
    private final StringBuilder feed = new StringBuilder();

    private @Nullable LineRecord record;
    private @Nullable LineState state;
    private Instant now = Instant.parse("2026-10-24T23:57:10.300Z");

    @ParameterizedTest
    @CsvSource(textBlock = """
            gearboxes, 150, 10,    true
            gearboxes, 200, 86400, true
            gearboxes, 237, 3600,  true
            gearboxes, 200, 3600,  false
            seats,     130, 60,    true
            seats,     200, 86400, true
            bodies,    200, 86400, true
            scooters,  30,  10,    true
            scooters,  225, 86400, true
            scooters,  200, 3600,  false
            cabs,      30,  10,    true
            cabs,      225, 86400, true
            cabs,      200, 3600,  false
            """)
    void aLineInShiftsHasNoTroubleFromItsStartNorAfterAStop(String name, int runs, int stops, boolean restarts) {
        SampleLine line = SampleLine.named(name).orElseThrow();
        ShiftPlanner planner = new ShiftPlanner(line);
        run(planner, name, runs);
        assertThat(trouble).isEmpty();

        now = now.plusSeconds(stops);
        if (restarts) {
            planner = new ShiftPlanner(line);
            periods.values().forEach(planner::see);
            planner.see(Objects.requireNonNull(record));
        }
        int before = periods.size();
        run(planner, name, 3);
        trouble.clear();
        run(planner, name, 250);

        assertThat(trouble).isEmpty();
        assertThat(periods.values()).allMatch(period -> period.books().shortfall() == 0);
        List<PeriodView> since = periods.values().stream().skip(before).toList();
        assertThat(since).extracting(PeriodView::status).containsExactly("complete", "complete", "releasing");
        assertThat(since.get(0).released()).isEqualTo(name.matches("scooters|cabs") ? 40 : 128);
        assertThat(since.get(1).books().carriedIn()).isEqualTo(name.matches("gearboxes|cabs") ? 1 : 0);
    }

    @Test
    void theCabsKeepTheirRulesOverEveryJoinAndWithTheirScrap() {
        run(new ShiftPlanner(SampleLine.named("cabs").orElseThrow()), "cabs", 6 * 120);

        assertThat(trouble).isEmpty();
        assertThat(feed.length()).isEqualTo(40 + 5 * 41);
        assertThat(feed.toString()).doesNotContainPattern("h.{0,2}h|(?<!s)s(?!s)|sh");
    }

    private void run(ShiftPlanner planner, String line, int seconds) {
        for (int step = 0; step < seconds * 4; step++) {
            now = now.plusMillis(250);
            if (state != null && state.wakeAt() != null && !state.wakeAt().isAfter(now)) {
                apply(new Tick(line, 100), planner);
            }
            planner.due(now).forEach(input -> apply(input, planner));
        }
    }

    private void apply(Input input, ShiftPlanner planner) {
        Step step = Line.apply(state == null ? LineState.of(input.line()) : state, stored, input, now);
        stored.save(step);
        state = step.state();
        step.reports().forEach(report -> {
            PeriodView period = PeriodView.read(new String(MonitorMessage.write(report), UTF_8))
                    .orElseThrow();
            PeriodView before = periods.put(period.period(), period);
            List<String> latest = period.detail().latest();
            long fresh = period.released() - (before == null ? 0 : before.released());
            latest.stream().skip(Math.max(0, latest.size() - fresh)).forEach(product -> feed.append(product.charAt(0)));
            period.alerts().forEach(alert -> trouble.add(alert + " at " + now));
            period.warnings().forEach(warning -> trouble.add(warning.message()));
            planner.see(period);
        });
        LineReport report = step.lineReport();
        if (report != null) {
            record = LineRecord.read(new String(Objects.requireNonNull(LineMessage.write(report)), UTF_8))
                    .orElseThrow();
            trouble.addAll(record.alerts());
            planner.see(record);
        }
        Counts wanted = step.wanted();
        if (wanted != null) {
            apply(new SearchResult(input.line(), wanted, Sequencer.draft(wanted)), planner);
        }
        WantedRuleSearch underRules = step.wantedRuleSearch();
        if (underRules != null) {
            RuleTask task = Line.ruleTask(step.state(), stored, underRules, now);
            apply(new RuleSearchResult(input.line(), underRules, RuleSearch.run(task, done -> {})), planner);
        }
    }
}
