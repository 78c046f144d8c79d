package io.evenfeed.dispatcher.store;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import io.evenfeed.model.line.Plan;
import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequence;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Counts, traces and plans as bytes. A plan is stored as its units, so no later algorithm can change it. */
final class PlanFormat {

    private PlanFormat() {}

    static void writePlan(Encoder out, Plan plan) {
        writeTrace(out, plan.before());
        out.list(plan.latest(), Encoder::text);
        writeSequence(out, plan.rest().sequence());
        out.flag(plan.rest().proven())
                .list(new TreeSet<>(plan.held()), Encoder::text)
                .number(plan.searchAt());
    }

    static Plan readPlan(Decoder in) {
        return new Plan(
                readTrace(in),
                in.list(Decoder::text),
                new Planned(readSequence(in), in.flag()),
                Set.copyOf(in.list(Decoder::text)),
                in.number());
    }

    static void writeCounts(Encoder out, Counts counts) {
        out.list(counts.products(), (o, product) -> o.text(product).number(counts.get(product)));
    }

    static Counts readCounts(Decoder in) {
        Map<String, Integer> counts = new HashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            counts.put(in.text(), in.integer());
        }
        return Counts.of(counts);
    }

    static void writeTrace(Encoder out, Trace trace) {
        out.number(trace.units()).number(trace.tracks().size());
        new TreeMap<>(trace.tracks())
                .forEach((product, track) -> out.text(product)
                        .number(track.innerSquares())
                        .list(track.upper(), PlanFormat::writeCorner)
                        .list(track.lower(), PlanFormat::writeCorner));
    }

    static Trace readTrace(Decoder in) {
        int units = in.integer();
        Map<String, Track> tracks = new HashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            tracks.put(
                    in.text(), Track.of(in.number(), in.list(PlanFormat::readCorner), in.list(PlanFormat::readCorner)));
        }
        return new Trace(units, tracks);
    }

    private static void writeCorner(Encoder out, Track.Corner corner) {
        out.number(corner.position()).number(corner.ordinal());
    }

    private static Track.Corner readCorner(Decoder in) {
        return new Track.Corner(in.integer(), in.integer());
    }

    private static void writeSequence(Encoder out, Sequence sequence) {
        out.list(sequence.products(), Encoder::text).flag(sequence instanceof Grammar);
        if (sequence instanceof Grammar grammar) {
            out.list(
                    grammar.rules(),
                    (o, rule) -> o.number(rule.head()).number(rule.times()).number(rule.tail()));
        } else {
            out.number(sequence.length());
            sequence.indexesFrom(0).forEachRemaining((int product) -> out.number(product));
        }
    }

    private static Sequence readSequence(Decoder in) {
        List<String> products = in.list(Decoder::text);
        if (in.flag()) {
            return new Grammar(products, in.list(i -> new Grammar.Rule(i.integer(), i.integer(), i.integer())));
        }
        int[] units = new int[in.integer()];
        Arrays.setAll(units, position -> in.integer());
        return new Listed(products, units);
    }
}
