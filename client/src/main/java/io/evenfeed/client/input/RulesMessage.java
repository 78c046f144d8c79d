package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.NearMiss;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code sequenceRules} as JSON, in a line's settings, in an order and in a file. */
public final class RulesMessage {
    private static final String INVALID = "invalid-rule";

    private RulesMessage() {}

    /** The {@code sequenceRules} of an object. Null if it has none. */
    public static @Nullable List<Rule> readField(Fields fields) {
        Value given = fields.find("sequenceRules");
        return given == null ? null : read(given);
    }

    /** A list of rules. */
    public static List<Rule> read(Value given) {
        if (!(Message.parsedIfJson(given) instanceof Value.Items list)) {
            throw new Refusal(
                    INVALID,
                    "sequenceRules is " + given.shown()
                            + "; it is a list, such as [{\"name\": \"sunroof\", \"products\": [\"A\"], \"atMost\": 1, \"in\": 3}]");
        }
        RuleLimits.checkCount(list.items().size());
        List<Rule> rules = new ArrayList<>();
        for (Value item : list.items()) {
            Fields fields = Fields.of("item " + (rules.size() + 1) + " of sequenceRules", item);
            rules.add(rule(Fields.name("the name of a sequence rule", fields.require("name")), fields));
        }
        RuleLimits.check(rules);
        return List.copyOf(rules);
    }

    /** Writes the field {@code sequenceRules}, unless {@code rules} is null. */
    public static void write(JsonObject json, @Nullable List<Rule> rules) {
        if (rules != null) {
            json.objects("sequenceRules", rules, RulesMessage::writeRule);
        }
    }

    private static Rule rule(String name, Fields fields) {
        try {
            fields.refuseNearMisses(NearMiss.OF_RULES);
            int priority = fields.find("priority") == null ? 1 : number("priority", fields);
            return new Rule(name, selection(fields), requirement(fields), priority);
        } catch (Refusal refusal) {
            String reason = refusal.reason().equals("invalid-work-order") ? INVALID : refusal.reason();
            throw new Refusal(reason, "in the rule " + Refusal.brief(name) + ", " + refusal.getMessage());
        }
    }

    private static Selection selection(Fields fields) {
        return oneOf(fields, "products or where", "products", "where").equals("products")
                ? new Selection.Products(products("products", fields))
                : new Selection.Where(WorkOrdersMessage.attributes("where", "where", fields.require("where")));
    }

    private static Requirement requirement(Fields fields) {
        String kind = oneOf(fields, "atMost with in, minRun or neverAfter", "atMost", "minRun", "neverAfter");
        if ((fields.find("in") != null) != kind.equals("atMost")) {
            throw new Refusal(INVALID, "atMost and in go together, as in \"atMost\": 1, \"in\": 3");
        }
        return switch (kind) {
            case "atMost" -> new Requirement.AtMost(number("atMost", fields), number("in", fields));
            case "minRun" -> new Requirement.MinRun(number("minRun", fields));
            default -> new Requirement.NeverAfter(products("neverAfter", fields));
        };
    }

    /** The one of these fields that is given. */
    private static String oneOf(Fields fields, String choice, String... names) {
        List<String> given =
                Stream.of(names).filter(name -> fields.find(name) != null).toList();
        if (given.isEmpty()) {
            throw new Refusal(INVALID, "a field is missing; give " + choice);
        }
        if (given.size() > 1) {
            throw new Refusal(INVALID, String.join(" and ", given) + " are given; a rule has only one of them");
        }
        return given.get(0);
    }

    private static int number(String field, Fields fields) {
        return (int) Fields.whole(INVALID, field, fields.require(field), 1, Integer.MAX_VALUE);
    }

    /** One name may stand without a list round it. */
    private static Set<String> products(String field, Fields fields) {
        Value given = fields.require(field);
        List<Value> names = given instanceof Value.Items list ? list.items() : List.of(given);
        return names.stream()
                .map(name -> Fields.name("a name in " + field, name))
                .collect(Collectors.toSet());
    }

    private static void writeRule(JsonObject json, Rule rule) {
        json.text("name", rule.name());
        if (rule.selection() instanceof Selection.Products selected) {
            json.texts("products", selected.products());
        } else if (rule.selection() instanceof Selection.Where where) {
            json.object("where", attributes -> where.attributes().forEach(attributes::text));
        }
        if (rule.requirement() instanceof Requirement.AtMost limit) {
            json.number("atMost", limit.atMost()).number("in", limit.in());
        } else if (rule.requirement() instanceof Requirement.MinRun run) {
            json.number("minRun", run.units());
        } else if (rule.requirement() instanceof Requirement.NeverAfter pair) {
            json.texts("neverAfter", pair.products());
        }
        json.number("priority", rule.priority() == 1 ? null : rule.priority());
    }
}
