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

import io.evenfeed.model.Naive;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.TestLine;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoinsTest {
    @Test
    void sixteenHourlyPeriodsOfTwoMixesInTurnAreNearlyEven() {
        TestLine line = continuousLine();
        for (int hour = 0; hour < 16; hour++) {
            order(line, "h" + hour, hour % 2 == 0 ? mix(2, 1) : mix(1, 2), 3600L * hour);
        }
        line.runUntil(16 * 3_600_000L);

        assertThat(line.word()).startsWith("AAB").hasSize(48);
        assertThat(Naive.variance(products(line))).isLessThanOrEqualTo(Fraction.of(1, 12));
    }

    @Test
    void aLineWithOtherSettingsJoinsNothing() {
        TestLine line = new TestLine();
        configure(line, false);

        assertThat(run(line, repeated(4, mix(2, 1), mix(1, 2))).word()).isEqualTo("AABBBAAABBBA");
    }

    @Test
    void theFirstPeriodIsThePapersCycle() {
        assertThat(run(continuousLine(), List.of(mix(18, 14))).word()).isEqualTo("ABABABAABABABAAB".repeat(2));
    }

    @Test
    void equalPeriodsGiveTheFeedThatTheyGiveWithoutTheSetting() {
        for (Counts counts : List.of(mix(18, 14), mix(999, 1), mix(3, 2, 1), mix(40, 23, 9, 2, 1, 1))) {
            assertThat(run(continuousLine(), repeated(5, counts)).word())
                    .isEqualTo(run(new TestLine(), repeated(5, counts)).word());
        }
    }

    @Test
    void aNewMixThatIsRepeatedSettlesOnItsBestCycle() {
        Counts counts = mix(4, 3, 2, 2, 1);
        TestLine line = run(continuousLine(), List.of(mix(1, 2, 5, 1, 3)));

        run(line, repeated(8, counts));

        assertThat(Naive.variance(products(line).subList(line.feed.size() - 48, line.feed.size())))
                .isEqualTo(Sequencer.plan(counts).figures().variance());
    }

    /** Alone, ESA puts C's one unit last in a period of two products, and the search puts it mid-way in one of three. */
    @Test
    void aProductWithOneUnitInAThousandKeepsItsGap() {
        List<Counts> periods = new ArrayList<>(List.of(mix(600, 399, 1)));
        periods.addAll(repeated(9, mix(999, 0, 1), mix(500, 499, 1), mix(0, 999, 1)));

        assertThat(gaps(run(new TestLine(), periods), "C")).anyMatch(gap -> gap > 1400);
        assertThat(gaps(run(continuousLine(), periods), "C")).hasSize(9).allMatch(gap -> Math.abs(gap - 1000) <= 2);
    }

    @Test
    void aProductThatOnlySomePeriodsHaveKeepsItsGap() {
        List<Counts> periods =
                repeated(24, mix(300, 199, 1), mix(250, 250), mix(500), mix(499, 0, 1), mix(100, 400), mix(0, 500));

        assertThat(gaps(run(new TestLine(), periods), "C")).anyMatch(gap -> gap > 1700);
        assertThat(gaps(run(continuousLine(), periods), "C")).hasSize(7).allMatch(gap -> Math.abs(gap - 1500) <= 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7})
    void hundredsOfChangingPeriodsStayWithinAUnitOfTheirSharesAndReportTrueFigures(int products) {
        Random random = new Random(products);
        List<Counts> periods = IntStream.range(0, 200)
                .mapToObj(i -> mix(IntStream.range(0, products)
                        .map(k -> random.nextInt(6) + (k == 0 ? 1 : 0))
                        .toArray()))
                .toList();

        TestLine line = run(continuousLine(), periods);
        TestLine alone = run(new TestLine(), periods);

        for (int i = 0; i < periods.size(); i++) {
            List<String> units = products(line, "p" + i);
            Report report = line.monitor("p" + i);
            assertThat(Naive.counts(units)).isEqualTo(periods.get(i).withoutZeros());
            assertThat(Naive.maxDeviation(units)).isLessThan(Fraction.of(1, 1));
            assertThat(report.figures().variance()).isEqualTo(Naive.variance(units));
            if (report.figures().optimal()) {
                assertThat(Naive.variance(units)).isLessThanOrEqualTo(Naive.variance(products(alone, "p" + i)));
            }
        }
        assertThat(Naive.variance(products(line))).isLessThan(Naive.variance(products(alone)));
        assertThat(run(continuousLine(), periods).word()).isEqualTo(line.word());
    }

    @Test
    void tenMillionUnitsOfTwoProductsStayAGrammar() {
        TestLine line = run(continuousLine(), List.of(mix(2, 1)));
        run(line, List.of(mix(2)));

        order(line, "long", mix(6_180_339, 3_819_661), 10);
        line.runUntil(12_000);

        assertThat(line.word()).startsWith("AABAAB");
        assertThat(line.period("long").plan().sequence())
                .isInstanceOfSatisfying(
                        Grammar.class, grammar -> assertThat(grammar.rules()).hasSizeLessThan(200));
        assertThat(line.monitor("long").figures().maxDeviation()).isLessThan(Fraction.of(1, 1));
    }

    @Test
    void aLongPeriodKeepsWhatItsSearchFoundWhileItsRareProductMoves() {
        TestLine line = run(continuousLine(), List.of(mix(19_999, 0, 0, 0, 0, 1)));
        Counts counts = mix(8_300, 5_900, 3_100, 1_900, 799, 1);
        Planned searched = Sequencer.plan(counts, Sequencer.Goal.WITHIN_ONE_UNIT, 0.1, done -> {});

        line.send(new Order(TestLine.NAME, "long", counts, null, Pace.NONE, null));
        line.send(new SearchResult(TestLine.NAME, counts, searched));
        line.runUntil(5000);

        double bound = searched.figures().lowerBound().doubleValue();
        double excess = searched.figures().variance().doubleValue() - bound;
        assertThat(gaps(line, "F")).singleElement().matches(gap -> Math.abs(gap - 20_000) <= 5);
        assertThat(Naive.variance(products(line, "long")).doubleValue() - bound).isLessThan(1.05 * excess);
        assertThat(Naive.maxDeviation(products(line, "long"))).isLessThan(Fraction.of(2, 1));
    }

    @Test
    void aQueuedPeriodIsSearchedOnceAndJoinedOnce() {
        TestLine line = continuousLine();
        order(line, "first", mix(7, 3), 0);
        order(line, "second", mix(11, 7, 5, 2), 100);
        line.search();

        line.now = 20_000;
        while (line.feed.size() < 10) {
            line.now += 1000;
            line.tick();
            assertThat(line.wanted).isNull();
        }
        line.runUntil(50_000);
        int records = line.reports.size();
        List<String> announced = line.monitor("second").next();
        line.tick();

        assertThat(line.reports).hasSize(records);
        assertThat(line.state.wakeAt()).isEqualTo(TestLine.at(100_000));
        line.runUntil(200_000);
        assertThat(products(line, "second"))
                .startsWith(announced.toArray(String[]::new))
                .hasSize(25);
    }
}
