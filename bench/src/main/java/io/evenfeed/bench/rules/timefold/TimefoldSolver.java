package io.evenfeed.bench.rules.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.Ratio;
import io.evenfeed.bench.rules.solvers.Solution;
import java.util.List;
import java.util.function.DoubleFunction;
import org.slf4j.LoggerFactory;

/**
 * Runs Timefold's local search in stages: priority 1, both priorities, and then both with the squared gaps. With all three
 * in the score from the start, a lesser level would forbid the sideways moves that a higher level needs.
 */
public final class TimefoldSolver {
    /** Late acceptance of size 1 takes every move that is no worse. */
    private static final int LATE_FOR_VIOLATIONS = 1;

    private static final int LATE_FOR_GAPS = 100;

    private final Day day;
    private List<String> order;
    private double seconds;

    private TimefoldSolver(Day day, List<String> start) {
        this.day = day;
        order = start;
        // Logback's default level would log every step.
        ((Logger) LoggerFactory.getLogger("ai.timefold")).setLevel(Level.WARN);
    }

    public static Solution solve(Day day, List<String> start, double seconds) {
        TimefoldSolver solver = new TimefoldSolver(day, start);
        return solver.runStages(share -> new TerminationConfig()
                .withMillisecondsSpentLimit(Math.max(1, Math.round(1_000 * (share * seconds - solver.seconds)))));
    }

    /** The same search with a number of moves for each stage, which gives the same result on any machine. */
    static Solution solveInMoves(Day day, List<String> start, long moves) {
        return new TimefoldSolver(day, start).runStages(share -> new TerminationConfig().withMoveCountLimit(moves));
    }

    /** {@code until} gives the end of a stage from the share of the whole time that may have passed by then. */
    private Solution runStages(DoubleFunction<TerminationConfig> until) {
        List<Ratio> first =
                day.ratios().stream().filter(ratio -> ratio.priority() == 1).toList();
        if (first.size() < day.ratios().size()) {
            runStage(first, false, until.apply(0.45));
        }
        runStage(day.ratios(), false, until.apply(0.9));
        runStage(day.ratios(), true, until.apply(1));
        return new Solution(order, seconds);
    }

    private void runStage(List<Ratio> ratios, boolean countsGaps, TerminationConfig end) {
        List<String> names = day.counts().products();
        Schedule schedule = Schedule.of(ratios, countsGaps, names, order);
        SolverConfig config = config(countsGaps ? LATE_FOR_GAPS : LATE_FOR_VIOLATIONS)
                .withTerminationConfig(end.withBestScoreLimit("0hard/0medium/0soft"));
        Solver<Schedule> solver = SolverFactory.<Schedule>create(config).buildSolver();
        long began = System.nanoTime();
        Schedule best = solver.solve(schedule);
        seconds += Solution.secondsSince(began);
        order = best.order().stream().map(product -> names.get(product.index())).toList();
    }

    private static SolverConfig config(int lateAcceptanceSize) {
        return new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withSolutionClass(Schedule.class)
                .withEntityClasses(Slot.class)
                .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                        .withIncrementalScoreCalculatorClass(WindowScoreCalculator.class))
                .withPhases(new LocalSearchPhaseConfig()
                        .withMoveSelectorConfig(new UnionMoveSelectorConfig()
                                .withMoveSelectors(
                                        new SwapMoveSelectorConfig().withFixedProbabilityWeight(1.0),
                                        new MoveIteratorFactoryConfig()
                                                .withMoveIteratorFactoryClass(StretchMoves.class)
                                                .withFixedProbabilityWeight(4.0)))
                        .withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(lateAcceptanceSize))
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)));
    }
}
