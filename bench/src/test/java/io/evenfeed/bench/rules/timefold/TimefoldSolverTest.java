package io.evenfeed.bench.rules.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.evenfeed.bench.rules.days.NaiveCounter;
import io.evenfeed.bench.rules.days.Score;
import io.evenfeed.bench.rules.days.TinyDay;
import io.evenfeed.bench.rules.solvers.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimefoldSolverTest {
    @Test
    void reachesTheBestOfAllOrders() {
        Solution solution = TimefoldSolver.solveInMoves(TinyDay.DAY, TinyDay.START, 5_000);

        assertThat(NaiveCounter.score(TinyDay.DAY, solution.order())).isEqualTo(TinyDay.optimum());
    }

    @Test
    void theIncrementalScoreIsTheNaiveOneAfterEverySwap() {
        List<String> names = TinyDay.DAY.counts().products();
        List<String> order = new ArrayList<>(TinyDay.START);
        Schedule schedule = Schedule.of(TinyDay.DAY.ratios(), true, names, order);
        WindowScoreCalculator calculator = new WindowScoreCalculator();
        calculator.resetWorkingSolution(schedule);
        Random random = new Random(1);
        for (int swap = 0; swap < 500; swap++) {
            int left = random.nextInt(order.size());
            int right = random.nextInt(order.size());
            Collections.swap(order, left, right);
            for (int position : List.of(left, right)) {
                Slot slot = schedule.slots.get(position);
                calculator.beforeVariableChanged(slot, "product");
                slot.setProduct(schedule.products.get(names.indexOf(order.get(position))));
                calculator.afterVariableChanged(slot, "product");
            }
            Score naive = NaiveCounter.score(TinyDay.DAY, order);
            assertThat(calculator.calculateScore())
                    .isEqualTo(HardMediumSoftLongScore.of(-naive.first(), -naive.second(), -naive.squaredGaps()));
        }
    }
}
