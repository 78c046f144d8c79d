package io.evenfeed.bench.rules.days;

import io.evenfeed.client.input.RulesMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.RuleLimits;
import io.evenfeed.model.rules.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads days from JSON Lines. A {@link Refusal} names the line that cannot be used. */
public final class DayReader {
    private static final String INVALID = "invalid-day";

    private DayReader() {}

    /** The instances of CSPLib's problem 001. The README beside the resource credits them. */
    public static List<Day> csplib() {
        try (InputStream in = Objects.requireNonNull(DayReader.class.getResourceAsStream("csplib.jsonl"))) {
            return read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Day> read(String text) {
        List<Day> days = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isBlank()) {
                    days.add(day(Fields.of("a day", JsonText.parse(lines.get(i)))));
                }
            } catch (Refusal refusal) {
                throw new Refusal(INVALID, "line " + (i + 1) + ": " + refusal.getMessage());
            }
        }
        return days;
    }

    private static Day day(Fields fields) {
        Value reference = fields.find("reference");
        Value publishedBest = fields.find("publishedBest");
        return new Day(
                fields.name("set"),
                fields.name("name"),
                counts(Fields.of("counts", fields.require("counts"))),
                RulesMessage.read(fields.require("sequenceRules")).stream()
                        .map(DayReader::ratio)
                        .toList(),
                reference == null ? null : reference(Fields.of("reference", reference)),
                publishedBest == null ? null : whole("publishedBest", publishedBest));
    }

    private static Counts counts(Fields fields) {
        Map<String, Integer> given = new HashMap<>();
        for (Value.Member member : fields.members()) {
            String product = Fields.name("a product", new Value.Text(member.name()));
            given.put(product, (int)
                    Fields.whole(INVALID, "the count of " + product, member.value(), 0, RuleLimits.UNITS));
        }
        Counts counts = Counts.of(given).withoutZeros();
        if (counts.variety() < 2 || counts.total() > RuleLimits.UNITS) {
            throw new Refusal(INVALID, "a day needs at least two products, and at most " + RuleLimits.UNITS + " units");
        }
        return counts;
    }

    private static Ratio ratio(Rule rule) {
        if (rule.selection() instanceof Selection.Products selected
                && rule.requirement() instanceof Requirement.AtMost limit
                && rule.priority() <= 2) {
            return new Ratio(selected.products(), limit.atMost(), limit.in(), rule.priority());
        }
        throw new Refusal(
                INVALID,
                "the rule " + Refusal.brief(rule.name())
                        + " cannot be compared; the other solvers' models take products with atMost, at priority 1 or 2");
    }

    private static Score reference(Fields fields) {
        if (!(fields.require("violations") instanceof Value.Items list)
                || list.items().size() != 2) {
            throw new Refusal(INVALID, "the reference's violations must be a list of two numbers, such as [3, 0]");
        }
        return new Score(
                whole("violations", list.items().get(0)),
                whole("violations", list.items().get(1)),
                whole("squaredGaps", fields.require("squaredGaps")));
    }

    private static long whole(String field, Value value) {
        return Fields.whole(INVALID, field, value, 0, Long.MAX_VALUE);
    }
}
