package io.evenfeed.model.line;

import static io.evenfeed.model.line.Given.DAY;
import static io.evenfeed.model.line.Given.HOUR;
import static io.evenfeed.model.line.Given.MINUTE;
import static io.evenfeed.model.line.Given.MONDAY;
import static io.evenfeed.model.line.Given.shiftOrder;
import static io.evenfeed.model.line.TestLine.NAME;
import static io.evenfeed.model.line.TestLine.at;
import static io.evenfeed.model.line.TestLine.counts;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.calendar.Calendars;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.Cancellation;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings.AtEnd;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.report.Alert;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.Transfers;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The line's takt is a minute, and each period lasts ten. */
class PeriodEndsTest {

    private final TestLine line = new TestLine();

    @AfterEach
    void theBooksOfEveryRecordBalance() {
        for (Report report : line.reports) {
            Transfers books = report.transfers();
            Counts in =
                    report.order().counts().plus(report.feedback().scrapped()).plus(books.carriedIn());
            Counts out = report.released()
                    .plus(report.left())
                    .plus(books.carriedOut())
                    .plus(books.shortfall());
            assertThat(in.beyond(out).total()).isZero();
            assertThat(out.beyond(in).total() > 0).isEqualTo(report.alerts().contains(Alert.EXCESS));
        }
    }

    @Test
    void closeDropsWhatIsLeftAndALowerCountComesOffTheShortfall() {
        configure(AtEnd.CLOSE);
        order(0, 8, 8);
        line.runUntil(HOUR);
        assertThat(line.monitor(name(0)).status()).isEqualTo(Status.COMPLETE);
        assertThat(line.monitor(name(0)).at()).isEqualTo(at(10 * MINUTE));
        assertThat(books(0).shortfall()).isEqualTo(counts(3, 3));

        assertThat(order(0, 8, 8)).isEqualTo(Outcome.DUPLICATE);
        order(0, 6, 9);
        line.runUntil(2 * HOUR);
        assertThat(books(0).shortfall()).isEqualTo(counts(1, 4));
        assertThat(line.feed).hasSize(10);
    }

    @Test
    void carriedUnitsWaitForTheNextPeriodAndEnterItsMix() {
        configure(AtEnd.CARRY);
        line.send(new LineEvent.Hold(NAME, "B"));
        order(0, 3, 3);
        line.runUntil(15 * MINUTE);
        line.send(new LineEvent.Resume(NAME, "B"));
        assertThat(line.monitor(name(0)).reasonToWait()).isEqualTo(new Wait.NextPeriod());

        order(2, 3, 0);
        line.runUntil(HOUR);
        assertThat(line.word()).isEqualTo("AAA" + "ABABAB");
        assertThat(line.feed.get(3).at()).isEqualTo(20 * MINUTE);
        assertThat(line.feed.subList(3, 9)).allMatch(unit -> unit.period().equals(name(2)));
        assertThat(books(0).carriedOut()).isEqualTo(books(2).carriedIn()).isEqualTo(Counts.of(Map.of("B", 3)));
    }

    @Test
    void carriedUnitsEnterTheTaktThatSpreadsAPeriod() {
        configure(AtEnd.CARRY);
        order(0, 6, 6);
        order(1, 2, 1);
        line.runUntil(9 * MINUTE);
        line.send(new LineEvent.Hold(NAME, null));
        line.send(new Given().atEnd(AtEnd.CARRY).calendar(periods()).whole());
        line.runUntil(10 * MINUTE);
        line.send(new LineEvent.Resume(NAME, null));
        line.runUntil(HOUR);

        assertThat(line.times().subList(10, 15))
                .containsExactly(10 * MINUTE, 12 * MINUTE, 14 * MINUTE, 16 * MINUTE, 18 * MINUTE);
    }

    @Test
    void aRepeatOrAnAmendmentNeverBuildsCarriedUnitsTwice() {
        carryThreeOfEach();
        assertThat(order(0, 8, 8)).isEqualTo(Outcome.DUPLICATE);
        line.send(Amendment.of(
                new Order(NAME, name(0), Counts.NONE, null, new Pace(null, null, at(DAY), List.of()), null)));
        order(0, 9, 8);
        line.runUntil(HOUR);

        assertThat(built()).isEqualTo(counts(9 + 1, 8 + 1));
    }

    @Test
    void carriedUnitsSurviveACutOfThePeriodThatHasThem() {
        carryThreeOfEach();
        order(2, 0, 0);
        line.runUntil(HOUR);

        assertThat(built()).isEqualTo(counts(8, 8));
    }

