package io.evenfeed.model.line.continuous;

import static io.evenfeed.model.line.continuous.Feeds.configure;
import static io.evenfeed.model.line.continuous.Feeds.continuousLine;
import static io.evenfeed.model.line.continuous.Feeds.gaps;
import static io.evenfeed.model.line.continuous.Feeds.mix;
import static io.evenfeed.model.line.continuous.Feeds.order;
import static io.evenfeed.model.line.continuous.Feeds.products;
import static io.evenfeed.model.line.continuous.Feeds.repeated;
import static io.evenfeed.model.line.continuous.Feeds.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.line.TestLine;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In most tests the line has had two periods of 100 units with one C each, and then a period is disturbed. */
class DisturbedJoinsTest {
    private final TestLine line = continuousLine();

    @ParameterizedTest
    @ValueSource(ints = {0, 40})
    void amendmentsKeepARareProductsDebt(int b) {
        beginWithCInTheMiddle();
        for (int second = 10; second < 100; second += 3) {
            order(line, "p", mix(99 - b + second % 2, b, 1), 10);
            line.runUntil(1000L * (second + 3));
        }
        assertCKeepsItsGap();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40})
    void scrapAndAHoldKeepARareProductsDebt(int b) {
        beginWithCInTheMiddle();
        order(line, "p", mix(99 - b, b, 1), 10);
        line.runUntil(15_000);
        line.tell(LineEvent.Fate.SCRAPPED, 202);
        line.send(new LineEvent.Hold(TestLine.NAME, "C"));
        line.runUntil(30_000);
        line.send(new LineEvent.Resume(TestLine.NAME, "C"));

        assertCKeepsItsGap();
    }

    @Test
    void theFreeProductsAreJoinedWhileOneIsHeld() {
        run(line, repeated(2, mix(99, 0, 1)));
        line.send(new LineEvent.Hold(TestLine.NAME, "D"));
        order(line, "p", mix(60, 39, 1, 5), 10);

        assertCKeepsItsGap();
        assertThat(line.word()).doesNotContain("D").hasSize(300);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30})
    void aPeriodIsJoinedAgainAfterARushPeriod(int b) {
        beginWithCInTheMiddle();
        order(line, "p", mix(79 - b, b, 1), 10);
        line.runUntil(19_000);
        order(line, "p", mix(79 - b, b, 1), 60);
        order(line, "rush", mix(20), 20);

        assertCKeepsItsGap();
        assertThat(line.feed.get(210).period()).isEqualTo("rush");
    }

    @Test
    void aPeriodThatWaitsForItsStartIsJoinedAgainAfterAnother() {
        run(line, repeated(4, mix(1, 1)));
        order(line, "later", mix(1, 1), 60);
        assertThat(line.monitor("later").next()).containsExactly("A", "B");

        order(line, "sooner", mix(1), 10);
        line.runUntil(100_000);

        assertThat(line.word()).isEqualTo("ABABABAB" + "A" + "BA");
    }

    @Test
    void carriedUnitsAreJoinedWithThePeriodThatTakesThem() {
        line.send(new LineEvent.Configure(
                TestLine.NAME,
                new GivenSettings(null, null, null, LineSettings.AtEnd.CARRY, null, null, null, null),
                true,
                null));
        beginWithCInTheMiddle();
        line.send(new Order(
                TestLine.NAME,
                "cut short",
                mix(60, 39, 1),
                null,
                new Pace(TestLine.at(10_000), null, TestLine.at(110_000), List.of()),
                null));
        order(line, "next", mix(10, 10), 110);
        line.runUntil(29_000);
        line.send(new LineEvent.Hold(TestLine.NAME, null));
        line.runUntil(120_000);
        line.send(new LineEvent.Resume(TestLine.NAME, null));

        line.runUntil(400_000);
        assertThat(products(line, "next")).contains("C").hasSize(100);
        assertThat(gaps(line, "C")).hasSize(2).last().matches(gap -> Math.abs(gap - 110) <= 3);
    }

    @Test
    void switchingItOnAppliesFromTheNextUnit() {
        TestLine plain = run(new TestLine(), List.of(mix(2, 1)));
        order(plain, "p", mix(1, 2), 10);
        assertThat(plain.monitor("p").next()).containsExactly("B", "B", "A");

        configure(plain, true);
        plain.runUntil(20_000);

        assertThat(plain.word()).isIn("AABABB", "AABBAB");
    }

    @Test
    void switchingItOnInMidPeriodKeepsARareProductsDebt() {
        configure(line, false);
        beginWithCInTheMiddle();
        order(line, "p", mix(99, 0, 1), 10);
        line.runUntil(20_000);

        configure(line, true);

        assertCKeepsItsGap();
    }

    @Test
    void switchingItOffGivesAWaitingPeriodItsOwnCycleBack() {
        run(line, List.of(mix(2, 1)));
        order(line, "p", mix(1, 2), 10);
        configure(line, false);
        line.runUntil(20_000);

        assertThat(line.word()).isEqualTo("AABBBA");
    }

    private void beginWithCInTheMiddle() {
        run(line, repeated(2, mix(60, 39, 1)));
        assertThat(line.word().indexOf('C')).isBetween(35, 65);
    }

    private void assertCKeepsItsGap() {
        line.runUntil(400_000);
        assertThat(gaps(line, "C")).hasSize(2).last().matches(gap -> Math.abs(gap - 100) <= 3);
    }
}
