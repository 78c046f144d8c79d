package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Orders to start a search from. They do in one pass what single moves would do slowly or never. */
final class Starts {
    private Starts() {}

    /** The task's order of products, with each kind spread evenly over its product's places. */
    static int[] withKindsSpread(RuleTask task, Kinds kinds) {
        int size = task.units().size();
        double[] share = new double[size];
        for (int kind = 0; kind < kinds.members().size(); kind++) {
            List<Integer> members = kinds.members().get(kind);
            // Steps of the golden ratio keep the kinds from all starting at the same place.
            double phase = (0.5 + 0.6180339887498949 * kind) % 1;
            for (int member = 0; member < members.size(); member++) {
                share[members.get(member)] = (member + phase) / members.size();
            }
        }
        Map<String, List<Integer>> places = new HashMap<>();
        for (int unit = 0; unit < size; unit++) {
            places.computeIfAbsent(task.units().get(unit).product(), first -> new ArrayList<>())
                    .add(unit);
        }
        int[] order = new int[size];
        for (List<Integer> own : places.values()) {
            List<Integer> spread = own.stream()
                    .sorted(Comparator.comparingDouble(unit -> share[unit]))
                    .toList();
            for (int place = 0; place < own.size(); place++) {
                order[own.get(place)] = spread.get(place);
            }
        }
        return order;
    }

    /**
     * The order with the units of each {@code minRun} rule drawn together, into as many lots as the rule allows. A unit that
     * several such rules select goes with the most important.
     */
    static int[] inLots(RuleTask task, int[] order) {
        double[] wanted = IntStream.range(0, order.length).asDoubleStream().toArray();
        boolean[] inLot = new boolean[order.length];
        List<Rule> rules = task.rules().stream()
                .sorted(Comparator.comparingInt(Rule::priority))
                .toList();
        for (int index = 0; index < rules.size(); index++) {
            Rule rule = rules.get(index);
            if (rule.requirement() instanceof Requirement.MinRun run) {
                int[] positions = IntStream.range(0, order.length)
                        .filter(position ->
                                !inLot[position] && rule.selects(task.units().get(order[position])))
                        .toArray();
                Arrays.stream(positions).forEach(position -> inLot[position] = true);
                // The offset keeps two rules' lots with one centre from mixing.
                drawTogether(positions, run.units(), lackBefore(rule, run, task.before()), (index + 1) * 1e-7, wanted);
            }
        }
        return IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingDouble(position -> wanted[position]))
                .mapToInt(position -> order[position])
                .toArray();
    }

    /** The first units finish the lot that is under way. Each other lot stands at the centre of its units. */
    private static void drawTogether(int[] positions, int least, int lackBefore, double offset, double[] wanted) {
        int lots = lackBefore > 0
                ? Math.max(0, positions.length - lackBefore) / least
                : Math.max(1, positions.length / least);
        int finishing = lots == 0 ? positions.length : lackBefore;
        Arrays.stream(positions, 0, finishing).forEach(position -> wanted[position] = offset - 1);
        long rest = (long) positions.length - finishing;
        for (int lot = 0; lot < lots; lot++) {
            int[] members = Arrays.copyOfRange(
                    positions, finishing + (int) (rest * lot / lots), finishing + (int) (rest * (lot + 1) / lots));
            double centre = Arrays.stream(members).average().orElse(0);
            Arrays.stream(members).forEach(position -> wanted[position] = centre + offset);
        }
    }

    private static int lackBefore(Rule rule, Requirement.MinRun run, List<Unit> before) {
        int length = 0;
        while (length < Math.min(run.units(), before.size()) && rule.selects(before.get(before.size() - 1 - length))) {
            length++;
        }
        return length == 0 ? 0 : run.units() - length;
    }
}