    @Test
    void unitsThatJoinARunningPeriodSurviveItsCutToo() {
        configure(AtEnd.CARRY);
        order(0, 1, 0);
        order(1, 9, 0);
        line.runUntil(13 * MINUTE);
        line.tell(LineEvent.Fate.SCRAPPED, 1);
        order(1, 0, 0);
        line.runUntil(HOUR);

        assertThat(built().get("A")).isEqualTo(1 + 4 + 1);
    }

    @Test
    void aCutOfTheirOwnOrderCancelsThoseThatStillWait() {
        carryThreeOfEach();
        line.runUntil(21 * MINUTE);
        order(0, 5, 5);
        line.runUntil(HOUR);

        assertThat(built()).as("one of each had gone before the cut").isEqualTo(counts(5 + 1 + 1, 5 + 1 + 1));
        assertThat(books(0).carriedOut()).isEqualTo(books(2).carriedIn()).isEqualTo(counts(1, 1));
        assertThat(line.alerts(name(0))).containsExactly(Alert.EXCESS);
    }

    @Test
    void aDeletedRowCancelsUnitsThatWereCarriedTwice() {
        carryThreeOfEach();
        line.send(new LineEvent.Hold(NAME, null));
        order(4, 1, 1);
        line.runUntil(35 * MINUTE);
        assertThat(line.send(new Cancellation(NAME, name(0)))).isEqualTo(Outcome.AMENDED);
        line.send(new LineEvent.Resume(NAME, null));
        line.runUntil(HOUR);

        assertThat(built()).isEqualTo(counts(5 + 1 + 1, 5 + 1 + 1));
    }

    @Test
    void nothingEndsBeforeTheLineHasCaughtUp() {
        configure(AtEnd.CLOSE);
        order(0, 4, 4);
        line.now = 15 * MINUTE;
        Order later = new Order(NAME, name(0), Counts.NONE, null, new Pace(null, null, at(HOUR), List.of()), null);
        for (Input input : List.of(new LineEvent.Hold(NAME, "C"), Amendment.of(later))) {
            line.keep(Line.applyWhileCatchingUp(line.state, line, Request.of(input), at(line.now)));
        }
        line.runUntil(HOUR);

        assertThat(built()).isEqualTo(counts(4, 4));
    }

    @Test
    void afterAnOutageOfHundredsOfPeriodsNoUnitIsLostAndTheLotsStayBounded() {
        line.send(new Given().atEnd(AtEnd.CARRY).whole());
        for (int period = 1; period <= 200; period++) {
            line.order(
                    "p" + period,
                    2,
                    1,
                    new Pace(at(period * MINUTE), null, at((period + 1) * MINUTE), List.of()),
                    null);
        }
        line.now = DAY;
        line.runUntil(DAY);
        assertThat(line.feed).isEmpty();
        assertThat(line.period("p200").carryover().lots()).hasSize(64);

        line.order("open", 0, 1, Pace.NONE, null);
        line.runUntil(2 * DAY);
        assertThat(built()).isEqualTo(counts(400, 201));
    }

    @Test
    void unitsThatTheNextPeriodCannotHoldGoOn() {
        configure(AtEnd.CARRY);
        order(0, 8, 8);
        line.send(shiftOrder(MONDAY, "s5", 0, 0).with(name(5), Counts.of(Map.of("C", 10_000_000))));
        line.runUntil(40 * MINUTE);

        assertThat(built()).isEqualTo(counts(8, 8));
        assertThat(line.monitor(name(0)).warnings())
                .extracting(Warning::code)
                .containsExactly(Warning.Code.NOT_CARRIED);
    }

    private void carryThreeOfEach() {
        configure(AtEnd.CARRY);
        order(0, 8, 8);
        order(2, 1, 1);
        line.runUntil(15 * MINUTE);
        assertThat(books(2).carriedIn()).isEqualTo(counts(3, 3));
    }

    private void configure(AtEnd atEnd) {
        line.send(new Given().takt(60).atEnd(atEnd).calendar(periods()).whole());
    }

    private static Calendars periods() {
        Calendars calendar = new Calendars("Europe/Berlin");
        for (int i = 0; i < 6; i++) {
            LocalTime start = LocalTime.of(6, 10 * i);
            calendar.daily("s" + i + " " + start + "-" + start.plusMinutes(10));
        }
        return calendar;
    }

    private Outcome order(int period, int a, int b) {
        return line.send(shiftOrder(MONDAY, "s" + period, a, b));
    }

    private static String name(int period) {
        return MONDAY + "-s" + period;
    }

    private Transfers books(int period) {
        return line.monitor(name(period)).transfers();
    }

    private Counts built() {
        return Counts.of(line.feed.stream().collect(Collectors.toMap(TestLine.Unit::product, unit -> 1, Integer::sum)));
    }
}
