package io.evenfeed.model.line;

import static io.evenfeed.model.line.Given.DAY;
import static io.evenfeed.model.line.Given.HOUR;
import static io.evenfeed.model.line.Given.MINUTE;
import static io.evenfeed.model.line.Given.MONDAY;
import static io.evenfeed.model.line.Given.TUESDAY;
import static io.evenfeed.model.line.Given.earlyShift;
import static io.evenfeed.model.line.Given.shiftOrder;
import static io.evenfeed.model.line.TestLine.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.line.calendar.Calendars;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings.AtEnd;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.state.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cases in which two rules of a line's settings meet. The simulation test compares many more. */
class SettingsThatMeetTest {
    private static final String EARLY = "2026-03-02-early";

    private final TestLine line = new TestLine();

    @Test
    void aLineGoesOnOnceAWrongCalendarIsCorrected() {
        line.send(new Given().takt(60).calendar(earlyShift()).whole());
        line.order("p", 2, 1, Pace.NONE, null);
        line.send(new Given().calendar(new Calendars("UTC")).merged());
        line.runUntil(10_000);

        line.send(new Given().calendar(earlyShift()).merged());
        line.runUntil(DAY);

        assertThat(line.times()).containsExactly(0L, MINUTE, 2 * MINUTE);
    }

    @Test
    void carriedUnitsDoNotPushASpreadTaktBelowTheShortest() {
        Calendars shifts = new Calendars("Europe/Berlin").daily("early 06:00-06:10");
        line.send(new Given().minTakt(50).atEnd(AtEnd.CARRY).calendar(shifts).whole());
        line.send(new LineEvent.Hold(TestLine.NAME, null));
        line.send(shiftOrder(MONDAY, "early", 5, 5));
        line.send(shiftOrder(TUESDAY, "early", 5, 5));
        line.runUntil(HOUR);

        line.send(new LineEvent.Resume(TestLine.NAME, null));
        line.runUntil(2 * DAY);

        assertThat(line.times()).hasSize(12).startsWith(DAY, DAY + 50_000);
    }

    @Test
    void aReplacementGoesAtTheTaktThatTheLineNowHas() {
        line.send(new Given().calendar(earlyShift()).whole());
        line.send(shiftOrder(MONDAY, "early", 20, 10));
        line.runUntil(MINUTE);
        line.send(new LineEvent.Hold(TestLine.NAME, null));
        line.runUntil(6 * HOUR);
        line.send(shiftOrder(MONDAY, "early", 6, 0));
        line.send(new LineEvent.Resume(TestLine.NAME, null));
        line.runUntil(9 * HOUR);
        assertThat(line.monitor(EARLY).status()).isEqualTo(Status.COMPLETE);

        line.send(new Given().takt(60).merged());
        line.tell(LineEvent.Fate.SCRAPPED, 1);
        line.tell(LineEvent.Fate.SCRAPPED, 2);
        line.runUntil(2 * DAY);

        assertThat(line.times()).endsWith(DAY, DAY + MINUTE);
    }

    @Test
    void aBreakAtTheEdgeOfAShiftIsTheReasonToWaitOnlyWithinThatShift() {
        Calendars shifts = new Calendars("Europe/Berlin").daily("early 06:00-14:00 06:00-06:10 13:50-14:00");
        line.send(new Given().takt(3600).calendar(shifts).whole());
        line.order("p", 10, 0, Pace.NONE, null);

        line.runUntil(8 * HOUR);
        assertThat(line.monitor("p").reasonToWait()).isEqualTo(new Wait.OutsideShift(at(DAY + 10 * MINUTE)));
        line.runUntil(DAY);
        assertThat(line.monitor("p").reasonToWait()).isEqualTo(new Wait.InBreak(at(DAY + 10 * MINUTE)));
    }

    @Test
    void aStartAfterTheLastShiftWaitsForAnotherCalendar() {
        line.send(new Given()
                .calendar(new Calendars("UTC").extra(MONDAY, "once 05:00-06:00"))
                .whole());

        line.order("p", 1, 1, new Pace(at(DAY), null, null, List.of()), null);

        assertThat(line.monitor("p").reasonToWait()).isEqualTo(new Wait.NoWorkingTime());
    }

    @Test
    void aFinishedPeriodThatGetsMoreUnitsTakesTheTimesThatItsShiftNowHas() {
        line.send(new Given().takt(60).calendar(earlyShift()).whole());
        line.send(shiftOrder(MONDAY, "early", 1, 0));
        line.order("rush", 100, 0, new Pace(at(-HOUR), null, null, List.of()), null);
        line.send(new Given()
                .calendar(new Calendars("Europe/Berlin").daily("early 06:00-16:00"))
                .merged());

        line.tell(LineEvent.Fate.SCRAPPED, 1);

        assertThat(line.monitor(EARLY).order().end()).isEqualTo(at(10 * HOUR));
    }
}
