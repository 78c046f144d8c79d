package io.evenfeed.bench.rules.days;

import java.util.Comparator;

/** The violations at priority 1 and at priority 2, and the sum of squared gaps. Less is better, in that order. */
public record Score(long first, long second, long squaredGaps) {
    public static final Score ZERO = new Score(0, 0, 0);

    public static final Comparator<Score> BY_VIOLATIONS =
            Comparator.comparingLong(Score::first).thenComparingLong(Score::second);

    public static final Comparator<Score> BY_VIOLATIONS_THEN_GAPS = BY_VIOLATIONS.thenComparingLong(Score::squaredGaps);

    public Score plus(Score other) {
        return new Score(first + other.first, second + other.second, squaredGaps + other.squaredGaps);
    }

    public long violations() {
        return first + second;
    }
}
