package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.calendar.CalendarTime;
import java.time.Instant;
import java.util.List;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** Consecutive units of one period that are released, announced or withdrawn together. It makes no object for a unit. */
public final class Slice {

    /** Takes a unit. {@code product} indexes {@link #products}; the other numbers count from 1. */
    @FunctionalInterface
    public interface Sink {
        void accept(long seq, int position, int product, int ordinal, @Nullable Instant time);
    }

    private final String period;
    private final Plan plan;
    private final Placements placed;
    private final int from;
    private final long firstSeq;
    private final int units;
    private final List<Instant> times;

    /** The {@code units} from a position on, with a time for each or for none. */
    public Slice(Period period, UnitList list, int from, long firstSeq, int units, List<Instant> times) {
        this.period = period.name();
        this.plan = period.plan();
        this.placed = list.placed();
        this.from = from;
        this.firstSeq = firstSeq;
        this.units = units;
        this.times = times;
    }

    public String period() {
        return period;
    }

    public List<String> products() {
        return plan.sequence().products();
    }

    public int units() {
        return units;
    }

    /** The unit at a position that a {@link Sink} was given. Null for a plain unit. */
    public @Nullable NamedUnit named(int position) {
        return placed.at(position - 1);
    }

    public void forEach(Sink sink) {
        Counts before = plan.counts(from);
        int[] ordinals = new int[products().size()];
        for (int product = 0; product < ordinals.length; product++) {
            ordinals[product] = before.get(products().get(product));
        }
        PrimitiveIterator.OfInt indexes = plan.sequence().indexesFrom(from - plan.sequenceStart());
        for (int i = 0; i < units; i++) {
            int product = indexes.nextInt();
            Instant time = times.isEmpty() || times.get(i).equals(CalendarTime.NEVER) ? null : times.get(i);
            sink.accept(firstSeq + i, from + i + 1, product, ++ordinals[product], time);
        }
    }
}
