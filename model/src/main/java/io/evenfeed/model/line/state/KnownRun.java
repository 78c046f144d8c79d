package io.evenfeed.model.line.state;

import org.jspecify.annotations.Nullable;

/**
 * Released units of one period, one after the other, whose products the line still knows.
 *
 * @param position that of the first of them in the period, from 0
 */
public record KnownRun(Period period, long firstSeq, int position, PastRun.Products products) {
    /** The run that has this {@code seq}, which the line has released. Null if the line has forgotten it. */
    public static @Nullable KnownRun with(long seq, PendingChanges line) {
        KnownRun known = inPlan(line.current(), seq);
        PastRun run = known == null ? line.runs().reaching(seq) : null;
        if (run != null) {
            Period period = line.periods().find(new NamedUnit.Origin(run.number(), run.period()));
            known = inPlan(period, seq);
            known = known == null && period != null ? inRun(run, period, seq) : known;
        }
        // A period that an earlier release finished has no run.
        String last = known == null ? line.periods().lastComplete() : null;
        return last != null ? inPlan(line.periods().get(last), seq) : known;
    }

    public int positionOf(long seq) {
        return position + (int) (seq - firstSeq);
    }

    /** The index that the unit has in the sequence of {@link #products}. */
    public int indexOf(long seq) {
        return products.from() + (int) (seq - firstSeq);
    }

    private static @Nullable KnownRun inPlan(@Nullable Period period, long seq) {
        ReleasedUnits units = period == null ? null : new ReleasedUnits(period);
        if (units == null || !units.knows(seq)) {
            return null;
        }
        Plan plan = units.period().plan();
        int first = units.firstKnownPosition();
        return new KnownRun(
                units.period(),
                units.firstKnownSeq(),
                first,
                new PastRun.Products(plan.sequence(), first - plan.sequenceStart(), units.known()));
    }

    private static @Nullable KnownRun inRun(PastRun run, Period period, long seq) {
        PastRun.Products products = run.products();
        return products == null || seq - run.firstSeq() >= products.units()
                ? null
                : new KnownRun(period, run.firstSeq(), run.position(), products);
    }
}
