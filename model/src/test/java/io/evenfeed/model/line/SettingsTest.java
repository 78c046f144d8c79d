package io.evenfeed.model.line;

import static io.evenfeed.model.line.Given.DAY;
import static io.evenfeed.model.line.Given.HOUR;
import static io.evenfeed.model.line.Given.MINUTE;
import static io.evenfeed.model.line.Given.MONDAY;
import static io.evenfeed.model.line.Given.TUESDAY;
import static io.evenfeed.model.line.Given.earlyShift;
import static io.evenfeed.model.line.Given.shiftOrder;
import static io.evenfeed.model.line.TestLine.NAME;
import static io.evenfeed.model.line.TestLine.at;
import static io.evenfeed.model.line.TestLine.counts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.line.calendar.Calendars;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.LineSettings.AtEnd;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.report.Alert;
import io.evenfeed.model.line.report.LineReport;
import io.evenfeed.model.line.state.Configuration;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {

    private static final String EARLY = "2026-03-02-early";

    private final TestLine line = new TestLine();

    @Test
    void theLinesTaktAndLimitApplyOnlyWhereTheOrderHasNone() {
        line.send(new Given().takt(10).wipLimit(3).whole());
        line.order("line's", 2, 1, Pace.NONE, null);
        line.order("own", 2, 1, new Pace(null, Duration.ofSeconds(1), null, List.of()), 5);
        line.runUntil(MINUTE);

        assertThat(line.times()).containsExactly(0L, 10_000L, 20_000L, 21_000L, 22_000L);
        assertThat(line.monitor("line's").wipLimit()).isEqualTo(3);
        assertThat(line.monitor("own").reasonToWait()).isEqualTo(new Wait.AtLimit());
    }

    @Test
    void aChangeAppliesFromTheNextUnit() {
        line.send(new Given().takt(10).whole());
        line.order("p", 4, 2, Pace.NONE, null);
        line.runUntil(12_000);
        line.send(new Given().takt(4).merged());
        line.runUntil(20_000);
        line.send(new Given().whole());

        assertThat(line.times()).containsExactly(0L, 10_000L, 14_000L, 18_000L, 20_000L, 20_000L);
        assertThat(line.word()).isEqualTo("AABAAB");
        assertThat(line.warnings.get(0).message()).startsWith("line line-1 no longer has its taktSeconds,");
    }

    @Test
    void revisionsAndMergesWorkAsForOrders() {
        assertThat(line.send(new Given().takt(10).wipLimit(3).event(false, 2L))).isEqualTo(Outcome.ACCEPTED);
        assertThat(line.send(new Given().takt(10).event(true, 2L))).isEqualTo(Outcome.DUPLICATE);
        assertThatThrownBy(() -> line.send(new Given().takt(10).event(false, 2L)))
                .hasMessageContaining("had other content");
        assertThat(line.send(new Given().takt(20).merged())).isEqualTo(Outcome.AMENDED);
        assertThatThrownBy(() -> line.send(new Given().takt(30).event(false, 1L)))
                .hasMessage("revision is 1, but the settings of line line-1 are at revision 2");
        assertThatThrownBy(() -> line.send(new Given().minTakt(21).merged()))
                .hasMessageStartingWith("minTaktSeconds is 21 and taktSeconds is 20");

        assertThat(lastLineReport().configuration())
                .isEqualTo(new Configuration(
                        new LineSettings(Duration.ofSeconds(20), 3, null, AtEnd.FINISH, false, null, 0, List.of()),
                        2L));
    }

    @Test
    void anOrderForAShiftFillsItsWorkingTimeAndIsNamedAfterIt() {
        line.send(new Given().calendar(earlyShift()).whole());
        line.send(shiftOrder(MONDAY, "Early", 180, 120));
        assertThat(line.monitor(EARLY).forecast().expectedEnd()).isEqualTo(at(8 * HOUR));
        line.runUntil(DAY);

        assertThat(line.times())
                .isEqualTo(LongStream.range(0, 300)
                        .mapToObj(unit -> unit * 90_000 + (unit < 160 ? 0 : 30 * MINUTE))
                        .toList());
        assertThat(line.reports)
                .allMatch(
                        report -> report.alerts().isEmpty() && report.warnings().isEmpty());
        assertThat(line.send(shiftOrder(MONDAY, "early", 180, 120))).isEqualTo(Outcome.DUPLICATE);
    }

    @Test
    void aShiftThatIsUnknownOrOverIsRefused() {
        assertThatThrownBy(() -> line.send(shiftOrder(MONDAY, "early", 1, 1)))
                .hasMessageStartingWith("period is missing");
        line.send(new Given().calendar(earlyShift().closed(TUESDAY)).whole());

        assertThatThrownBy(() -> line.send(shiftOrder(MONDAY, "late", 1, 1)))
                .hasMessageContaining("has only early on 2026-03-02");
        assertThatThrownBy(() -> line.send(shiftOrder(TUESDAY, "early", 1, 1)))
                .hasMessageContaining("no shift on 2026-03-03, which is closed");
        assertThatThrownBy(() -> line.send(shiftOrder("2026-02-27", "early", 1, 1)))
                .hasMessageContaining("has passed");
        assertThatThrownBy(() -> line.send(shiftOrder("Monday", "early", 1, 1)))
                .hasMessageStartingWith("date is Monday");
    }

    @Test
    void withoutACalendarDateAndShiftAreIgnored() {
        Order order = Order.of(NAME, "p", counts(2, 1));
        line.send(order.withShift(new OrderedShift("no date", "x", false, null)));

        assertThat(line.times()).containsExactly(0L, 0L, 0L);
        assertThat(line.send(order.withShift(new OrderedShift(TUESDAY, "y", false, null))))
                .isEqualTo(Outcome.DUPLICATE);
    }

    @Test
    void aLateShiftReleasesNothingIntoTheNightAndTheNightCountsForNoAlert() {
        line.send(new Given().takt(90).wipLimit(182).calendar(earlyShift()).whole());
        line.now = 3 * HOUR - 1000;
        line.order("p", 180, 120, Pace.NONE, null);
        line.runUntil(DAY - 1);
        assertThat(line.feed).hasSize(181);
        assertThat(line.monitor("p").reasonToWait()).isEqualTo(new Wait.OutsideShift(at(DAY)));
        assertThat(line.state.wakeAt()).isEqualTo(at(DAY));

        line.runUntil(DAY + 2 * MINUTE);
        assertThat(line.times()).endsWith(8 * HOUR - 1000, DAY + 89_000);
        assertThat(line.reports).allMatch(report -> report.alerts().isEmpty());
    }

    @Test
    void aPeriodMovesWithItsShiftAndNeverGoesAtOnceIfThatIsClosed() {
        line.send(new Given().calendar(earlyShift()).whole());
        for (LocalDate date = LocalDate.parse(TUESDAY); line.state.periods() < 70; date = date.plusWeeks(1)) {
            line.send(shiftOrder(date.toString(), "early", 1, 1));
        }
        line.send(new Given()
                .calendar(new Calendars("UTC").daily("early 07:00-09:00").closed(TUESDAY))
                .whole());
        line.runUntil(500 * DAY);

        assertThat(line.feed).hasSize(140);
        assertThat(line.times().subList(0, 2))
                .as("the closed shift's takt of 225 minutes stays")
                .containsExactly(2 * DAY + 2 * HOUR, 3 * DAY + 225 * MINUTE);
        assertThat(line.times().subList(2, 140).stream().map(time -> time % (7 * DAY)))
                .containsOnly(DAY + 2 * HOUR, DAY + 3 * HOUR);
    }

    @Test
    void anOrderThatDoesNotFitIsToldByHowManyUnits() {
        line.send(new Given().takt(90).calendar(earlyShift()).whole());
        line.send(shiftOrder(TUESDAY, "early", 180, 140));
        assertThat(line.warnings)
                .extracting(Warning::message)
                .containsExactly(
                        "period 2026-03-03-early does not fit its working time by 20 units at a takt of 90 s; what is left goes on after its end");
        assertThat(line.monitor("2026-03-03-early").warnings()).isEqualTo(line.warnings);

        line.send(new Given().minTakt(80).merged());
        assertThat(line.monitor("2026-03-03-early").warnings()).isEmpty();
        line.send(shiftOrder(TUESDAY, "early", 180, 121));
        assertThat(line.warnings.get(0).message())
                .endsWith("by 1 unit at a takt of 90 s; it runs faster than that, and so ends in time");
        line.send(shiftOrder(TUESDAY, "early", 180, 120));
        assertThat(line.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"30, 84000, false", "150, 60000, false", "200, 60000, true"})
    void aShiftThatStartsLateSpeedsUpAsMuchAsItNeedsAndMay(long minutesLate, long takt, boolean late) {
        line.send(new Given().takt(90).minTakt(60).calendar(earlyShift()).whole());
        line.send(new LineEvent.Hold(NAME, null));
        line.send(shiftOrder(MONDAY, "early", 180, 120));
        line.runUntil(minutesLate * MINUTE);
        line.send(new LineEvent.Resume(NAME, null));
        line.runUntil(8 * HOUR);

        assertThat(line.times().get(10) - line.times().get(0)).isEqualTo(10 * takt);
        assertThat(line.feed).hasSize(late ? 250 : 300);
        assertThat(line.reports.stream().anyMatch(report -> report.alerts().contains(Alert.LATE)))
                .isEqualTo(late);
    }

    @Test
    void aCalendarThatRunsOutRaisesItsAlertAndAsksForNoTick() {
        line.send(new Given()
                .calendar(new Calendars("UTC").extra(MONDAY, "once 05:00-06:00"))
                .whole());
        line.runUntil(DAY);
        assertThat(lastLineReport().alerts()).containsExactly("no-working-time");
        assertThat(lastLineReport().at()).isEqualTo(at(HOUR));

        line.order("p", 1, 1, Pace.NONE, null);
        assertThat(line.alerts("p")).containsExactly(Alert.NO_WORKING_TIME);
        assertThat(line.monitor("p").reasonToWait()).isEqualTo(new Wait.NoWorkingTime());
        assertThat(line.state.wakeAt()).isNull();

        line.send(new Given().calendar(earlyShift()).whole());
        assertThat(line.word()).isEqualTo("AB");
        assertThat(lastLineReport().alerts()).isEmpty();
    }

    @Test
    void aLineThatOnlyHadAHoldIsListedUntilItsResume() {
        line.send(new LineEvent.Resume(NAME, null));
        assertThat(line.lineReports).isEmpty();

        line.send(new LineEvent.Hold(NAME, null));
        assertThat(lastLineReport().warnings()).extracting(Warning::code).containsExactly(Warning.Code.UNKNOWN_LINE);
        line.send(new LineEvent.Resume(NAME, null));
        assertThat(line.lineReports).extracting(LineReport::isBlank).containsExactly(false, true);
    }

    private LineReport lastLineReport() {
        return line.lineReports.get(line.lineReports.size() - 1);
    }
}
