package io.evenfeed.bench.rules.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.evenfeed.bench.rules.days.Ratio;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planning solution. The score's three levels are priority 1, priority 2 and the squared gaps. */
@PlanningSolution(solutionCloner = Schedule.Cloner.class)
public class Schedule {
    /** Timefold clones each new best solution, and its default cloner uses reflection. */
    public static final class Cloner implements SolutionCloner<Schedule> {
        @Override
        public Schedule cloneSolution(Schedule original) {
            Schedule clone = new Schedule(original.ratios, original.countsGaps, original.products, original.order());
            clone.score = original.score;
            return clone;
        }
    }

    final List<Ratio> ratios;
    final boolean countsGaps;

    @ValueRangeProvider
    List<Product> products;

    @PlanningEntityCollectionProperty
    List<Slot> slots = new ArrayList<>();

    @PlanningScore
    @Nullable
    HardMediumSoftLongScore score;

    Schedule(List<Ratio> ratios, boolean countsGaps, List<Product> products, List<Product> order) {
        this.ratios = ratios;
        this.countsGaps = countsGaps;
        this.products = products;
        order.forEach(product -> slots.add(new Slot(slots.size(), product)));
    }

    static Schedule of(List<Ratio> ratios, boolean countsGaps, List<String> names, List<String> order) {
        List<Product> products = new ArrayList<>();
        for (String name : names) {
            long selectedBy = 0;
            for (int ratio = 0; ratio < ratios.size(); ratio++) {
                selectedBy |= ratios.get(ratio).products().contains(name) ? 1L << ratio : 0;
            }
            products.add(new Product(products.size(), selectedBy));
        }
        return new Schedule(
                ratios,
                countsGaps,
                products,
                order.stream().map(name -> products.get(names.indexOf(name))).toList());
    }

    List<Product> order() {
        return slots.stream().map(Slot::getProduct).toList();
    }
}
