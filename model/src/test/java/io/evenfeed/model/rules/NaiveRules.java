package io.evenfeed.model.rules;

import io.evenfeed.model.Naive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Violations straight from their definitions, and the best order by trying all. It shares no logic with the search. */
public final class NaiveRules {
    private NaiveRules() {}

    public static int violations(Rule rule, List<Unit> before, List<Unit> units) {
        List<Unit> all = new ArrayList<>(before);
        all.addAll(units);
        int violations = 0;
        for (int last = 0; last < all.size() && !units.isEmpty(); last++) {
            boolean isNew = last >= before.size();
            if (rule.requirement() instanceof Requirement.AtMost limit && isNew && last + 1 >= limit.in()) {
                long count = all.subList(last + 1 - limit.in(), last + 1).stream()
                        .filter(unit -> selects(rule, unit))
                        .count();
                violations += (int) Math.max(0, count - limit.atMost());
            }
            if (rule.requirement() instanceof Requirement.NeverAfter pair && isNew && last > 0) {
                violations += selects(rule, all.get(last))
                                && pair.products().contains(all.get(last - 1).product())
                        ? 1
                        : 0;
            }
            boolean endsRun =
                    selects(rule, all.get(last)) && (last + 1 == all.size() || !selects(rule, all.get(last + 1)));
            if (rule.requirement() instanceof Requirement.MinRun run && endsRun && last + 1 >= before.size()) {
                int first = last;
                while (first > 0 && selects(rule, all.get(first - 1))) {
                    first--;
                }
                violations += Math.max(0, run.units() - (last + 1 - first));
            }
        }
        return violations;
    }

    /** The violations at priorities 1 and 2, and then the squared gaps. */
    public static long[] score(List<Rule> rules, List<Unit> before, List<Unit> units) {
        long[] score = {
            0, 0, Naive.squaredGaps(units.stream().map(Unit::product).toList())
        };
        rules.forEach(rule -> score[rule.priority() - 1] += violations(rule, before, units));
        return score;
    }

    public static long[] bestScore(List<Rule> rules, List<Unit> before, List<Unit> units) {
        long[][] best = {score(rules, before, units)};
        forEachOrder(new ArrayList<>(), new ArrayList<>(units), order -> {
            long[] score = score(rules, before, order);
            best[0] = Arrays.compare(score, best[0]) < 0 ? score : best[0];
        });
        return best[0];
    }

    private static void forEachOrder(List<Unit> placed, List<Unit> left, Consumer<List<Unit>> action) {
        if (left.isEmpty()) {
            action.accept(placed);
        }
        Set<Unit> tried = new HashSet<>();
        for (int index = 0; index < left.size(); index++) {
            if (tried.add(left.get(index))) {
                placed.add(left.remove(index));
                forEachOrder(placed, left, action);
                left.add(index, placed.remove(placed.size() - 1));
            }
        }
    }

    private static boolean selects(Rule rule, Unit unit) {
        if (rule.selection() instanceof Selection.Where where) {
            return where.attributes().keySet().stream()
                    .allMatch(name -> where.attributes()
                            .get(name)
                            .equals(unit.attributes().get(name)));
        }
        return ((Selection.Products) rule.selection()).products().contains(unit.product());
    }
}
