package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.state.ProductHistory;
import io.evenfeed.model.line.state.RecentUnits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A line's recent units. */
public final class RecentUnitsFormat {
    private RecentUnitsFormat() {}

    public static Stored.RecentUnits write(RecentUnits recent) {
        Stored.RecentUnits.Builder out = Stored.RecentUnits.newBuilder()
                .setPeriodFrom(recent.periodFrom())
                .setMix(recent.mix());
        Map<Long, Integer> indexes = new HashMap<>();
        for (ProductHistory product : recent.products()) {
            indexes.put(product.id(), out.getProductsCount());
            out.addProducts(Stored.RecentUnits.Product.newBuilder()
                    .setId(product.id())
                    .setLastSeq(product.lastSeq())
                    .setCount(product.count())
                    .setSince(product.since())
                    .setFirstPeriodEnd(product.firstPeriodEnd()));
        }
        recent.window().forEach(id -> out.addWindow(Objects.requireNonNull(indexes.get(id))));
        return out.build();
    }

    public static RecentUnits read(Stored.RecentUnits in) {
        List<ProductHistory> products = in.getProductsList().stream()
                .map(product -> new ProductHistory(
                        product.getId(),
                        product.getLastSeq(),
                        product.getCount(),
                        product.getSince(),
                        product.getFirstPeriodEnd()))
                .toList();
        List<Long> window = in.getWindowList().stream()
                .map(index -> products.get(index).id())
                .toList();
        return new RecentUnits(window, products, in.getPeriodFrom(), in.getMix());
    }
}
