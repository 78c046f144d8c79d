package io.evenfeed.model.line;

import static io.evenfeed.model.line.Given.merge;
import static io.evenfeed.model.line.Given.serials;
import static io.evenfeed.model.line.Given.workOrders;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineEvent.Fate;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.report.Answer;
import io.evenfeed.model.line.report.UnitView;
import io.evenfeed.model.line.state.Adherence;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.sequencing.Grammar;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FrozenZoneTest {
    private static final String NAME = TestLine.NAME;
    private static final Pace EVERY_SECOND = TestLine.takt(1000);

    private final TestLine line = new TestLine();

    @BeforeEach
    void freezeThreeUnits() {
        line.send(new Given().frozen(3).whole());
    }

    @Test
    void unitsAreAnnouncedAcrossPeriodsWithTheTimesAtWhichTheyThenGo() {
        line.order("p", 1, 1, EVERY_SECOND, null);
        line.order("q", 2, 2, EVERY_SECOND, null);
        assertThat(records()).containsExactly("+1A", "+2B", "+3A", "+4B");
        line.runUntil(10_000);
        assertThat(line.schedule)
                .extracting(record -> record.unit().promised())
                .isEqualTo(line.feed.stream().map(TestLine.Unit::promised).toList());
        assertThat(line.schedule)
                .extracting(record -> record.unit().dueAt())
                .isEqualTo(line.times().stream().map(TestLine::at).toList());
    }

    @Test
    void amendmentsScrapAndExpeditingActBehindTheZone() {
        line.send(workOrders("p", EVERY_SECOND, serials("1", "A", "S1", "S2", "S3", "S4", "S5")));
        line.send(merge("p", serials("rush", "B", "R1")));
        line.send(new LineEvent.OfSerial(NAME, Fate.SCRAPPED, "S1"));
        line.send(new LineEvent.Expedite(NAME, "rush"));
        line.runUntil(10_000);
        assertThat(line.labels()).containsExactly("S1", "S2", "S3", "S4", "R1", "S5", "1");
        assertThat(records()).noneMatch(record -> record.startsWith("-"));
    }

    @Test
    void aCutWithdrawsFromTheFirstCancelledUnitOn() {
        line.order("p", 2, 2, EVERY_SECOND, null);
        line.order("p", 1, 2, EVERY_SECOND, null);
        assertThat(records()).containsExactly("+1A", "+2B", "+3A", "+4B", "-3A", "-4B", "+3B");
    }

    @Test
    void aCutThatStaysBehindTheZoneWithdrawsNothing() {
        line.order("p", 9, 9, EVERY_SECOND, null);
        line.order("p", 2, 2, EVERY_SECOND, null);
        assertThat(records()).containsExactly("+1A", "+2B", "+3A", "+4B");
    }

    @Test
    void takingAwayAnAnnouncedSerialWithdrawsItsUnit() {
        line.send(workOrders("p", EVERY_SECOND, serials("1", "A", "S1", "S2", "S3", "S4")));
        line.send(workOrders("p", EVERY_SECOND, serials("1", "A", "S1", "S2", "S4", "S9")));
        assertThat(records()).containsExactly("+1S1", "+2S2", "+3S3", "+4S4", "-3S3", "-4S4", "+3S4", "+4S9");
    }

    @Test
    void theLineWaitsAtAHeldAnnouncedUnitUntilThaw() {
        line.order("p", 3, 3, EVERY_SECOND, null);
        line.send(new LineEvent.Hold(NAME, "B"));
        line.runUntil(10_000);
        assertThat(line.word()).isEqualTo("A");
        assertThat(line.monitor("p").reasonToWait()).isEqualTo(new Wait.Held());
        assertThat(line.send(new LineEvent.Thaw(NAME))).isEqualTo(Outcome.ACCEPTED);
        line.runUntil(20_000);
        assertThat(line.word()).isEqualTo("AAA");
        assertThat(records()).containsExactly("+1A", "+2B", "+3A", "+4B", "-2B", "-3A", "-4B", "+2A", "+3A");
    }

    @Test
    void theEndOfAPeriodDropsOnlyWhatIsNotAnnounced() {
        line.send(new Given().atEnd(LineSettings.AtEnd.CLOSE).merged());
        line.order("p", 10, 0, new Pace(TestLine.ZERO, null, TestLine.at(10_000), List.of()), null);
        line.send(new LineEvent.Hold(NAME, null));
        line.runUntil(15_000);
        line.send(new LineEvent.Resume(NAME, null));
        line.runUntil(30_000);
        assertThat(line.word()).isEqualTo("AAAA");
        assertThat(line.monitor("p").transfers().shortfall().total()).isEqualTo(6);
    }

    @Test
    void anOrderThatWaitsForTomorrowsAnnouncedUnitsGetsAWarning() {
        line.order("tomorrow", 5, 0, new Pace(TestLine.at(Given.DAY), null, null, List.of()), null);
        line.order("now", 0, 1, Pace.NONE, null);
        assertThat(line.warnings).extracting(Warning::code).containsExactly(Warning.Code.BEHIND_FROZEN_ZONE);
        line.send(new LineEvent.Thaw(NAME));
        assertThat(line.word()).isEqualTo("B");
    }

    @Test
    void theMonitorCountsArrivalsThatBrokeTheAnnouncedOrder() {
        line.order("p", 4, 0, Pace.NONE, null);
        List.of(1, 4, 2, 3).forEach(seq -> line.tell(Fate.ARRIVED, seq));
        line.runUntil(2000);
        assertThat(line.monitor("p").feedback().adherence()).isEqualTo(new Adherence(4, 2, 2));
    }

    @Test
    void aPeriodOfTenMillionStaysAGrammarBehindItsZone() {
        line.send(new Given().frozen(1000).whole());
        line.order("p", 6_000_000, 3_999_999, EVERY_SECOND, null);
        line.order("p", 6_000_001, 3_999_999, EVERY_SECOND, null);
        assertThat(line.period("p").plan().sequence())
                .isInstanceOfSatisfying(
                        Grammar.class, grammar -> assertThat(grammar.rules()).hasSizeLessThan(400));
        line.runUntil(1_100_000);
        assertThat(line.schedule.subList(0, 1101))
                .extracting(record -> record.unit().promised())
                .isEqualTo(line.feed.stream().map(TestLine.Unit::promised).toList());
    }

    @Test
    void theScheduleListsFrozenAndPlannedUnitsInPages() {
        line.order("p", 3, 2, EVERY_SECOND, null);
        line.order("q", 0, 3, EVERY_SECOND, null);
        Answer first = line.ask(new Query.Coming(NAME, 0, 5));
        Answer second = line.ask(new Query.Coming(NAME, 7, 5));
        assertThat(first.units())
                .extracting(unit -> unit.state() == UnitView.State.ANNOUNCED)
                .containsExactly(true, true, true, false, false);
        assertThat(List.of(first.more(), second.more())).containsExactly(true, false);
        line.runUntil(20_000);
        assertThat(UnitList.joined(first.units(), second.units()))
                .extracting(unit -> unit.seq() + unit.product() + unit.expectedAt())
                .isEqualTo(line.feed.stream()
                        .skip(1)
                        .map(unit -> unit.seq() + unit.product() + unit.dueAt())
                        .toList());
    }

    private List<String> records() {
        return line.schedule.stream()
                .map(record -> (record.type() == Announcement.Type.ANNOUNCED ? "+" : "-")
                        + record.unit().seq()
                        + record.unit().label())
                .toList();
    }
}
