package io.evenfeed.dispatcher.topology;

import java.time.Duration;

/**
 * How many units one tick may release. Every slice costs a commit, so large ones are faster; but the thread's other lines
 * wait meanwhile. What fits in the time allowed varies a hundredfold with the names' length, the machine and the JIT
 * compiler's progress, so it is measured. The size decides only where a period is cut, never what is released.
 */
final class SliceSize {
    static final Duration ALLOWED = Duration.ofMillis(80);

    private static final int LEAST = 4_000;
    private static final int MOST = 200_000;

    private int units = LEAST;

    int units() {
        return units;
    }

    /** A slice that was far from full says little about what a unit costs. The size grows by half at most. */
    void took(int released, long nanos) {
        if (2 * released >= units) {
            long fitting = released * ALLOWED.toNanos() / Math.max(1, nanos);
            units = (int) Math.max(LEAST, Math.min(fitting, Math.min(MOST, units * 3L / 2)));
        }
    }
}
