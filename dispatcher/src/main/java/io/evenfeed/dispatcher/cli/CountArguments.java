package io.evenfeed.dispatcher.cli;

import io.evenfeed.dispatcher.wire.Numbers;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts as the command line gives them: {@code A=18 B=14}. The last {@code =} splits, so a name may hold one. */
final class CountArguments {
    private CountArguments() {}

    static Counts parse(List<String> pairs) {
        Map<String, Integer> parsed = new HashMap<>();
        for (String pair : pairs) {
            int split = pair.lastIndexOf('=');
            if (split < 0) {
                throw new Refusal(
                        "invalid-count", "'" + Refusal.brief(pair) + "' is not PRODUCT=COUNT; write it like A=18");
            }
            String product = Names.of("the product in '" + Refusal.brief(pair) + "'", pair.substring(0, split));
            if (parsed.put(product, Numbers.count(product, pair.substring(split + 1))) != null) {
                throw new Refusal("invalid-count", "product " + product + " is given twice; give it one count");
            }
        }
        Counts counts = Counts.of(parsed);
        Limits.check(counts);
        return counts;
    }
}
