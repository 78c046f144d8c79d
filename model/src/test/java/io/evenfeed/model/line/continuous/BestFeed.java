package io.evenfeed.model.line.continuous;

import io.evenfeed.model.Naive;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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
