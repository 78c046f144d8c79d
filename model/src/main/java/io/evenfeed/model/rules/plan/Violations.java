package io.evenfeed.model.rules.plan;

import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.Unit;
import io.evenfeed.model.rules.search.RuleScorer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Where a sequence breaks its rules, and how often. The sequence is read from first to last, and not as a cycle. */
public final class Violations {
    /**
     * The violations of one rule that are shown at one unit: the last selected unit of a window that has too many, the
     * last unit of a short run, or the second unit of a pair. If that unit is one of those before the sequence, they are
     * shown at the first.
     *
     * @param position counts from 0
     */
    public record Mark(int position, String rule, int violations) {}

    private final List<Rule> rules;
    private final List<Mark> marks;

    private Violations(List<Rule> rules, List<Mark> marks) {
        this.rules = List.copyOf(rules);
        this.marks = List.copyOf(marks);
    }

    public static Violations of(List<Rule> rules, List<Unit> units) {
        return of(rules, List.of(), units);
    }

    /**
     * The violations of {@code units} that follow those {@code before}. A window, run or pair counts if it has one of
     * {@code units}, and so does a run that the first of them cuts short.
     */
    public static Violations of(List<Rule> rules, List<Unit> before, List<Unit> units) {
        RuleLimits.check(rules, units.size());
        List<Mark> marks = new ArrayList<>();
        for (Rule rule : rules) {
            SortedMap<Integer, Integer> byPosition = new TreeMap<>();
            RuleScorer.of(rule, before, units)
                    .forEachViolation((position, violations) -> byPosition.merge(position, violations, Integer::sum));
            byPosition.forEach((position, violations) -> marks.add(new Mark(position, rule.name(), violations)));
        }
        marks.sort(Comparator.comparingInt(Mark::position));
        return new Violations(rules, marks);
    }

    /** In the order of their positions. */
    public List<Mark> marks() {
        return marks;
    }

    /** For each position that has a mark, the names of its rules. */
    public SortedMap<Integer, List<String>> rulesByPosition() {
        SortedMap<Integer, List<String>> byPosition = new TreeMap<>();
        marks.forEach(mark -> byPosition
                .computeIfAbsent(mark.position(), first -> new ArrayList<>())
                .add(mark.rule()));
        return Collections.unmodifiableSortedMap(byPosition);
    }

    /** By the rule's name, in the order of the rules. A rule that is kept has 0. */
    public Map<String, Integer> byRule() {
        Map<String, Integer> byRule = new LinkedHashMap<>();
        rules.forEach(rule -> byRule.put(rule.name(), 0));
        marks.forEach(mark -> byRule.merge(mark.rule(), mark.violations(), Integer::sum));
        return Collections.unmodifiableMap(byRule);
    }

    /** For each priority that a rule has. */
    public SortedMap<Integer, Long> byPriority() {
        Map<String, Integer> byRule = byRule();
        SortedMap<Integer, Long> byPriority = new TreeMap<>();
        rules.forEach(rule -> byPriority.merge(rule.priority(), (long) byRule.getOrDefault(rule.name(), 0), Long::sum));
        return Collections.unmodifiableSortedMap(byPriority);
    }

    public long total() {
        return marks.stream().mapToLong(Mark::violations).sum();
    }
}
