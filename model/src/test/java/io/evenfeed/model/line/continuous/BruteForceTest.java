package io.evenfeed.model.line.continuous;

import static io.evenfeed.model.line.continuous.Feeds.continuousLine;
import static io.evenfeed.model.line.continuous.Feeds.mix;
import static io.evenfeed.model.line.continuous.Feeds.products;
import static io.evenfeed.model.line.continuous.Feeds.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.Naive;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.TestLine;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BruteForceTest {
    private static final int RUNS = 100;

    /** A line knows neither the periods to come nor where its feed ends, so it cannot always find the best feed. */
    @ParameterizedTest
    @CsvSource({"2, 5, 0.11, 0.51", "3, 4, 0.18, 0.67", "4, 3, 0.3, 0.83"})
    void shortRunsOfSmallPeriodsAreNearTheBestFeed(int products, int periods, double mostOnAverage, double most) {
        Random random = new Random(products);
        DoubleSummaryStatistics joined = new DoubleSummaryStatistics();
        DoubleSummaryStatistics alone = new DoubleSummaryStatistics();
        for (int i = 0; i < RUNS; i++) {
            List<Counts> mixes = IntStream.range(0, periods)
                    .mapToObj(period -> drawn(products, random))
                    .toList();
            TestLine line = run(continuousLine(), mixes);
            long least = BestFeed.squaredGaps(IntStream.range(0, periods)
                    .mapToObj(period -> products(line, "p" + period))
                    .toList());
            joined.accept(varianceAbove(least, line));
            alone.accept(varianceAbove(least, run(new TestLine(), mixes)));
        }
        assertThat(joined.getAverage()).isLessThan(mostOnAverage).isLessThan(alone.getAverage());
        assertThat(joined.getMax()).isLessThan(most);
    }

    /** One unit of each product, and one or two more. */
    private static Counts drawn(int products, Random random) {
        int[] counts = new int[products];
        Arrays.fill(counts, 1);
        random.ints(1 + random.nextInt(2), 0, products).forEach(k -> counts[k]++);
        return mix(counts);
    }

    private static double varianceAbove(long leastSquares, TestLine line) {
        return (double) (Naive.squaredGaps(products(line)) - leastSquares) / line.feed.size();
    }
}
