package io.evenfeed.model.line.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static io.evenfeed.model.line.continuous.Feeds.configure;
import static io.evenfeed.model.line.continuous.Feeds.continuousLine;
import static io.evenfeed.model.line.continuous.Feeds.gaps;
import static io.evenfeed.model.line.continuous.Feeds.mix;
import static io.evenfeed.model.line.continuous.Feeds.order;
import static io.evenfeed.model.line.continuous.Feeds.products;
import static io.evenfeed.model.line.continuous.Feeds.run;
import static io.evenfeed.model.line.continuous.Feeds.repeated;
import io.evenfeed.model.Naive;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.TestLine;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.report.RecentFigures;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Brute force: the least sum of squared gaps of a whole feed, read as a cycle. It knows all periods in advance, and tries
 * every order of each, however far from its shares.
 */
final class BestFeed {
    private final List<String> feed = new ArrayList<>();
    private final List<List<String>> periods;
    private long least;

    private BestFeed(List<List<String>> periods) {
        this.periods = periods;
        least = Naive.squaredGaps(periods.stream().flatMap(List::stream).toList());
    }

    /** The first period stays as it is. */
    static long squaredGaps(List<List<String>> periods) {
        BestFeed search = new BestFeed(periods);
        search.feed.addAll(periods.get(0));
        search.extend(1, List.of());
        return search.least;
    }

    private void extend(int nextPeriod, List<String> left) {
        if (!left.isEmpty()) {
            for (String product : Set.copyOf(left)) {
                List<String> rest = new ArrayList<>(left);
                rest.remove(product);
                feed.add(product);
                extend(nextPeriod, rest);
                feed.remove(feed.size() - 1);
            }
        } else if (nextPeriod < periods.size()) {
            extend(nextPeriod + 1, periods.get(nextPeriod));
        } else {
            least = Math.min(least, Naive.squaredGaps(feed));
        }
    }
}
