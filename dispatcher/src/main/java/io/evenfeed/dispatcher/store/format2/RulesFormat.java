package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.state.Ruling;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Selection;
import io.evenfeed.model.rules.plan.Violations;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sequence rules, and how a plan stands under them. */
final class RulesFormat {
    private RulesFormat() {}

    static Stored.SequenceRules write(List<Rule> rules) {
        return Stored.SequenceRules.newBuilder()
                .addAllRules(rules.stream().map(RulesFormat::write).toList())
                .build();
    }

    static List<Rule> read(Stored.SequenceRules in) {
        return in.getRulesList().stream().map(RulesFormat::read).toList();
    }

    static Stored.Ruling write(Ruling ruling) {
        List<String> rules = List.copyOf(ruling.violations().keySet());
        Stored.Ruling.Builder out = Stored.Ruling.newBuilder()
                .setBehind(ruling.behind())
                .addAllRules(rules)
                .addAllViolations(ruling.violations().values());
        for (Violations.Mark mark : ruling.marks()) {
            out.addMarks(mark.position()).addMarks(rules.indexOf(mark.rule())).addMarks(mark.violations());
        }
        Optional.ofNullable(ruling.search()).map(RulesFormat::write).ifPresent(out::setSearch);
        return out.build();
    }

    static Ruling read(Stored.Ruling in) {
        Map<String, Integer> violations = new LinkedHashMap<>();
        for (int rule = 0; rule < in.getRulesCount(); rule++) {
            violations.put(in.getRules(rule), in.getViolations(rule));
        }
        List<Violations.Mark> marks = new ArrayList<>();
        for (int i = 0; i < in.getMarksCount(); i += 3) {
            marks.add(new Violations.Mark(in.getMarks(i), in.getRules(in.getMarks(i + 1)), in.getMarks(i + 2)));
        }
        return new Ruling(
                in.getBehind(),
                in.hasSearch() ? read(in.getSearch()) : null,
                Collections.unmodifiableMap(violations),
                List.copyOf(marks));
    }

    private static Stored.SequenceRules.Rule write(Rule rule) {
        Stored.SequenceRules.Rule.Builder out =
                Stored.SequenceRules.Rule.newBuilder().setName(rule.name()).setPriority(rule.priority());
        if (rule.selection() instanceof Selection.Products selected) {
            out.addAllProducts(selected.products());
        } else if (rule.selection() instanceof Selection.Where where) {
            out.putAllWhere(where.attributes());
        }
        if (rule.requirement() instanceof Requirement.AtMost limit) {
            out.setAtMost(limit.atMost()).setWindow(limit.in());
        } else if (rule.requirement() instanceof Requirement.MinRun run) {
            out.setMinRun(run.units());
        } else if (rule.requirement() instanceof Requirement.NeverAfter pair) {
            out.addAllNeverAfter(pair.products());
        }
        return out.build();
    }

    private static Rule read(Stored.SequenceRules.Rule in) {
        Selection selection = in.getProductsCount() > 0
                ? new Selection.Products(Set.copyOf(in.getProductsList()))
                : new Selection.Where(in.getWhereMap());
        return new Rule(in.getName(), selection, requirement(in), in.getPriority());
    }

    private static Requirement requirement(Stored.SequenceRules.Rule in) {
        if (in.getWindow() > 0) {
            return new Requirement.AtMost(in.getAtMost(), in.getWindow());
        }
        return in.getMinRun() > 0
                ? new Requirement.MinRun(in.getMinRun())
                : new Requirement.NeverAfter(Set.copyOf(in.getNeverAfterList()));
    }

    private static Stored.Ruling.Search write(Ruling.Search search) {
        Stored.Ruling.Search.Builder out = Stored.Ruling.Search.newBuilder()
                .setStage(Stored.Ruling.Search.Stage.valueOf(search.stage().name()))
                .setId(search.id())
                .setFrom(search.from())
                .setLead(search.lead());
        Optional.ofNullable(search.waitUntil()).map(Instant::toEpochMilli).ifPresent(out::setWaitUntil);
        return out.build();
    }

    private static Ruling.Search read(Stored.Ruling.Search in) {
        return new Ruling.Search(
                Ruling.Stage.valueOf(in.getStage().name()),
                in.getId(),
                in.getFrom(),
                in.getLead(),
                in.hasWaitUntil() ? Instant.ofEpochMilli(in.getWaitUntil()) : null);
    }
}
