package io.evenfeed.model.rules;

import io.evenfeed.model.cycle.Names;

/**
 * A sequence rule. The constructors of a rule and its parts throw a {@link io.evenfeed.model.cycle.Refusal} for a value
 * that cannot be used.
 *
 * @param priority 1 for the rules that matter most, and a higher number for a lesser rule
 */
public record Rule(String name, Selection selection, Requirement requirement, int priority) {
    public Rule {
        name = Names.of("name", name);
        RuleLimits.requireBetween(
                "the length of name", name.codePointCount(0, name.length()), 1, RuleLimits.NAME_LENGTH);
        RuleLimits.requireBetween("priority", priority, 1, RuleLimits.PRIORITY);
    }

    /** A rule of priority 1. */
    public Rule(String name, Selection selection, Requirement requirement) {
        this(name, selection, requirement, 1);
    }

    public boolean selects(Unit unit) {
        return selection.selects(unit);
    }
}
