package io.evenfeed.model.line.continuous;

import static io.evenfeed.model.line.continuous.Feeds.configure;
import static io.evenfeed.model.line.continuous.Feeds.mix;
import static io.evenfeed.model.line.continuous.Feeds.order;
import static io.evenfeed.model.line.continuous.Feeds.products;
import static io.evenfeed.model.line.continuous.Feeds.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.Naive;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.TestLine;
import io.evenfeed.model.line.report.RecentFigures;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentFiguresTest {
    @Test
    void theyAreThoseOfTheLast240UnitsAcrossPeriods() {
        TestLine line = new TestLine();
        configure(line, false);
        assertThat(line.lineReports.get(0).recent())
                .isEqualTo(new RecentFigures(0, Fraction.ZERO, Fraction.ZERO, Fraction.ZERO));

        for (Counts counts : List.of(mix(2, 1), mix(1, 2), mix(70, 0, 31), mix(1500, 700), mix(9, 20, 5, 3))) {
            run(line, List.of(counts));
            assertReportsItsLast(Math.min(240, line.feed.size()), line);
            assertThat(line.reports.get(line.reports.size() - 1).recent()).isEqualTo(lastReported(line));
        }
    }

    @Test
    void firstSettingsBeginWithTheUnitsOfTheLastPeriod() {
        TestLine line = run(new TestLine(), List.of(mix(5, 5), mix(18, 14)));
        assertThat(lastReported(line)).isNull();
        assertThat(line.recent().products()).isEmpty();

        configure(line, false);

        assertReportsItsLast(32, line);
    }

    @Test
    void firstSettingsBeginWithTheUnitsOfAnAmendedPeriod() {
        TestLine line = new TestLine();
        order(line, "p", mix(50, 30), 0);
        line.runUntil(39_000);
        order(line, "p", mix(50, 45), 0);
        line.runUntil(49_000);

        configure(line, true);

        assertReportsItsLast(24 + 10, line);
    }

    private static void assertReportsItsLast(int units, TestLine line) {
        List<String> last = products(line).subList(line.feed.size() - units, line.feed.size());
        RecentFigures recent = lastReported(line);
        assertThat(recent.units()).isEqualTo(units);
        assertThat(recent.variance()).isEqualTo(Naive.variance(last));
        assertThat(recent.maxDeviation()).isEqualTo(Naive.maxDeviation(last));
        assertThat(recent.lowerBound()).isBetween(Fraction.ZERO, recent.variance());
    }

    private static RecentFigures lastReported(TestLine line) {
        return line.lineReports.get(line.lineReports.size() - 1).recent();
    }
}
