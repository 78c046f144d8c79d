package io.evenfeed.bench.rules;

import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.NaiveCounter;
import io.evenfeed.bench.rules.days.Score;
import io.evenfeed.bench.rules.solvers.Solution;

/** A solution as the {@link NaiveCounter} judges it. */
record Result(Score score, double seconds) {
    static Result of(Day day, Solution solution) {
        return new Result(NaiveCounter.score(day, solution.order()), solution.seconds());
    }
}
