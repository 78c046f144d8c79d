package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import java.util.ArrayList;
import java.util.List;

/**
 * The Euclidean Sequencing Algorithm: Algorithm 1 of Ghezzi and Baldacci, <i>A Euclidean Algorithm for Binary Cycles
 * with Minimal Variance</i>. It runs Euclid's algorithm on the two counts, and each division P = Q·D + R defines the
 * words Aᵢ = Aᵢ₋₁^Q Bᵢ₋₁ and Bᵢ = Aᵢ₋₁. When the rest is 0 the cycle is the last A, D times over.
 *
 * @param steps the rows of the paper's step table; none for fewer than two products
 * @param cycle the result, whose first product is A₀: the larger count, or on a tie the name that sorts first
 */
public record Esa(List<Step> steps, Sequence cycle) {
    /** Row i of the step table, from 1: P copies of Aᵢ₋₁ and D of Bᵢ₋₁ are left to place. */
    public record Step(int i, int p, int d) {
        public int n() {
            return p + d;
        }

        public int q() {
            return p / d;
        }

        public int r() {
            return p % d;
        }
    }

    /** Runs ESA on counts of which at most two are above 0. */
    public static Esa of(Counts counts) {
        if (counts.variety() > 2) {
            throw new IllegalArgumentException("ESA sequences two products, not " + counts.variety());
        }
        List<String> products = counts.withoutZeros().products();
        Grammar.Builder grammar = new Grammar.Builder();
        if (products.size() < 2) {
            return new Esa(List.of(), grammar.build(products, Grammar.FIRST, counts.total()));
        }
        if (counts.get(products.get(1)) > counts.get(products.get(0))) {
            products = List.of(products.get(1), products.get(0));
        }
        List<Step> steps = new ArrayList<>();
        int a = Grammar.FIRST;
        int b = Grammar.SECOND;
        Step step = new Step(1, counts.get(products.get(0)), counts.get(products.get(1)));
        while (true) {
            steps.add(step);
            int next = grammar.rule(a, step.q(), b);
            if (step.r() == 0) {
                return new Esa(List.copyOf(steps), grammar.build(products, next, step.d()));
            }
            b = a;
            a = next;
            step = new Step(step.i() + 1, step.d(), step.r());
        }
    }
}
