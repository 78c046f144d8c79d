package io.evenfeed.bench.rules.solvers;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.NaiveCounter;
import io.evenfeed.bench.rules.days.Ratio;
import io.evenfeed.bench.rules.days.Score;
import java.util.ArrayList;
import java.util.List;

/**
 * Car sequencing in OR-Tools CP-SAT. A Boolean says that a position has a product, another that a ratio selects the
 * position, and an integer holds each window's excess. Every variable has a hint. Squared gaps are not in the model.
 */
public final class CpSatSolver {
    private final CpModel model = new CpModel();
    private final List<String> products;
    private final List<String> start;
    private final BoolVar[][] hasProduct;

    private CpSatSolver(Day day, List<String> start) {
        this.start = start;
        products = day.counts().products();
        hasProduct = new BoolVar[start.size()][products.size()];
        placeUnits(day);
        // One violation at priority 1 weighs more than all that are possible at priority 2.
        long weight = 1
                + day.ratios().stream()
                        .filter(ratio -> ratio.priority() == 2)
                        .mapToLong(ratio -> (long) start.size() * (ratio.in() - ratio.atMost()))
                        .sum();
        LinearExprBuilder objective = LinearExpr.newBuilder();
        for (Ratio ratio : day.ratios()) {
            excesses(ratio).forEach(excess -> objective.addTerm(excess, ratio.priority() == 1 ? weight : 1));
        }
        model.minimize(objective);
    }

    /** Ends at a proof or after {@code seconds}. The start is the result unless the solver finds a better order. */
    public static Solution solve(Day day, List<String> start, double seconds) {
        Loader.loadNativeLibraries();
        CpSatSolver built = new CpSatSolver(day, start);
        CpSolver solver = new CpSolver();
        // In a few seconds on one core, neighbourhood search from the hint does best. Presolve alone can take all the
        // time.
        solver.getParameters()
                .setNumWorkers(1)
                .setInterleaveSearch(true)
                .setUseLnsOnly(true)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setMaxTimeInSeconds(seconds);
        long began = System.nanoTime();
        CpSolverStatus status = solver.solve(built.model);
        double took = Solution.secondsSince(began);
        List<String> found = switch (status) {
            case OPTIMAL, FEASIBLE -> built.order(solver);
            case UNKNOWN -> start;
            default -> throw new IllegalStateException("CP-SAT ended with " + status + " on " + day.name());
        };
        boolean better =
                Score.BY_VIOLATIONS.compare(NaiveCounter.score(day, found), NaiveCounter.score(day, start)) < 0;
        return new Solution(better ? found : start, took);
    }

    private void placeUnits(Day day) {
        for (int position = 0; position < start.size(); position++) {
            for (int product = 0; product < products.size(); product++) {
                hasProduct[position][product] = newBoolean(products.get(product).equals(start.get(position)));
            }
            model.addExactlyOne(hasProduct[position]);
        }
        for (int product = 0; product < products.size(); product++) {
            LinearExprBuilder units = LinearExpr.newBuilder();
            for (BoolVar[] position : hasProduct) {
                units.add(position[product]);
            }
            model.addEquality(units, day.counts().get(products.get(product)));
        }
    }

    private List<IntVar> excesses(Ratio ratio) {
        List<BoolVar> selected = new ArrayList<>();
        for (int position = 0; position < start.size(); position++) {
            LinearExprBuilder ofRatio = LinearExpr.newBuilder();
            for (int product = 0; product < products.size(); product++) {
                if (ratio.products().contains(products.get(product))) {
                    ofRatio.add(hasProduct[position][product]);
                }
            }
            selected.add(newBoolean(ratio.products().contains(start.get(position))));
            model.addEquality(selected.get(position), ofRatio);
        }
        List<IntVar> excesses = new ArrayList<>();
        for (int from = 0; from + ratio.in() <= start.size(); from++) {
            IntVar excess = model.newIntVar(0, ratio.in() - ratio.atMost(), "");
            LinearExprBuilder window = LinearExpr.newBuilder().addTerm(excess, -1);
            selected.subList(from, from + ratio.in()).forEach(window::add);
            model.addLessOrEqual(window, ratio.atMost());
            long atStart = start.subList(from, from + ratio.in()).stream()
                    .filter(ratio.products()::contains)
                    .count();
            model.addHint(excess, Math.max(0, atStart - ratio.atMost()));
            excesses.add(excess);
        }
        return excesses;
    }

    private BoolVar newBoolean(boolean hint) {
        BoolVar variable = model.newBoolVar("");
        model.addHint(variable, hint);
        return variable;
    }

    private List<String> order(CpSolver solver) {
        List<String> order = new ArrayList<>();
        for (BoolVar[] position : hasProduct) {
            for (int product = 0; product < products.size(); product++) {
                if (solver.booleanValue(position[product])) {
                    order.add(products.get(product));
                }
            }
        }
        return order;
    }
}
