package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.sequencing.Sequence;
import io.evenfeed.model.sequencing.Spacing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/**
 * What a line with settings remembers of its feed, across periods. It does not depend on how the units were divided
 * between steps. Products are known by {@linkplain ProductHistory#idOf ids}, so its size does not depend on their names.
 *
 * @param window the products of the last units, oldest first
 * @param products the most recently released first
 * @param periodFrom the line's {@code seq} when its feed last changed to another period
 * @param mix a hash of the counts ordered for the period of the last unit
 */
public record RecentUnits(List<Long> window, List<ProductHistory> products, long periodFrom, long mix) {
    public static final int WINDOW = 240;

    /** Beyond this many products, the one that was released longest ago is forgotten. */
    public static final int PRODUCTS = 2 * Limits.PRODUCTS;

    public static final RecentUnits NONE = new RecentUnits(List.of(), List.of(), 0, 0);

    /** What a period still knows of the feed, if the line's last unit was one of its own. */
    public static RecentUnits knownTo(Period period) {
        Period.Progress progress = period.progress();
        Plan plan = period.plan();
        int units = progress.units();
        long from = progress.lastSeq() - units;
        List<String> latest = new ArrayList<>(plan.history().latest());
        latest.addAll(plan.between(Math.max(plan.sequenceStart(), units - WINDOW), units));
        List<Long> window = last(Math.min(WINDOW, units - progress.unbrokenFrom()), latest).stream()
                .map(ProductHistory::idOf)
                .toList();
        List<ProductHistory> products = new ArrayList<>();
        plan.trace(units)
                .tracks()
                .forEach((product, track) -> products.add(ProductHistory.first(
                        ProductHistory.idOf(product), from + track.last() + 1, track.count(), from)));
        return new RecentUnits(window, newest(products), from, mixOf(period));
    }

    /** After the period's next {@code units} are released, on a line whose last unit so far has this {@code seq}. */
    public RecentUnits plus(Period period, int units, long seq) {
        RecentUnits before = before(period, seq);
        Sequence sequence = period.plan().sequence();
        List<Long> ids = sequence.products().stream().map(ProductHistory::idOf).toList();
        Map<Long, ProductHistory> histories = before.byId();
        List<Long> longer = new ArrayList<>(window);
        PrimitiveIterator.OfInt indexes =
                sequence.indexesFrom(period.progress().units() - period.plan().sequenceStart());
        for (int unit = 1; unit <= units; unit++) {
            Long id = ids.get(indexes.nextInt());
            ProductHistory history = histories.get(id);
            histories.put(
                    id,
                    history == null
                            ? ProductHistory.first(id, seq + unit, 1, before.periodFrom)
                            : history.releasedAt(seq + unit, before.periodFrom));
            if (units - unit < WINDOW) {
                longer.add(id);
            }
        }
        return new RecentUnits(
                last(WINDOW, longer), newest(new ArrayList<>(histories.values())), before.periodFrom, mixOf(period));
    }

    /**
     * Where each product stands that the period is about to release as {@code planned}, if the line has had it. A period
     * with the same counts as the one before it is expected to be repeated again.
     */
    public Map<String, Spacing> spacings(Period period, Counts planned, long seq) {
        RecentUnits before = before(period, seq);
        Map<Long, ProductHistory> histories = before.byId();
        boolean repeats = period.progress().units() == 0
                && mix == mixOf(period)
                && planned.total() == period.order().counts().total();
        Map<String, Spacing> spacings = new HashMap<>();
        planned.withoutZeros().asMap().forEach((product, count) -> {
            ProductHistory history = histories.get(ProductHistory.idOf(product));
            if (history != null) {
                double gap = repeats
                        ? (double) planned.total() / count
                        : history.gap(seq, before.periodFrom, count, planned.total());
                spacings.put(product, new Spacing(seq - history.lastSeq() + 1, gap));
            }
        });
        return spacings;
    }

    /** As the period's next unit finds it. If that unit changes the period, the period before it begins to fade. */
    private RecentUnits before(Period period, long seq) {
        if (period.progress().lastSeq() == seq) {
            return this;
        }
        List<ProductHistory> faded = products.stream()
                .map(history -> history.lastSeq() > periodFrom ? history.faded(seq) : history)
                .toList();
        return new RecentUnits(window, faded, seq, mix);
    }

    private Map<Long, ProductHistory> byId() {
        Map<Long, ProductHistory> byId = new HashMap<>();
        products.forEach(history -> byId.put(history.id(), history));
        return byId;
    }

    /** The trace of the window, whose products are named by numbers. */
    public Trace trace() {
        Map<Long, Integer> indexes = new HashMap<>();
        window.forEach(id -> indexes.putIfAbsent(id, indexes.size()));
        List<String> names =
                IntStream.range(0, indexes.size()).mapToObj(String::valueOf).toList();
        return Trace.of(names, window.size(), position -> indexes.getOrDefault(window.get(position), 0));
    }

    private static long mixOf(Period period) {
        Counts counts = period.order().counts().withoutZeros();
        long mix = 0;
        for (String product : counts.products()) {
            mix = 31 * mix + ProductHistory.idOf(counts.get(product) + " " + product);
        }
        return mix;
    }

    private static List<ProductHistory> newest(List<ProductHistory> products) {
        products.sort(Comparator.comparingLong(ProductHistory::lastSeq).reversed());
        return List.copyOf(products.subList(0, Math.min(PRODUCTS, products.size())));
    }

    private static <T> List<T> last(int most, List<T> list) {
        return List.copyOf(list.subList(Math.max(0, list.size() - most), list.size()));
    }
}
