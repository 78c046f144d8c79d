package io.evenfeed.bench.rules.days;

import io.evenfeed.model.cycle.Counts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Nine units that have violations at both priorities in every order. */
public final class TinyDay {
    public static final Day DAY = Day.of(
            "tiny",
            Counts.of(Map.of("A", 3, "B", 3, "C", 2, "D", 1)),
            List.of(
                    new Ratio(Set.of("A", "D"), 1, 3, 1),
                    new Ratio(Set.of("B", "C"), 1, 2, 2),
                    new Ratio(Set.of("B", "D"), 1, 4, 2)));

    public static final List<String> START = List.of("A", "A", "A", "D", "B", "B", "B", "C", "C");

    private TinyDay() {}

    /** The best score of all orders. */
    public static Score optimum() {
        return best(new ArrayList<>(START), 0);
    }

    private static Score best(List<String> order, int fixed) {
        if (fixed == order.size()) {
            return NaiveCounter.score(DAY, order);
        }
        List<Score> scores = new ArrayList<>();
        for (int next = fixed; next < order.size(); next++) {
            if (!order.subList(fixed, next).contains(order.get(next))) {
                Collections.swap(order, fixed, next);
                scores.add(best(order, fixed + 1));
                Collections.swap(order, fixed, next);
            }
        }
        return Collections.min(scores, Score.BY_VIOLATIONS_THEN_GAPS);
    }
}
