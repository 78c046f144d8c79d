package io.evenfeed.model.rules.search;

import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Unit;
import java.util.List;

/**
 * Everything that a search's result depends on.
 *
 * @param before the units that come before and do not move, oldest first
 * @param units those to put in order, in the order to start from
 * @param effort the work to spend, as a multiple of the default
 */
public record RuleTask(List<Rule> rules, List<Unit> before, List<Unit> units, GapFrame frame, double effort) {}
