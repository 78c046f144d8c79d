package io.evenfeed.model.rules.search;

import java.util.function.DoubleConsumer;

/** The moves that a search may try. It is spent in stages, and what one stage leaves goes to the next. */
final class Budget {
    private final long total;
    private final DoubleConsumer progress;
    private long spent;
    private long stageStart;
    private long stageEnd;

    Budget(long total, DoubleConsumer progress) {
        this.total = total;
        this.progress = progress;
    }

    long left() {
        return Math.max(0, total - spent);
    }

    /** Begins a stage that may try so many moves. */
    Budget stage(long moves) {
        stageStart = spent;
        stageEnd = spent + moves;
        return this;
    }

    /** The fraction of the stage's moves that is spent. */
    double stageDone() {
        return (double) (spent - stageStart) / (stageEnd - stageStart);
    }

    boolean isLeft() {
        return spent < stageEnd;
    }

    void spend(long moves) {
        spent += moves;
        progress.accept(Math.min(1, (double) spent / total));
    }
}
