package io.evenfeed.model.line.rules;

import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.Selection;
import io.evenfeed.model.rules.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sequence rules that one period is planned under. */
public final class PeriodRules {
    private final List<Rule> rules;

    /** The attributes and values that any rule asks for. */
    private final Set<Map.Entry<String, String>> asked = new HashSet<>();

    private PeriodRules(List<Rule> rules) {
        this.rules = rules;
        for (Rule rule : rules) {
            if (rule.selection() instanceof Selection.Where where) {
                asked.addAll(where.attributes().entrySet());
            }
        }
    }

    /** The rules name products as the period spells them. A period with too many units has none. */
    public static PeriodRules of(Period period, LineSettings settings) {
        if (!apply(period, settings)) {
            return new PeriodRules(List.of());
        }
        return new PeriodRules(spelled(given(period, settings), KnownProducts.of(period)));
    }

    /** The rules with their products' names in the spelling that a period has. */
    public static List<Rule> spelled(List<Rule> rules, KnownProducts products) {
        return rules.stream().map(rule -> spelled(rule, products)).toList();
    }

    public static boolean apply(Period period, LineSettings settings) {
        return areGiven(period, settings) && period.demand().total() <= RuleLimits.UNITS;
    }

    static boolean areGiven(Period period, LineSettings settings) {
        return !settings.sequenceRules().isEmpty() || !period.order().rules().isEmpty();
    }

    public static List<Rule> given(Period period, LineSettings settings) {
        return combined(settings.sequenceRules(), period.order().rules());
    }

    /** A line's rules and an order's. An order's rule takes the place of the line's rule of that name. */
    public static List<Rule> combined(List<Rule> ofLine, List<Rule> ofOrder) {
        if (ofLine.isEmpty() || ofOrder.isEmpty()) {
            return ofLine.isEmpty() ? ofOrder : ofLine;
        }
        Map<String, Rule> byName = new LinkedHashMap<>();
        ofLine.forEach(rule -> byName.put(rule.name(), rule));
        ofOrder.forEach(rule -> byName.put(rule.name(), rule));
        return List.copyOf(byName.values());
    }

    public List<Rule> list() {
        return rules;
    }

    /** How many units back the rules look. */
    int reach() {
        return rules.stream().mapToInt(rule -> rule.requirement().reach()).max().orElse(0);
    }

    /** The unit with only the attributes that a rule asks for. So units that no rule tells apart are equal. */
    Unit unit(String product, @Nullable NamedUnit named) {
        if (named == null || asked.isEmpty()) {
            return Unit.of(product);
        }
        Map<String, String> attributes = new HashMap<>(named.workOrder().attributes());
        attributes.entrySet().removeIf(attribute -> !asked.contains(attribute));
        return new Unit(product, attributes);
    }

    private static Rule spelled(Rule rule, KnownProducts products) {
        return new Rule(
                rule.name(),
                rule.selection() instanceof Selection.Products selected
                        ? new Selection.Products(products.spell(selected.products()))
                        : rule.selection(),
                rule.requirement() instanceof Requirement.NeverAfter pair
                        ? new Requirement.NeverAfter(products.spell(pair.products()))
                        : rule.requirement(),
                rule.priority());
    }
}
