package io.evenfeed.bench.rules;

import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.solvers.CpSatSolver;
import io.evenfeed.bench.rules.solvers.EvenfeedSolver;
import io.evenfeed.bench.rules.solvers.Solution;
import io.evenfeed.bench.rules.timefold.TimefoldSolver;

/** The solvers that are compared. Each searches on one thread. */
enum Contender {
    EVENFEED("Evenfeed"),
    TENTH("Evenfeed at a tenth"),
    TIMEFOLD("Timefold"),
    CPSAT("CP-SAT");

    private final String label;

    Contender(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** {@code seconds} is the time of Timefold and CP-SAT. */
    Solution solve(Day day, double seconds) {
        return switch (this) {
            case EVENFEED -> EvenfeedSolver.atEffort(day, 1);
            case TENTH -> EvenfeedSolver.within(day, seconds / 10);
            case TIMEFOLD -> TimefoldSolver.solve(day, EvenfeedSolver.evenOrder(day), seconds);
            case CPSAT -> CpSatSolver.solve(day, EvenfeedSolver.evenOrder(day), seconds);
        };
    }

    /** Lets the JIT compiler see the solver's code. CP-SAT is native code, and only has to be loaded. */
    void warmUp(Day day) {
        switch (this) {
            case EVENFEED, TENTH -> EvenfeedSolver.atEffort(day, 0.2);
            case TIMEFOLD -> solve(day, 3);
            case CPSAT -> solve(day, 0.1);
        }
    }
}
