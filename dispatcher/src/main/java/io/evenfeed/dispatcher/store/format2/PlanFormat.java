package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.sequencing.Grammar;
import io.evenfeed.model.sequencing.Listed;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequence;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A period's plan. */
public final class PlanFormat {
    private PlanFormat() {}

    public static Stored.Plan write(Plan plan) {
        NameTable names = new NameTable();
        Stored.Plan.Builder out = Stored.Plan.newBuilder()
                .setHistory(names.write(plan.history().trace()))
                .addAllLatest(names.write(plan.history().latest()))
                .addAllAlphabet(names.write(plan.sequence().products()))
                .setJoinedBehind(plan.joinedBehind())
                .setParkedUnits(plan.parkedUnits())
                .setProven(plan.rest().proven())
                .addAllHeld(names.write(new TreeSet<>(plan.held())))
                .addAllNames(names.all());
        if (plan.heldUnits() > 0) {
            out.setHeldUnits(plan.heldUnits());
        }
        if (plan.sequence() instanceof Grammar grammar) {
            Stored.Plan.Grammar.Builder rules = Stored.Plan.Grammar.newBuilder();
            grammar.rules()
                    .forEach(rule ->
                            rules.addRules(rule.head()).addRules(rule.times()).addRules(rule.tail()));
            out.setGrammar(rules);
        } else {
            Stored.Plan.Listed.Builder units = Stored.Plan.Listed.newBuilder();
            plan.sequence().indexesFrom(0).forEachRemaining((int product) -> units.addUnits(product));
            out.setListed(units);
        }
        Optional.ofNullable(plan.searchFrom()).map(Instant::toEpochMilli).ifPresent(out::setSearchFrom);
        Optional.ofNullable(plan.ruling()).map(RulesFormat::write).ifPresent(out::setRuling);
        return out.build();
    }

    public static Plan read(Stored.Plan in) {
        List<String> names = in.getNamesList();
        Plan plan = new Plan(
                new Plan.History(NameTable.read(in.getHistory(), names), NameTable.read(in.getLatestList(), names)),
                new Planned(sequence(in, NameTable.read(in.getAlphabetList(), names)), in.getProven()),
                Set.copyOf(NameTable.read(in.getHeldList(), names)),
                in.hasSearchFrom() ? Instant.ofEpochMilli(in.getSearchFrom()) : null);
        return new Plan(
                plan.history(),
                plan.rest(),
                plan.held(),
                plan.searchFrom(),
                in.getJoinedBehind(),
                in.hasHeldUnits() ? in.getHeldUnits() : plan.heldUnits(),
                in.getParkedUnits(),
                in.hasRuling() ? RulesFormat.read(in.getRuling()) : null);
    }

    private static Sequence sequence(Stored.Plan in, List<String> alphabet) {
        return switch (in.getSequenceCase()) {
            case GRAMMAR -> {
                Stored.Plan.Grammar grammar = in.getGrammar();
                List<Grammar.Rule> rules = new ArrayList<>();
                for (int i = 0; i < grammar.getRulesCount(); i += 3) {
                    rules.add(new Grammar.Rule(grammar.getRules(i), grammar.getRules(i + 1), grammar.getRules(i + 2)));
                }
                yield new Grammar(alphabet, rules);
            }
            case LISTED -> {
                int[] units = new int[in.getListed().getUnitsCount()];
                Arrays.setAll(units, in.getListed()::getUnits);
                yield new Listed(alphabet, units);
            }
            case SEQUENCE_NOT_SET -> throw new IllegalArgumentException("a plan has no sequence");
        };
    }
}
