package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Groups a task's units into kinds. Units of one kind have one product and are alike to every rule. */
final class Kinds {
    private record Key(String product, BitSet selectedBy) {}

    private final int[] kindOf;

    /** For each kind, the indexes of its units, rising. */
    private final List<List<Integer>> members = new ArrayList<>();

    Kinds(RuleTask task) {
        kindOf = new int[task.units().size()];
        Map<Key, Integer> kinds = new HashMap<>();
        for (int unit = 0; unit < kindOf.length; unit++) {
            kindOf[unit] = kinds.computeIfAbsent(keyOf(task.units().get(unit), task.rules()), first -> kinds.size());
            if (kindOf[unit] == members.size()) {
                members.add(new ArrayList<>());
            }
            members.get(kindOf[unit]).add(unit);
        }
    }

    int of(int unit) {
        return kindOf[unit];
    }

    List<List<Integer>> members() {
        return members;
    }

    /** The same order of kinds, in which the units of each kind stand as they do in the task. */
    List<Integer> withFirstOrderKept(int[] order) {
        int[] used = new int[members.size()];
        return Arrays.stream(order)
                .mapToObj(unit -> members.get(kindOf[unit]).get(used[kindOf[unit]]++))
                .toList();
    }

    private static Key keyOf(Unit unit, List<Rule> rules) {
        BitSet selectedBy = new BitSet();
        for (int rule = 0; rule < rules.size(); rule++) {
            selectedBy.set(rule, rules.get(rule).selects(unit));
        }
        return new Key(unit.product(), selectedBy);
    }
}
