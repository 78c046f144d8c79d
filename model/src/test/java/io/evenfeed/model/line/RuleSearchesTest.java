package io.evenfeed.model.line;

import static io.evenfeed.model.line.TestLine.NAME;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.LineEvent.Fate;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.SampleRules;
import io.evenfeed.model.rules.plan.RuleSequencer;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How long a line waits for its searches under rules, when they are slow. */
class RuleSearchesTest {
    private static final Rule LOTS = SampleRules.minRun("A", 3);

    private final TestLine line = new TestLine();

    @BeforeEach
    void holdSearchesBack() {
        line.answersRuleSearches = false;
    }

    @Test
    void anOrderThatGoesAtOnceWaitsForTheFullSearchAndGetsTheLibrarysPlan() {
        line.ruleEffort = 1;
        line.send(Order.of(NAME, "p", TestLine.counts(14, 17)).withRules(List.of(LOTS)));
        line.runUntil(Given.DAY);

        assertThat(line.feed).isEmpty();
        assertThat(line.monitor("p").reasonToWait()).isEqualTo(new Wait.Searching());
        assertThat(line.monitor("p").provisional()).isTrue();
        assertThat(line.state.needsTickAtStart()).isTrue();
        line.send(line.searchUnderRules());

        assertThat(line.word())
                .isEqualTo(String.join(
                        "",
                        RuleSequencer.plan(TestLine.counts(14, 17), List.of(LOTS))
                                .sequence()));
        assertThat(line.monitor("p").provisional()).isFalse();
        assertThat(line.wantedRuleSearch).isNull();
    }

    @Test
    void aPacedLineStartsAndFinishesThoughNoSearchEverEnds() {
        line.send(new Given().takt(1).frozen(3).rules(LOTS).whole());
        line.send(Order.of(NAME, "p", TestLine.counts(40, 40)));
        line.runUntil(Given.HOUR);

        assertThat(line.times()).hasSize(80).startsWith(15_750L);
        assertThat(line.wantedRuleSearch).isNull();
    }

    @Test
    void replansInQuickSuccessionKeepARunningLineWaitingForLessThanASecond() {
        startPullLine();
        for (int seq = 1; seq <= 4; seq++) {
            line.tell(Fate.SCRAPPED, seq);
            line.runUntil(seq * 180L);
        }
        assertThat(line.feed).hasSize(5);
        line.runUntil(750);

        assertThat(line.feed).hasSize(9);
    }

    @Test
    void theFullSearchImprovesOnlyUnitsThatTheLineHasYetToReach() {
        startPullLine();
        line.tell(Fate.SCRAPPED, 1);
        line.runUntil(750);
        RuleSearchResult overtaken = line.searchUnderRules();
        for (int seq = 2; seq <= 8; seq++) {
            line.tell(Fate.COMPLETED, seq);
        }
        List<String> next = line.monitor("p").next();

        line.send(overtaken);
        assertThat(line.monitor("p").next()).isEqualTo(next);
        assertThat(line.wantedRuleSearch).isNotNull().isNotEqualTo(overtaken.wanted());

        line.send(line.searchUnderRules());
        assertThat(line.wantedRuleSearch).isNull();
        assertThat(line.monitor("p").provisional()).isFalse();
    }

    @Test
    void aReplanStartsFromTheOrderThatWasFound() {
        startPullLine();
        line.tell(Fate.SCRAPPED, 1);

        assertThat(line.violations("p").get(LOTS.name())).isLessThanOrEqualTo(4);
    }

    @Test
    void aChangeOfPaceKeepsTheUnitsThatTheSearchChose() {
        line.send(new Given().wipLimit(2).rules(SampleRules.redAtMost(1, 3)).whole());
        GivenWorkOrder red = new GivenWorkOrder("red", "A", 3, null, null, null, SampleRules.RED);
        line.send(Given.workOrders("p", Pace.NONE, red, Given.units("white", "A", 4)));
        line.send(line.searchUnderRules());
        line.send(new Given().wipLimit(7).merged());

        assertThat(line.labels()).containsExactly("red", "white", "white", "red", "white", "white", "red");
    }

    /** The rules cannot all be kept, so every replan needs a search. */
    private void startPullLine() {
        line.send(new Given()
                .wipLimit(5)
                .rules(LOTS, SampleRules.lesser(SampleRules.atMost("A", 1, 2)))
                .whole());
        line.send(Order.of(NAME, "p", TestLine.counts(45, 45)));
        line.send(line.searchUnderRules());
    }
}
