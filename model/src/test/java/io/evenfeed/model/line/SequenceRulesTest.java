package io.evenfeed.model.line;

import static io.evenfeed.model.line.TestLine.NAME;
import static io.evenfeed.model.rules.SampleRules.atMost;
import static io.evenfeed.model.rules.SampleRules.minRun;
import static io.evenfeed.model.rules.SampleRules.neverAfter;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineEvent.Fate;
import io.evenfeed.model.line.input.LineSettings.AtEnd;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.report.Alert;
import io.evenfeed.model.line.report.UnitView;
import io.evenfeed.model.rules.NaiveRules;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.SampleRules;
import io.evenfeed.model.sequencing.Sequencer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What sequence rules do to a line's feed and reports. Here every search ends at once. */
class SequenceRulesTest {
    private static final Rule LOTS = minRun("A", 3);

    private final TestLine line = new TestLine();

    @Test
    void aCycleThatKeepsTheRulesGoesWithoutASearch() {
        line.send(order("p", 18, 14).withRules(List.of(atMost("A", 2, 3))));

        assertThat(line.word())
                .isEqualTo(
                        String.join("", Sequencer.plan(TestLine.counts(18, 14)).sequence()));
        assertThat(line.violations("p")).isEqualTo(Map.of("A 2/3", 0));
        assertThat(line.monitor("p").figures().optimal()).isTrue();
    }

    @Test
    void rulesHoldOverTheJoinWithAPeriodThatHadNone() {
        line.send(order("p", 1, 0));
        line.send(order("q", 2, 4).withRules(List.of(atMost("A", 1, 3))));
        line.runUntil(1000);

        assertThat(line.word()).isEqualTo("ABBABBA");
    }

    @Test
    void aLotGoesOnInTheNextPeriod() {
        line.send(new Given().takt(1).rules(LOTS).whole());
        line.send(order("p", 1, 0));
        line.send(order("q", 5, 4));
        line.runUntil(Given.MINUTE);

        assertThat(line.word()).matches("AAAB+AAAB*");
    }

    @Test
    void anOrdersRuleReplacesTheLinesRuleOfItsName() {
        line.send(new Given().rules(LOTS, neverAfter("B", "C")).whole());
        line.send(order("p", 6, 6).withRules(List.of(minRun("A", 6))));
        line.runUntil(1000);

        assertThat(line.word()).contains("AAAAAA");
        assertThat(line.violations("p")).containsOnlyKeys("A lots", "B after C");
    }

    @Test
    void rulesHoldThroughAnAmendmentScrapAndAHold() {
        line.send(new Given().takt(1).frozen(2).rules(LOTS).whole());
        line.send(order("p", 21, 30));
        line.runUntil(7000);
        line.tell(Fate.SCRAPPED, line.word().indexOf('A') + 1);
        line.runUntil(12_000);
        line.send(Amendment.of(order("p", 25, 28)));
        line.runUntil(20_000);
        line.send(new LineEvent.Hold(NAME, "B"));
        line.runUntil(22_000);
        line.send(new LineEvent.Resume(NAME, "B"));
        line.runUntil(Given.HOUR);

        assertThat(line.word()).hasSize(54).matches("(A{3,}|B)+");
        assertThat(line.reports).noneMatch(report -> report.alerts().contains(Alert.RULES));
    }

    @Test
    void whereChoosesTheUnitsAndAnExpeditedOneStaysFirst() {
        Rule red = SampleRules.redAtMost(1, 3);
        line.send(new Given().takt(1).rules(red).whole());
        line.send(Given.workOrders(
                "p", Pace.NONE, red("r", 5), red("rush", 2), Given.units("w", "A", 10), Given.units("b", "B", 12)));
        line.runUntil(0);
        int released = line.feed.size();
        line.send(new LineEvent.Expedite(NAME, "rush"));
        line.runUntil(Given.MINUTE);

        assertThat(line.labels().subList(released, released + 2)).containsOnly("rush");
        assertThat(NaiveRules.violations(red, List.of(), line.ruleUnits().subList(released + 1, 29)))
                .isZero();
        assertThat(line.violations("p"))
                .isEqualTo(Map.of("red", NaiveRules.violations(red, List.of(), line.ruleUnits())));
        assertThat(line.alerts("p")).containsExactly(Alert.RULES);
    }

