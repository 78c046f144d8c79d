package io.evenfeed.dispatcher.store;

import io.evenfeed.model.line.Flow;
import io.evenfeed.model.line.LineState;
import io.evenfeed.model.line.Place;
import io.evenfeed.model.line.SeqSet;
import io.evenfeed.model.line.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A line's state, its places and its sets of units as bytes. */
final class LineFormat {
    /** The stored code of a status is its index here; add to the end only. */
    static final List<Status> STATUSES = List.of(Status.QUEUED, Status.RELEASING, Status.COMPLETE);

    private LineFormat() {}

    static void writeState(Encoder out, LineState state) {
        out.text(state.line()).number(state.periods()).optional(state.releasing(), Encoder::text);
        for (LineState.Shelf shelf : List.of(state.queued(), state.complete())) {
            out.number(shelf.size()).optional(shelf.first(), LineFormat::writePlace);
        }
        Flow flow = state.flow();
        out.number(flow.seq())
                .number(flow.gone())
                .number(flow.lastDue())
                .number(flow.lastTakt())
                .number(flow.movedAt())
                .number(flow.rhythm())
                .flag(state.holds().line())
                .list(new TreeSet<>(state.holds().branches()), Encoder::text)
                .list(state.unreported(), Encoder::text)
                .flag(state.searching())
                .number(state.wakeAt());
    }

    static LineState readState(Decoder in) {
        return new LineState(
                in.text(),
                in.number(),
                in.optional(Decoder::text),
                new LineState.Shelf(in.integer(), in.optional(LineFormat::readPlace)),
                new LineState.Shelf(in.integer(), in.optional(LineFormat::readPlace)),
                new Flow(in.number(), in.number(), in.number(), in.number(), in.number(), in.number()),
                new LineState.Holds(in.flag(), Set.copyOf(in.list(Decoder::text))),
                in.list(Decoder::text),
                in.flag(),
                in.number());
    }

    static void writePlace(Encoder out, Place place) {
        out.number(STATUSES.indexOf(place.status()))
                .number(place.time())
                .number(place.number())
                .text(place.period());
    }

    static Place readPlace(Decoder in) {
        return new Place(STATUSES.get(in.integer()), in.number(), in.number(), in.text());
    }

    /** Each bound is written as its distance from the one before. */
    static void writeSeqs(Encoder out, SeqSet set) {
        out.number(set.spans().size());
        long last = 0;
        for (SeqSet.Span span : set.spans()) {
            out.number(span.from() - last).number(span.to() - span.from());
            last = span.to();
        }
        out.number(set.blurredThrough());
    }

    static SeqSet readSeqs(Decoder in) {
        List<SeqSet.Span> spans = new ArrayList<>();
        long last = 0;
        for (int left = in.integer(); left > 0; left--) {
            long from = last + in.number();
            last = from + in.number();
            spans.add(new SeqSet.Span(from, last));
        }
        return new SeqSet(List.copyOf(spans), in.number());
    }
}
