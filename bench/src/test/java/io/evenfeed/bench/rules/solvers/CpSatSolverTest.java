package io.evenfeed.bench.rules.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.bench.rules.days.NaiveCounter;
import io.evenfeed.bench.rules.days.Score;
import io.evenfeed.bench.rules.days.TinyDay;
import org.junit.jupiter.api.Test;

class CpSatSolverTest {
    @Test
    void provesTheFewestViolationsOfAllOrders() {
        Solution solution = CpSatSolver.solve(TinyDay.DAY, TinyDay.START, Double.POSITIVE_INFINITY);

        assertThat(NaiveCounter.score(TinyDay.DAY, solution.order()))
                .usingComparator(Score.BY_VIOLATIONS)
                .isEqualTo(TinyDay.optimum());
    }
}
