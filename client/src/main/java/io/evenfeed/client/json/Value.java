package io.evenfeed.client.json;

import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value as it was written: numbers keep their spelling and objects keep repeated names, so that validation can
 * refuse what is ambiguous. Files and flags build the same values, and so share the validation of messages.
 */
public sealed interface Value {
    record Text(String text) implements Value {}

    record Numeral(String literal) implements Value {}

    /** {@code true}, {@code false} or {@code null}; or words for a value that could not be read. */
    record Word(String word) implements Value {}

    record Items(List<Value> items) implements Value {}

    record Members(List<Member> members) implements Value {}

    record Member(String name, Value value) {
        /** The object's member of exactly this name, unless it is null. */
        public static @Nullable Value find(@Nullable Value object, String name) {
            if (object instanceof Members given) {
                for (Member member : given.members()) {
                    if (member.name().equals(name) && !member.value().isNull()) {
                        return member.value();
                    }
                }
            }
            return null;
        }
    }

    default boolean isNull() {
        return this instanceof Word word && word.word().equals("null");
    }

    default boolean isBlank() {
        return this instanceof Text text && Names.strip(text.text()).isEmpty();
    }

    /** The value as an error message names it. */
    default String shown() {
        if (this instanceof Text text) {
            return text.text().isBlank() ? "empty" : Refusal.brief(text.text());
        } else if (this instanceof Numeral number) {
            return Refusal.brief(number.literal());
        } else if (this instanceof Word word) {
            return word.word();
        }
        return this instanceof Items ? "a list" : "an object";
    }
}
