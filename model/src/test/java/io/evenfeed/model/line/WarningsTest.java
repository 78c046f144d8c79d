package io.evenfeed.model.line;

import static io.evenfeed.model.line.TestLine.NAME;
import static io.evenfeed.model.line.TestLine.at;
import static io.evenfeed.model.line.TestLine.takt;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.input.Warning.Code;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    private static final long DAY = Duration.ofDays(1).toMillis();

    private final TestLine line = new TestLine();

    @ParameterizedTest
    @CsvSource({"B, b", "0042, 42", "42, 0042", "Door-L, door l", "T\u00fcr, Tur", "X-007, x7"})
    void aHoldOfANearMatchNamesItUntilTheResume(String ordered, String held) {
        line.send(new Order(NAME, "p", Counts.of(Map.of("Z", 4, ordered, 4)), null, takt(1000), null));

        line.send(new LineEvent.Hold(NAME, held));
        assertThat(line.warnings).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo(Code.UNKNOWN_PRODUCT);
            assertThat(warning.message()).contains("if " + ordered + " was meant");
        });
        assertThat(line.monitor("p").warnings()).isEqualTo(line.warnings);

        line.send(new LineEvent.Resume(NAME, held));
        assertThat(line.monitor("p").warnings()).isEmpty();
    }

    @Test
    void aProductOfAQueuedOrOfTheLastPeriodCountsAsOrdered() {
        line.send(Order.of(NAME, "last", Counts.of(Map.of("L", 1))));
        line.order("p", 4, 4, takt(1000), null);
        line.send(Order.of(NAME, "next", Counts.of(Map.of("N", 1))));
        line.send(Order.of(NAME, "later", Counts.of(Map.of("M", 1))));

        for (String product : List.of("L", "A", "N", "M")) {
            line.send(new LineEvent.Hold(NAME, product));
            assertThat(line.warnings).as(product).isEmpty();
        }
    }

    @Test
    void aHoldBeforeTheFirstOrderGetsItsNearMatchFromThatOrder() {
        line.send(new LineEvent.Hold(NAME, "b"));
        assertThat(line.warnings).map(Warning::code).containsExactly(Code.UNKNOWN_LINE);
        line.send(new LineEvent.Hold(NAME, null));

        line.order("p", 1, 1, Pace.NONE, null);
        assertThat(line.monitor("p").warnings())
                .singleElement()
                .matches(warning -> warning.message().contains("if B was meant"));

        line.send(Order.of(NAME, "next", Counts.of(Map.of("b", 1))));
        assertThat(line.monitor("p").warnings()).isEmpty();
    }

    @Test
    void aResumeOfANearMatchSaysWhatIsStillHeld() {
        line.order("p", 4, 4, takt(1000), null);
        line.send(new LineEvent.Hold(NAME, "B"));

        line.send(new LineEvent.Resume(NAME, "b"));

        assertThat(line.warnings).map(Warning::code).containsExactly(Code.NOT_HELD);
    }

    @Test
    void aLineKeepsOnlyItsNewestWarnings() {
        line.order("p", 4, 4, takt(1000), null);
        for (int product = 1; product <= 30; product++) {
            line.send(new LineEvent.Hold(NAME, "P" + product));
        }

        assertThat(line.monitor("p").warnings())
                .map(Warning::subject)
                .hasSize(20)
                .startsWith("P11");
    }

    @Test
    void anAmendmentThatDropsSettingsNamesThemUntilTheNextPeriodIsOrdered() {
        line.order("p", 4, 4, new Pace(at(5000), Duration.ofSeconds(1), null, List.of()), 3);

        line.order("p", 5, 4, Pace.NONE, null);
        assertThat(line.feed).hasSize(9);
        assertThat(line.warnings)
                .singleElement()
                .matches(warning -> warning.message().contains("start and taktSeconds and wipLimit"));
        assertThat(line.monitor("p").warnings()).isEqualTo(line.warnings);

        line.order("next", 1, 1, Pace.NONE, null);
        assertThat(line.monitor("p").warnings()).isEmpty();
        assertThat(line.monitor("next").warnings()).isEmpty();
    }

    @Test
    void cancellingAPeriodOrTradingItsTaktForAnEndDropsNothing() {
        line.order("p", 4, 4, takt(1000), null);

        line.order("p", 4, 4, new Pace(null, null, at(60_000), List.of()), null);
        assertThat(line.warnings).isEmpty();
        line.order("p", 0, 0, Pace.NONE, null);
        assertThat(line.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, releases nothing", "3, releases only 1 more"})
    void aFinishedPeriodsNameWithTheNextDaysStartIsPointedOut(int count, String effect) {
        line.order("early", 2, 1, startingAt(0), null);

        line.order("early", count, 1, startingAt(DAY), null);

        assertThat(line.warnings).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo(Code.PERIOD_REUSED);
            assertThat(warning.message()).contains(effect);
        });
        assertThat(line.monitor("early").warnings()).isEqualTo(line.warnings);
    }

    @Test
    void withoutAStartARepeatIsSuspectOnlyOnAnotherDayAndUnderANameThatRecurs() {
        line.order("early", 2, 1, Pace.NONE, null);
        line.order("2026-03-02-late", 2, 1, Pace.NONE, null);
        line.order("early", 2, 1, Pace.NONE, null);
        assertThat(line.warnings).isEmpty();

        line.now = DAY;
        line.order("2026-03-02-late", 2, 1, Pace.NONE, null);
        assertThat(line.warnings).isEmpty();
        assertThat(line.order("early", 2, 1, Pace.NONE, null)).isEqualTo(Outcome.DUPLICATE);
        assertThat(line.monitor("early").warnings()).map(Warning::code).containsExactly(Code.PERIOD_REUSED);
    }

    @Test
    void addingUnitsToAFinishedPeriodLaterInItsShiftIsNoReuse() {
        line.order("early", 2, 1, startingAt(0), null);

        line.order("early", 3, 1, startingAt(3_600_000), null);

        assertThat(line.warnings).isEmpty();
    }

    private static Pace startingAt(long millis) {
        return new Pace(at(millis), null, null, List.of());
    }
}