    @Test
    void whatCannotBeKeptIsExplainedMarkedAndStillBuilt() {
        line.send(new Given().takt(1).whole());
        line.send(order("p", 4, 1).withRules(List.of(atMost("A", 1, 2), atMost("Z", 1, 2))));

        assertThat(line.warnings)
                .extracting(Warning::code)
                .containsExactly(Warning.Code.RULE_CANNOT_BE_KEPT, Warning.Code.RULE_SELECTS_NOTHING);
        assertThat(line.alerts("p")).as("while the search runs").isEmpty();
        line.runUntil(0);
        List<UnitView> coming = line.ask(new Query.Coming(NAME, 0, 10)).units();
        line.runUntil(Given.MINUTE);

        assertThat(line.violations("p")).isEqualTo(Map.of("A 1/2", 2, "Z 1/2", 0));
        assertThat(line.alerts("p")).containsExactly(Alert.RULES);
        assertThat(coming)
                .hasSize(4)
                .allSatisfy(unit -> assertThat(unit.violates())
                        .isEqualTo(line.word().startsWith("AA", unit.position() - 2) ? List.of("A 1/2") : List.of()));
    }

    @Test
    void aPeriodThatIsClosedAtItsEndReportsTheViolationsOfWhatItReleased() {
        Rule rule = atMost("A", 1, 2);
        line.send(new Given().wipLimit(6).atEnd(AtEnd.CLOSE).rules(rule).whole());
        line.order("p", 18, 2, new Pace(TestLine.ZERO, null, TestLine.at(20_000), List.of()), null);
        line.runUntil(Given.MINUTE);

        assertThat(line.feed).hasSize(6);
        assertThat(line.violations("p"))
                .containsEntry("A 1/2", NaiveRules.violations(rule, List.of(), line.ruleUnits()));
        assertThat(line.alerts("p")).contains(Alert.RULES);
    }

    @Test
    void mergeKeepsRulesAndAnOrderWithoutThemDropsThemWithAWarning() {
        Order paced = new Order(NAME, "p", TestLine.counts(12, 12), null, TestLine.takt(1000), null);
        line.send(paced.withRules(List.of(LOTS)));
        assertThat(line.send(paced.withRules(List.of(LOTS)))).isEqualTo(Outcome.DUPLICATE);
        assertThat(line.send(Amendment.of(paced))).isEqualTo(Outcome.DUPLICATE);
        line.runUntil(5000);

        assertThat(line.send(paced)).isEqualTo(Outcome.AMENDED);
        assertThat(line.warnings).extracting(Warning::code).containsExactly(Warning.Code.SETTING_DROPPED);
        line.runUntil(Given.MINUTE);
        assertThat(line.monitor("p").ruling()).isNull();
        assertThat(line.word().substring(8)).doesNotContain("AAA");
    }

    @Test
    void newSettingsReachTheRunningPeriodFromItsNextUnit() {
        line.order("p", 15, 15, TestLine.takt(1000), null);
        line.runUntil(5000);
        line.send(new Given().rules(LOTS, atMost("Z", 1, 2)).whole());

        assertThat(line.warnings).extracting(Warning::code).containsExactly(Warning.Code.RULE_SELECTS_NOTHING);
        line.runUntil(Given.MINUTE);
        assertThat(line.word().substring(6)).matches("A*(A{3,}|B)+");
    }

    @Test
    void aRuleFindsItsProductInAnotherUnicodeSpelling() {
        line.send(Order.of(NAME, "p", Counts.of(Map.of("e\u0301", 3, "B", 3))).withRules(List.of(minRun("\u00e9", 3))));
        line.runUntil(0);

        assertThat(line.word()).contains("e\u0301".repeat(3));
    }

    @Test
    void aPeriodThatIsTooLargeGoesWithoutItsRulesAndSaysSo() {
        line.send(order("p", 60_000, 60_000).withRules(List.of(LOTS)));

        assertThat(line.warnings).extracting(Warning::code).containsExactly(Warning.Code.RULES_NOT_APPLIED);
        assertThat(line.word()).matches("(AB)+|(BA)+");
    }

    private static Order order(String period, int a, int b) {
        return Order.of(NAME, period, TestLine.counts(a, b));
    }

    private static GivenWorkOrder red(String id, int quantity) {
        return new GivenWorkOrder(id, "A", quantity, null, null, null, SampleRules.RED);
    }
}
