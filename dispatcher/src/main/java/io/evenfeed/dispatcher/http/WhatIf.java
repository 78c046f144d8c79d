package io.evenfeed.dispatcher.http;

import io.evenfeed.client.input.GivenCounts;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.Numbers;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.plan.RuledPlan;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequence;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * {@code /api/plan?A=18&B=14}: what the dispatcher would make of these counts. It shares its cores with real lines, so
 * a search needs a permit, and never works harder than the dispatcher does on {@value #FULL_EFFORT_UNITS} units. With
 * {@code sequenceRules=[…]} it has the limits of {@link WhatIfRules}.
 */
record WhatIf(Semaphore searches, Duration ruleSearchTimeout) implements Route {
    static final Duration RULE_SEARCH_TIMEOUT = Duration.ofSeconds(10);

    private static final String RULES = "sequenceRules";
    private static final int FULL_EFFORT_UNITS = 2_000;
    private static final int UNITS_SHOWN = 360;

    @Override
    public Response answer(Map<String, String> query) {
        // A product may have the parameter's name, but its count is never JSON with brackets.
        Map<String, String> ofProducts = new HashMap<>(query);
        String json = query.getOrDefault(RULES, "").strip();
        List<Rule> rules = List.of();
        if (json.startsWith("[") || json.startsWith("{")) {
            ofProducts.remove(RULES);
            rules = WhatIfRules.read(json);
        }
        Counts counts = counts(ofProducts);
        if (rules.isEmpty() && counts.variety() <= 2) {
            return plan(counts, 1);
        }
        if (!searches.tryAcquire()) {
            return Response.refusal(429, "busy", "another what-if plan is being searched; ask again in a second");
        }
        try {
            // Without rules the dispatcher's work grows no faster than √N.
            return rules.isEmpty()
                    ? plan(counts, Math.min(1, Math.sqrt((double) FULL_EFFORT_UNITS / counts.total())))
                    : plan(counts, WhatIfRules.of(rules, counts));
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
        return Response.json(
                200,
                JsonObject.bytes(json -> write(json, counts, planned.sequence(), planned.figures(), effort)
                        .steps(counts)));
    }

    /** ESA's steps are given only if its cycle keeps the rules. It is then the dispatcher's plan at any effort. */
    private Response plan(Counts counts, WhatIfRules rules) {
        RuledPlan plan = rules.plan(ruleSearchTimeout);
        boolean isEsa = counts.variety() <= 2
                && plan.violations().total() == 0
                && units(plan.sequence())
                        .toList()
                        .equals(units(Sequencer.plan(counts).sequence()).toList());
        return Response.json(200, JsonObject.bytes(json -> {
            write(json, counts, plan.sequence(), plan.figures(), isEsa ? 1 : rules.effort())
                    .steps(isEsa ? counts : Counts.NONE);
            rules.write(json, plan.violations(), UNITS_SHOWN);
        }));
    }

    private static JsonObject write(JsonObject json, Counts counts, Sequence sequence, Figures figures, double effort) {
        return json.number("units", counts.total())
                .objects(
                        "products",
                        counts.products(),
                        (row, name) -> row.text("name", name).number("units", counts.get(name)))
                .figures(figures)
                .number("effort", effort)
                .object("batch", batch -> batch.figures(Trace.ofBatches(counts).figures(false)))
                .texts("sequence", units(sequence).limit(UNITS_SHOWN).toList());
    }

    private static Stream<String> units(Sequence sequence) {
        return StreamSupport.stream(sequence.spliterator(), false);
    }
}
