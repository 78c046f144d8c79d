package io.evenfeed.dispatcher.http;

import io.evenfeed.client.input.GivenCounts;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.Numbers;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.StreamSupport;

/**
 * {@code /api/plan?A=18&B=14}: what the dispatcher would make of these counts. It shares its cores with real lines, so
 * a search needs a permit, and never works harder than the dispatcher does on {@value #FULL_EFFORT_UNITS} units.
 */
record WhatIf(Semaphore searches) implements Route {
    private static final int FULL_EFFORT_UNITS = 2_000;
    private static final int UNITS_SHOWN = 360;

    @Override
    public Response answer(Map<String, String> query) {
        Counts counts = counts(query);
        if (counts.variety() <= 2) {
            return plan(counts, 1);
        }
        if (!searches.tryAcquire()) {
            return Response.refusal(429, "busy", "another what-if plan is being searched; ask again in a second");
        }
        try {
            // The dispatcher's work grows no faster than √N.
            return plan(counts, Math.min(1, Math.sqrt((double) FULL_EFFORT_UNITS / counts.total())));
        } finally {
            searches.release();
        }
    }

    private static Counts counts(Map<String, String> query) {
        GivenCounts given = new GivenCounts();
        query.forEach((name, count) -> {
            String product = Names.of("a product's name", name);
            given.add(product, Numbers.count(product, count));
        });
        Counts counts = given.counts();
        if (counts.total() == 0) {
            throw new Refusal("invalid-count", "there are no units to plan; give counts such as A=18 and B=14");
        }
        return counts.withoutZeros();
    }

    private static Response plan(Counts counts, double effort) {
        Planned planned = Sequencer.plan(counts, Sequencer.Goal.WITHIN_ONE_UNIT, effort, done -> {});
        List<String> first = StreamSupport.stream(planned.sequence().spliterator(), false)
                .limit(UNITS_SHOWN)
                .toList();

        return Response.json(
                200,
                JsonObject.bytes(json -> json.number("units", counts.total())
                        .objects(
                                "products",
                                counts.products(),
                                (row, name) -> row.text("name", name).number("units", counts.get(name)))
                        .figures(planned.figures())
                        .number("effort", effort)
                        .object(
                                "batch",
                                batch -> batch.figures(Trace.ofBatches(counts).figures(false)))
                        .steps(counts)
                        .texts("sequence", first)));
    }
}
