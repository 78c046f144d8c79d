package io.evenfeed.files.settings;

import io.evenfeed.client.input.RulesMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.NearMiss;
import io.evenfeed.client.json.Value;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.JsonItems;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sequence rules in a file: a JSON list of rules, or one object with {@code sequenceRules}, which may stand under
 * {@code settings}. Reading throws only a {@link Refusal}, which names the file.
 *
 * @param json the same rules, as the value of a message's {@code sequenceRules}
 */
public record RulesFile(List<Rule> rules, Value json) {
    public static final RulesFile EMPTY = new RulesFile(List.of(), new Value.Items(List.of()));

    public static RulesFile read(Source source, ReadOptions options) {
        if (source.kind() != Source.Kind.JSON) {
            throw Diagnostics.invalid(source.name() + " is not JSON, which starts with { or [; write rules such as"
                    + " [{\"name\": \"sunroof\", \"products\": [\"A\"], \"atMost\": 1, \"in\": 3}]");
        }
        try {
            Value json = listAmong(items(source, options));
            return new RulesFile(RulesMessage.read(json), json);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.reason(), source.name() + ": " + refusal.getMessage());
        }
    }

    private static List<Value> items(Source source, ReadOptions options) {
        List<Value> items = new ArrayList<>();
        JsonItems.read(source, options, item -> {
            if (items.size() == RuleLimits.RULES) {
                throw Limits.passed("the file has too many sequence rules; the limit is %d", RuleLimits.RULES);
            }
            return items.add(item.parse());
        });
        return items;
    }

    private static Value listAmong(List<Value> items) {
        for (Value item : items) {
            Value list = item instanceof Value.Members ? listIn(Fields.of("the file", item)) : null;
            if (list != null && items.size() > 1) {
                throw Diagnostics.invalid(
                        "an object with sequenceRules stands among others; give the rules of one line or one order");
            }
            if (list != null) {
                return list;
            }
        }
        if (items.size() == 1
                && items.get(0) instanceof Value.Members object
                && List.of("name", "products", "where").stream()
                        .allMatch(field -> Fields.find(object.members(), field) == null)) {
            throw Diagnostics.invalid("no rules are found; give a list of rules, or an object that has sequenceRules"
                    + " directly or under settings");
        }
        return new Value.Items(items);
    }

    private static @Nullable Value listIn(Fields object) {
        Value settings = object.find("settings");
        Fields holder = settings == null || object.find("sequenceRules") != null
                ? object
                : Fields.of("settings", JsonText.parseIfText(settings));
        holder.refuseNearMisses(List.of(NearMiss.SEQUENCE_RULES));
        return holder.find("sequenceRules");
    }
}
