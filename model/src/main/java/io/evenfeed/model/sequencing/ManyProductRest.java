package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rest of a disturbed period of more than two products: a {@link Draft} that is tied to the released units, and a
 * short annealing. Disturbances may come with every unit, so the work is about a fiftieth of a full {@link Search}.
 */
final class ManyProductRest {
    private static final int UNITS_SWEPT = 400_000;
    private static final int MOST_SWEEPS = 400;

    private ManyProductRest() {}

    static Sequence of(Trace released, Counts left, Set<String> held) {
        List<String> products = new ArrayList<>();
        IntStream.Builder order = IntStream.builder();
        Trace before = released;
        for (boolean waits : new boolean[] {false, true}) {
            Demand demand = new Demand(before, left.only(product -> held.contains(product) == waits));
            if (demand.size > 0) {
                int[] part = demand.productsOf(Annealing.run(
                        new Springs(demand, Draft.of(demand), true),
                        waits ? 0 : Math.min(MOST_SWEEPS, UNITS_SWEPT / demand.size),
                        released.units(),
                        Long.MAX_VALUE,
                        done -> {}));
                for (int product : part) {
                    order.add(products.size() + product);
                }
                products.addAll(demand.products);
                before = held.isEmpty() ? before : before.then(Trace.of(demand.products, part.length, at -> part[at]));
            }
        }
        return new Listed(products, order.build().toArray());
    }
}
