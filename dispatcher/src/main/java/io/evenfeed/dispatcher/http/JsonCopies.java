package io.evenfeed.dispatcher.http;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.Value;
import java.util.List;
import java.util.regex.Pattern;

/** Passes units and work orders on to a page in the form that the monitor and an answer share. */
final class JsonCopies {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");

    private JsonCopies() {}

    static JsonObject objects(JsonObject json, String name, List<Value> items) {
        return json.objects(name, items, JsonCopies::fields);
    }

    /** Those records hold only texts, whole numbers, {@code true}, objects and lists. The rest is left out. */
    static void fields(JsonObject json, Value object) {
        if (object instanceof Value.Members given) {
            given.members().forEach(member -> field(json, member.name(), member.value()));
        }
    }

    private static void field(JsonObject json, String name, Value value) {
        if (value instanceof Value.Text text) {
            json.text(name, text.text());
        } else if (value instanceof Value.Numeral number
                && WHOLE.matcher(number.literal()).matches()) {
            json.number(name, Long.parseLong(number.literal()));
        } else if (value instanceof Value.Word word && word.word().equals("true")) {
            json.flag(name, true);
        } else if (value instanceof Value.Items list) {
            list(json, name, list.items());
        } else if (value instanceof Value.Members) {
            json.object(name, inner -> fields(inner, value));
        }
    }

    /** A list has only texts or only objects. */
    private static void list(JsonObject json, String name, List<Value> items) {
        if (items.stream().allMatch(Value.Text.class::isInstance)) {
            json.texts(
                    name, items.stream().map(item -> ((Value.Text) item).text()).toList());
        } else {
            objects(json, name, items);
        }
    }
}
