package io.evenfeed.dispatcher.cli.ask;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one object of an answer. */
record AnswerFields(Fields fields) {
    static AnswerFields of(Value object) {
        return new AnswerFields(Fields.of("the dispatcher's answer", object));
    }

    String name(String field) {
        return fields.name(field);
    }

    @Nullable
    String optionalName(String field) {
        return fields.optionalName(field);
    }

    long number(String field) {
        return Fields.whole("invalid-field", field, fields.require(field), Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Nullable
    Long optionalNumber(String field) {
        return fields.find(field) == null ? null : number(field);
    }

    @Nullable
    Instant optionalTime(String field) {
        return fields.find(field) == null ? null : Instant.parse(name(field));
    }

    boolean flag(String field) {
        return fields.flag(field);
    }

    Map<String, String> texts(String field) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (fields.find(field) instanceof Value.Members object) {
            for (Value.Member member : object.members()) {
                texts.put(
                        member.name(),
                        member.value() instanceof Value.Text text
                                ? text.text()
                                : member.value().shown());
            }
        }
        return texts;
    }

    List<String> names(String field) {
        return fields.find(field) instanceof Value.Items list
                ? list.items().stream().map(name -> Fields.name(field, name)).toList()
                : List.of();
    }

    <T> List<T> objects(String field, Function<AnswerFields, T> read) {
        return fields.find(field) instanceof Value.Items list
                ? list.items().stream().map(AnswerFields::of).map(read).toList()
                : List.of();
    }
}
