package io.evenfeed.model.line.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The units that an event has been counted for, as spans of {@code seq}. Events that come roughly in order make one
 * span, and each lost event leaves a gap. Past {@link #MOST_SPANS} the oldest gap is closed, so the set stays small for
 * ever: the units in that gap are taken as counted.
 *
 * @param spans rising, and not touching
 * @param assumedThrough up to this {@code seq} the set holds every unit, whether or not its event came
 */
public record SeqSet(List<Span> spans, long assumedThrough) {
    public static final SeqSet EMPTY = new SeqSet(List.of(), 0);
    public static final int MOST_SPANS = 4096;

    /** Both ends are included. */
    public record Span(long from, long to) {}

    /** The three things that are counted once for each unit. */
    public enum Kind {
        ARRIVED,
        CONFIRMED,
        SCRAPPED
    }

    public boolean contains(long seq) {
        int found = Collections.binarySearch(spans, new Span(seq, seq), Comparator.comparingLong(Span::from));
        return found >= 0 || (found < -1 && seq <= spans.get(-found - 2).to());
    }

    /** The highest {@code seq} in the set, or 0. */
    public long highest() {
        return spans.isEmpty() ? 0 : spans.get(spans.size() - 1).to();
    }

    /** The highest {@code seq} up to which the set has every unit. */
    public long completeThrough() {
        return spans.isEmpty() || spans.get(0).from() > 1 ? 0 : spans.get(0).to();
    }

    public long size() {
        long size = 0;
        for (Span span : spans) {
            size += span.to() - span.from() + 1;
        }
        return size;
    }

    public SeqSet with(long from, long to) {
        List<Span> joined = new ArrayList<>(spans.size() + 1);
        int i = 0;
        while (i < spans.size() && spans.get(i).to() < from - 1) {
            joined.add(spans.get(i++));
        }
        Span added = new Span(from, to);
        for (; i < spans.size() && spans.get(i).from() <= to + 1; i++) {
            Span met = spans.get(i);
            added = new Span(Math.min(added.from(), met.from()), Math.max(added.to(), met.to()));
        }
        joined.add(added);
        joined.addAll(spans.subList(i, spans.size()));
        if (joined.size() <= MOST_SPANS) {
            return new SeqSet(List.copyOf(joined), assumedThrough);
        }
        long through = joined.get(1).to();
        joined.set(1, new Span(1, through));
        return new SeqSet(List.copyOf(joined.subList(1, joined.size())), through);
    }
}
