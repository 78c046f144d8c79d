package io.evenfeed.bench.speed;

import org.openjdk.jmh.runner.RunnerException;

/** Measures this jar beside something else, and prints the rows of the selected parts. */
interface Comparison {
    /** Covers {@code UNITS}, {@code ORDERS}, {@code IDLE}, {@code LATENCY} and {@code WEEKEND}. */
    void sharedApps(AppStarter starter);

    default void serials(AppStarter starter) {}

    void manyLines(AppStarter starter);

    void iteration() throws RunnerException;

    void plan();

    default void printSummary() {}
}
