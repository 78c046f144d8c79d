package io.evenfeed.bench.rig;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waiting, always with an end. */
public final class Wait {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private Wait() {}

    public static void until(String what, BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - began > PATIENCE.toNanos()) {
                throw new IllegalStateException("waited in vain until " + what);
            }
            millis(20);
        }
    }

    public static void millis(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
